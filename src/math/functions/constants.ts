import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { fraction } from '../numbers/exact.js';
import { E } from '../numbers/powers.js';
import { PI, type Real } from '../numbers/real.js';
import { plain } from '../values/quantity.js';
import type { Value } from '../values/value.js';
export const CONSTANTS = new Map<string, Real>([
  ['pi', PI],
  ['e', E],
  ['tau', fraction(2n, 1n, 1)],
]);

export function constantOf(name: string): Value {
  const real = CONSTANTS.get(name);
  if (!real) throw new CalcError('name', message('name.unknown', { name }));
  return plain(real);
}
