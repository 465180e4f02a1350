// Bit operators on whole numbers of any size. A negative number is two's complement with endless leading ones.

import { spend } from '../budget.js';
import { CalcError } from '../errors.js';
import { LIMITS, MAX_EXACT_BITS } from '../limits.js';
import { bitSize } from './integers.js';

export type BitOperator = 'and' | 'or' | 'xor' | '<<' | '>>';

export function bitwise(operator: BitOperator, a: bigint, b: bigint): bigint {
  spend((bitSize(a) + bitSize(b)) / 4000);
  if (operator === 'and') return a & b;
  if (operator === 'or') return a | b;
  if (operator === 'xor') return a ^ b;
  if (b < 0n) throw new CalcError('domain', 'Cannot shift by a negative number of bits');
  if (operator === '>>') return b > bitSize(a) ? (a < 0n ? -1n : 0n) : a >> b;
  if (a === 0n) return a;
  if (b > MAX_EXACT_BITS - bitSize(a)) {
    const hint = `Whole numbers go up to ${LIMITS.exactDigits.toLocaleString('en')} digits.`;
    throw new CalcError('too-large', 'Too large to shift', { hint });
  }
  spend(Number(b) / 4000);
  return a << b;
}
