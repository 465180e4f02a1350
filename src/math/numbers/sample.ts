// What describes a sample of reals.
import { add, compare, divide, subtract } from './arithmetic.js';
import { power, sqrt } from './powers.js';
import { integer, type Real, TWO } from './real.js';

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
