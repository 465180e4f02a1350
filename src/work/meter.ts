// How much time each user has really taken lately. Estimates keep one job short, and this keeps many short jobs fair.
import { LRUCache } from 'lru-cache';

const MAX_USERS = 10_000;

export class Meter {
  private readonly users = new LRUCache<string, { milliseconds: number; at: number }>({ max: MAX_USERS });
  private readonly halfLife: number;

  /** What a user has taken counts half as much after `halfLife` milliseconds. */
  constructor(halfLife: number) {
    this.halfLife = halfLife;
  }

  usedBy(user: string): number {
    const use = this.users.get(user);
    return use ? use.milliseconds * 0.5 ** ((performance.now() - use.at) / this.halfLife) : 0;
  }

  charge(user: string, milliseconds: number): void {
    this.users.set(user, { milliseconds: this.usedBy(user) + milliseconds, at: performance.now() });
  }
}
