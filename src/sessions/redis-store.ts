// One key a user. A write succeeds only if the record is still the one that was read, so processes need no locks.
import { createHash, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { readRecord, writeRecord } from './record.js';
import { RedisConnection } from './redis-connection.js';
import { type Change, IDLE_DAYS, type Store, StoreUnavailable } from './store.js';
import { NEW_USER, type UserData } from './user-data.js';

const IDLE_SECONDS = String(IDLE_DAYS * 24 * 60 * 60);
const MAX_ATTEMPTS = 100;
const MAX_BACKOFF_MS = 20;

/** Processes tell each other here whose settings have changed. */
const CHANNEL = 'discord-calculator:changed';
/** A cluster can lose such a message without a sign, so what was seen is trusted only this long. */
const TRUST_MS = 60_000;
const MAX_CURRENT = 10_000;
/** Keys only show whether the memory holds something. */
const HELD = '0';

const WRITE_IF_UNCHANGED = `
local current = redis.call('GET', KEYS[1])
if (current and redis.sha1hex(current) or '') ~= ARGV[1] then return 0 end
redis.call('SET', KEYS[1], ARGV[2], 'EX', ARGV[3])
if ARGV[4] ~= '' then redis.pcall('PUBLISH', '${CHANNEL}', ARGV[4]) end
return 1`;

const ERASE = `
redis.call('DEL', KEYS[1])
redis.pcall('PUBLISH', '${CHANNEL}', ARGV[1])`;

/** What keys need of a user without waiting for Redis. */
const shownPartOf = ({ settings, mode, memory }: UserData): string =>
  JSON.stringify({ settings, mode, memory: memory && HELD });

export const keyOf = (user: string): string => `discord-calculator:user:${user}`;

export class RedisStore implements Store {
  readonly isDurable = true;
  private readonly connection: RedisConnection;
  private readonly lastSeen: LRUCache<string, string>;
  private readonly current = new LRUCache<string, true>({ max: MAX_CURRENT, ttl: TRUST_MS, ttlResolution: 0 });
  /** Tells this process's messages from the others'. */
  private readonly name = randomUUID();
  private readonly log: Logger;
  onRecovery: (() => void) | undefined;

  private constructor(url: string, maxUsers: number, log: Logger) {
    const onMessage = (message: string): void => {
      const [sender, user = ''] = message.split(' ');
      if (sender !== this.name) this.current.delete(user);
    };
    const listener = {
      channel: CHANNEL,
      onMessage,
      onGap: () => this.current.clear(),
      onWritable: () => this.onRecovery?.(),
    };
    this.connection = new RedisConnection(url, listener, log);
    this.lastSeen = new LRUCache({ max: maxUsers });
    this.log = log;
  }

  /** Resolves even if Redis is away, since sums work without it. */
  static async open(url: string, maxUsers: number, log: Logger): Promise<RedisStore> {
    const store = new RedisStore(url, maxUsers, log);
    await store.connection.open();
    return store;
  }

  get size(): number {
    return this.lastSeen.size;
  }

  isHealthy(): boolean {
    return this.connection.isWritable;
  }

  isCurrent(user: string): boolean {
    return this.current.has(user);
  }

  peek(user: string): UserData | undefined {
    const seen = this.lastSeen.get(user);
    return seen === undefined ? undefined : { ...NEW_USER, ...JSON.parse(seen) };
  }

  async read(user: string): Promise<UserData> {
    return (await this.fetch(user)).data;
  }

  async update(user: string, change: Change): Promise<UserData> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const { data, text } = await this.fetch(user);
      const after = await change(data);
      if (after === data) return after;
      const expected = text === null ? '' : createHash('sha1').update(text).digest('hex');
      const news = shownPartOf(after) === shownPartOf(data) ? '' : `${this.name} ${user}`;
      const command = ['EVAL', WRITE_IF_UNCHANGED, '1', keyOf(user), expected, writeRecord(after), IDLE_SECONDS, news];
      if ((await this.connection.send(keyOf(user), command)) === 1) {
        this.remember(user, after);
        return after;
      }
      await sleep(Math.random() * Math.min(attempt * 2, MAX_BACKOFF_MS));
    }
    throw new StoreUnavailable();
  }

  async erase(user: string): Promise<void> {
    await this.connection.send(keyOf(user), ['EVAL', ERASE, '1', keyOf(user), `${this.name} ${user}`]);
    this.lastSeen.delete(user);
  }

  close(): void {
    this.connection.close();
  }

  /** Only what `peek` promises, so that no process holds on to sums that another has erased. */
  private remember(user: string, data: UserData): void {
    this.lastSeen.set(user, shownPartOf(data));
    if (this.connection.isListening) this.current.set(user, true);
  }

  /** Reading counts as use, and so renews the record. */
  private async fetch(user: string): Promise<{ data: UserData; text: string | null }> {
    const text = (await this.connection.send(keyOf(user), ['GETEX', keyOf(user), 'EX', IDLE_SECONDS])) as string | null;
    try {
      const data = text === null ? NEW_USER : readRecord(text);
      this.remember(user, data);
      return { data, text };
    } catch (error) {
      this.log.warn({ key: keyOf(user) }, 'A record is damaged or from a newer release. It is left as it is');
      throw error;
    }
  }
}
