import { LRUCache } from 'lru-cache';
import type { Change, Store } from './store.js';
import { bytesOf, NEW_USER, type UserData } from './user-data.js';

const AVERAGE_BYTES_A_USER = 2000;
/** Room for the largest record, however few users are kept. */
const LEAST_BYTES = 1_000_000;

/** Bounded both in users and in bytes. Whoever has been idle longest goes first. */
export function userCache(maxUsers: number): LRUCache<string, UserData> {
  return new LRUCache({
    max: maxUsers,
    maxSize: LEAST_BYTES + maxUsers * AVERAGE_BYTES_A_USER,
    sizeCalculation: bytesOf,
  });
}

export class MemoryStore implements Store {
  readonly isDurable = false;
  private readonly users: LRUCache<string, UserData>;

  constructor(maxUsers: number) {
    this.users = userCache(maxUsers);
  }

  isHealthy(): boolean {
    return true;
  }

  peek(user: string): UserData {
    return this.users.get(user) ?? NEW_USER;
  }

  async read(user: string): Promise<UserData> {
    return this.peek(user);
  }

  async update(user: string, change: Change): Promise<UserData> {
    for (;;) {
      const before = this.peek(user);
      const after = await change(before);
      if (after === before) return after;
      if (this.peek(user) !== before) continue;
      this.users.set(user, after);
      return after;
    }
  }

  async erase(user: string): Promise<void> {
    this.users.delete(user);
  }

  close(): void {
    this.users.clear();
  }
}
