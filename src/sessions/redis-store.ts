// One key a user. A write succeeds only if the record is still the one that was read, so processes need no locks.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { userCache } from './memory-store.js';
import { readRecord, writeRecord } from './record.js';
import { RedisConnection } from './redis-connection.js';
import { type Change, IDLE_DAYS, type Store, StoreUnavailable } from './store.js';
import { NEW_USER, type UserData } from './user-data.js';

const IDLE_SECONDS = String(IDLE_DAYS * 24 * 60 * 60);
const MAX_ATTEMPTS = 100;
const MAX_BACKOFF_MS = 20;

const WRITE_IF_UNCHANGED = `
local current = redis.call('GET', KEYS[1])
if (current and redis.sha1hex(current) or '') ~= ARGV[1] then return 0 end
redis.call('SET', KEYS[1], ARGV[2], 'EX', ARGV[3])
return 1`;

export const keyOf = (user: string): string => `discord-calculator:user:${user}`;

export class RedisStore implements Store {
  readonly isDurable = true;
  private readonly connection: RedisConnection;
  private readonly lastSeen: LRUCache<string, UserData>;
  private readonly log: Logger;

  private constructor(connection: RedisConnection, maxUsers: number, log: Logger) {
    this.connection = connection;
    this.lastSeen = userCache(maxUsers);
    this.log = log;
  }

  /** Resolves even if Redis is away, since sums work without it. */
  static async open(url: string, maxUsers: number, log: Logger): Promise<RedisStore> {
    const connection = new RedisConnection(url, log);
    await connection.open();
    return new RedisStore(connection, maxUsers, log);
  }

  isHealthy(): boolean {
    return this.connection.isUp;
  }

  peek(user: string): UserData | undefined {
    return this.lastSeen.get(user);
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
      const command = ['EVAL', WRITE_IF_UNCHANGED, '1', keyOf(user), expected, writeRecord(after), IDLE_SECONDS];
      if ((await this.connection.send(command)) === 1) {
        this.remember(user, after);
        return after;
      }
      await sleep(Math.random() * Math.min(attempt * 2, MAX_BACKOFF_MS));
    }
    throw new StoreUnavailable();
  }

  async erase(user: string): Promise<void> {
    await this.connection.send(['DEL', keyOf(user)]);
    this.lastSeen.delete(user);
  }

  close(): void {
    this.connection.close();
  }

  /** Only what `peek` promises, so that no process holds on to sums that another has erased. */
  private remember(user: string, { settings, mode, memory }: UserData): void {
    this.lastSeen.set(user, { ...NEW_USER, settings, mode, memory });
  }

  /** Reading counts as use, and so renews the record. */
  private async fetch(user: string): Promise<{ data: UserData; text: string | null }> {
    const text = (await this.connection.send(['GETEX', keyOf(user), 'EX', IDLE_SECONDS])) as string | null;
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
