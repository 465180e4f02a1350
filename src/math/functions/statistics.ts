import { randomBytes } from 'node:crypto';
import { CalcError } from '../errors.js';
import { add, compare, divide, subtract } from '../numbers/arithmetic.js';
import { bitSize } from '../numbers/integers.js';
import { power, sqrt } from '../numbers/powers.js';
import { integer, type Real, TWO } from '../numbers/real.js';

export const total = (values: Real[]): Real => values.reduce((sum, value) => add(sum, value));

export const mean = (values: Real[]): Real => divide(total(values), integer(values.length));

export const sorted = (values: Real[]): Real[] => [...values].sort(compare);

export function median(values: Real[]): Real {
  const middle = (values.length - 1) / 2;
  return mean(sorted(values).slice(Math.floor(middle), Math.ceil(middle) + 1));
}

/** Of a sample: the squares are divided by one less than the count. */
export function deviation(values: Real[]): Real {
  const centre = mean(values);
  const squares = total(values.map((value) => power(subtract(value, centre), TWO)));
  return sqrt(divide(squares, integer(values.length - 1)));
}

/** Both ends included. Draws past the range are thrown away, so that every value is as likely. */
export function randomWhole(low: bigint, high: bigint): bigint {
  if (low > high) throw new CalcError('domain', 'random needs the lower end first');
  const bits = bitSize(high - low);
  for (;;) {
    const draw = BigInt.asUintN(bits, BigInt(`0x${randomBytes(Math.floor(bits / 8) + 1).toString('hex')}`));
    if (draw <= high - low) return low + draw;
  }
}
