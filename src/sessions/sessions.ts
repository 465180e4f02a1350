// A user's session: their saved data, and their recent messages.
import type { Changes } from '../keypad/changes.js';
import type { UserContext } from '../keypad/state.js';
import { dataUnavailable } from '../math/errors.js';
import { Recent } from './recent.js';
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

  constructor(store: Store, maxUsers: number) {
    this.store = store;
    this.recent = new Recent(maxUsers);
  }

  get isDurable(): boolean {
    return this.store.isDurable;
  }

  /** Undefined while the store is away. */
  private async tryRead({ id }: User): Promise<UserData | undefined> {
    try {
      return await this.store.read(id);
    } catch (error) {
      if (error instanceof StoreUnavailable) return undefined;
      throw error;
    }
  }

  /** If the setting cannot be known, private is the guess that gives nothing away. */
  async prefersPrivate(user: User): Promise<boolean> {
    const data = (await this.tryRead(user)) ?? this.store.peek(user.id);
    return data ? (data.settings.private ?? false) : true;
  }

  /** For work that changes nothing. */
  async context(user: User): Promise<UserContext> {
    const data = await this.tryRead(user);
    return data ? contextOf(data, user.locale) : contextWithoutStore(this.store.peek(user.id), user.locale);
  }

  /** For work that needs only the settings. Undefined if this process has not seen the user's yet. */
  lastContext({ id, locale }: User): UserContext | undefined {
    const data = this.store.peek(id);
    return data && (this.store.isHealthy() ? contextOf(data, locale) : contextWithoutStore(data, locale));
  }

  /** The defaults, at once. The user's own settings are fetched for the next time. */
  contextWithoutWaiting(user: User): UserContext {
    void this.tryRead(user);
    return contextWithoutStore(undefined, user.locale);
  }

  /** Computes on the user's data and saves the changes. While the store is away it computes without. */
  async update<T extends Outcome>({ id, locale }: User, compute: Compute<T>): Promise<{ outcome: T; isLost: boolean }> {
    let outcome: T | undefined;
    try {
      await this.store.update(id, async (data) => {
        outcome = await compute(contextOf(data, locale), data);
        return applyChanges(data, outcome.changes);
      });
      return { outcome: outcome as T, isLost: false };
    } catch (error) {
      if (!(error instanceof StoreUnavailable)) throw error;
    }
    const lastSeen = this.store.peek(id);
    outcome = await compute(contextWithoutStore(lastSeen, locale), lastSeen ?? NEW_USER);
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
  }
}
