// A user's session: their saved data, and their recent messages.

import { LRUCache } from 'lru-cache';
import type { Changes } from '../calculator/changes.js';
import type { UserContext } from '../calculator/context.js';
import { dataUnavailable, type Language } from '../math/index.js';
import { Recent } from './recent.js';
import { languageOf } from './settings.js';
import { type Change, type Store, StoreUnavailable } from './store.js';
import { applyChanges, contextOf, contextWithoutStore, NEW_USER, type UserData } from './user-data.js';

export interface User {
  id: string;
  locale: string;
}

interface Outcome {
  changes?: Changes | undefined;
}

/** `data` is for what the context lacks. While the store is away it is the data as last seen. */
export type Compute<T> = (context: UserContext, data: UserData) => Promise<T>;

const MAX_UNSAVED = 20_000;
const MAX_UNSAVED_BYTES = 10_000_000;

/** Turns the store's failure into one for the user. */
async function required<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof StoreUnavailable ? dataUnavailable() : error;
  }
}

export class Sessions {
  readonly recent: Recent;
  private readonly store: Store;
  /** Answers that were shown but could not be saved. Each stands for `ans` until it is, so that an older one never does. */
  private readonly unsaved = new LRUCache<string, string>({
    max: MAX_UNSAVED,
    maxSize: MAX_UNSAVED_BYTES,
    sizeCalculation: (ans) => ans.length + 1,
  });

  constructor(store: Store, maxUsers: number) {
    this.store = store;
    this.recent = new Recent(maxUsers);
    store.onRecovery = () => void this.saveUnsaved();
  }

  /** The number of users. */
  get size(): number {
    return Math.max(this.recent.size, this.store.size);
  }

  private withUnsaved(id: string, data: UserData): UserData {
    const ans = this.unsaved.get(id);
    return ans === undefined ? data : { ...data, ans };
  }

  /** At once, since the user's next sum may reach another process. */
  private async saveUnsaved(): Promise<void> {
    for (const [id, ans] of [...this.unsaved]) {
      const saved = await this.store.update(id, (data) => this.withUnsaved(id, data)).catch(() => undefined);
      if (saved && this.unsaved.peek(id) === ans) this.unsaved.delete(id);
    }
  }

  get isDurable(): boolean {
    return this.store.isDurable;
  }

  /** Undefined while the store is away. */
  private async tryRead({ id }: User): Promise<UserData | undefined> {
    try {
      return this.withUnsaved(id, await this.store.read(id));
    } catch (error) {
      if (error instanceof StoreUnavailable) return undefined;
      throw error;
    }
  }

  /** If the setting cannot be known, private is the guess that gives nothing away. */
  async prefersPrivate(user: User): Promise<boolean> {
    const data = await this.tryRead(user);
    return data ? (data.settings.private ?? false) : true;
  }

  /** For work that changes nothing. */
  async context(user: User): Promise<UserContext> {
    const data = await this.tryRead(user);
    return data ? contextOf(data, user.locale) : contextWithoutStore(this.store.peek(user.id), user.locale);
  }

  /** For work that needs only the settings. Undefined if they have to be read first. */
  currentContext({ id, locale }: User): UserContext | undefined {
    const data = this.store.isCurrent(id) ? this.store.peek(id) : undefined;
    return data && contextOf(data, locale);
  }

  /** By the settings as last seen. */
  languageOf({ id, locale }: User): Language {
    return languageOf(this.store.peek(id)?.settings, locale);
  }

  /** The settings as last seen, for work that cannot wait. */
  lastContext({ id, locale }: User): UserContext {
    return contextWithoutStore(this.store.peek(id), locale);
  }

  /** Computes on the user's data and saves the changes. While the store is away it computes without. */
  async update<T extends Outcome>({ id, locale }: User, compute: Compute<T>): Promise<{ outcome: T; isLost: boolean }> {
    let outcome: T | undefined;
    try {
      await this.store.update(id, async (stored) => {
        const data = this.withUnsaved(id, stored);
        outcome = await compute(contextOf(data, locale), data);
        return applyChanges(data, outcome.changes);
      });
      this.unsaved.delete(id);
      return { outcome: outcome as T, isLost: false };
    } catch (error) {
      if (!(error instanceof StoreUnavailable)) throw error;
    }
    const lastSeen = this.store.peek(id);
    outcome = await compute(contextWithoutStore(lastSeen, locale), lastSeen ?? NEW_USER);
    if (outcome.changes?.ans) this.unsaved.set(id, outcome.changes.ans);
    return { outcome, isLost: outcome.changes !== undefined };
  }

  /** `read`, `edit` and `erase` throw a CalcError while the store is away. */
  read({ id }: User): Promise<UserData> {
    return required(this.store.read(id));
  }

  edit({ id }: User, change: Change): Promise<UserData> {
    return required(this.store.update(id, change));
  }

  async erase({ id }: User): Promise<void> {
    await required(this.store.erase(id));
    this.recent.erase(id);
    this.unsaved.delete(id);
  }
}
