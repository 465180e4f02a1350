// Each user's latest messages, with what they hold in full. A message always arrives on the same shard, so this
// stays in the process. What is dropped from here comes back from the message itself.
import { LRUCache } from 'lru-cache';
import { valuesOf } from '../keypad/state.js';
import type { Turn } from '../keypad/turn.js';
import type { Real } from '../math/numbers/real.js';
import { weightOf } from '../math/numbers/refine.js';
import type { Definition } from '../math/scope.js';
import type { Value } from '../math/units/quantity.js';

export interface KeptKeypad extends Pick<Turn, 'keypad' | 'snapshot' | 'indicator' | 'decimalMark'> {
  kind: 'keypad';
  expression: string;
  panel: string[] | undefined;
  isClosed: boolean;
  /** Typed input that failed, for another try. */
  draft: string | undefined;
}

export interface KeptAnswer {
  kind: 'answer';
  input: string;
  value: Value | undefined;
  /** The user's values as the input first saw them. Undefined if they are no longer known. */
  given: Definition[] | undefined;
}

export interface KeptGraph {
  kind: 'graph';
  zoom: number;
  pan: number;
}

export type Kept = KeptKeypad | KeptAnswer | KeptGraph;

interface Entry {
  id: string;
  kept: Kept;
  bytes: number;
}

/** Of each kind, so that typed sums do not push out a keypad. */
const MAX_MESSAGES = 8;
const MAX_BYTES_A_USER = 500_000;
const AVERAGE_BYTES_A_USER = 2000;

/** A recipe also holds the digits last computed for each of its steps. */
const bytesOfReal = (real: Real): number =>
  weightOf(real) * (real.kind === 'recipe' ? 50 + real.knownBits / 20 : 0.5) + 150;

function bytesOf(kept: Kept): number {
  if (kept.kind === 'graph') return 100;
  const values = kept.kind === 'keypad' ? valuesOf(kept.keypad) : kept.value ? [kept.value] : [];
  const characters =
    kept.kind === 'keypad' ? 5 * kept.expression.length + (kept.draft?.length ?? 0) : kept.input.length;
  return Math.min(
    Math.ceil(values.reduce((sum, { real }) => sum + bytesOfReal(real), 500 + 2 * characters)),
    MAX_BYTES_A_USER,
  );
}

export class Recent {
  private readonly users: LRUCache<string, Entry[]>;

  constructor(maxUsers: number) {
    this.users = new LRUCache({
      max: maxUsers,
      maxSize: MAX_BYTES_A_USER + maxUsers * AVERAGE_BYTES_A_USER,
      sizeCalculation: (entries) => entries.reduce((sum, { bytes }) => sum + bytes, 0),
    });
  }

  /** The number of users. */
  get size(): number {
    return this.users.size;
  }

  get<K extends Kept['kind']>(user: string, id: string, kind: K): Extract<Kept, { kind: K }> | undefined {
    const kept = this.users.get(user)?.find((entry) => entry.id === id)?.kept;
    return kept?.kind === kind ? (kept as Extract<Kept, { kind: K }>) : undefined;
  }

  put(user: string, id: string, kept: Kept): void {
    const newest = { id, kept, bytes: bytesOf(kept) };
    let { bytes } = newest;
    let alike = 1;
    const others = (this.users.get(user) ?? []).filter((entry) => {
      if (entry.id === id || (entry.kept.kind === kept.kind && ++alike > MAX_MESSAGES)) return false;
      bytes += entry.bytes;
      return bytes <= MAX_BYTES_A_USER;
    });
    this.users.set(user, [newest].concat(others));
  }

  erase(user: string): void {
    this.users.delete(user);
  }
}
