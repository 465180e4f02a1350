// Conditions and chance.

import { randomBytes } from 'node:crypto';
import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { fraction } from '../numbers/exact.js';
import { bitSize } from '../numbers/integers.js';
import { integer } from '../numbers/real.js';
import { plain } from '../values/quantity.js';
import { type FunctionEntry, onWholeNumbers, type Run } from './entry.js';

/** Both ends included. Draws past the range are thrown away, so that every value is as likely. */
function randomWhole(low: bigint, high: bigint): bigint {
  if (low > high) throw new CalcError('domain', message('call.randomNeedsLower'));
  const bits = bitSize(high - low);
  for (;;) {
    const draw = BigInt.asUintN(bits, BigInt(`0x${randomBytes(Math.floor(bits / 8) + 1).toString('hex')}`));
    if (draw <= high - low) return low + draw;
  }
}

const RANDOM_STEPS = 10n ** 15n;

const random: Run = (args, call) => {
  call.trace.isRandom = true;
  if (args.length === 0) return plain(fraction(randomWhole(0n, RANDOM_STEPS - 1n), RANDOM_STEPS));
  return onWholeNumbers((a, b) => integer(b === undefined ? randomWhole(1n, a) : randomWhole(a, b)))(args, call);
};

// biome-ignore format: one function a line reads as the table that it is
export const CHOICE: FunctionEntry[] = [
  { name: 'if', parameters: ['condition', 'then', 'otherwise'], example: ['if(2 > 1, 10, 20)', '= 10'] },
  { name: 'random', parameters: [], optional: ['low', 'high'], example: ['random(6, 6)', '= 6'], aliases: ['rand'], run: random },
];
