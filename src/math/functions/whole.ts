// Functions of whole numbers.

import { spendOnProduct } from '../budget.js';
import { CalcError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { message } from '../message.js';
import { bitSize, magnitude, powerOfTen } from '../numbers/integers.js';
import { primality } from '../numbers/primes.js';
import { integer, type Real } from '../numbers/real.js';
import { wholeNumber } from '../numbers/rounding.js';
import { operate } from '../values/number.js';
import { plainReal } from '../values/quantity.js';
import { truth } from '../values/truth.js';
import type { Quantity } from '../values/value.js';
import { addNote } from '../values/value.js';
import { type FunctionEntry, first, onWholeNumbers, type Run } from './entry.js';

/** Its Fibonacci number has just under 50,000 digits. */
const MAX_FIBONACCI = 239_000n;

function fibonacci(n: bigint): Real {
  if (magnitude(n) > MAX_FIBONACCI)
    throw new CalcError('limit', message('call.fibonacciLimit', { limit: Number(MAX_FIBONACCI) }));
  let [a, b] = [0n, 1n];
  for (const bit of magnitude(n).toString(2)) {
    spendOnProduct(bitSize(b) * 4);
    [a, b] = [a * (2n * b - a), a * a + b * b];
    if (bit === '1') [a, b] = [b, a + b];
  }
  return integer(n < 0n && n % 2n === 0n ? -a : a);
}

function popcount(n: bigint): Real {
  if (n < 0n) throw new CalcError('domain', message('number.needsNumbersAre', { name: 'popcount' }));
  return integer(n.toString(2).replaceAll('0', '').length);
}

const isPrime: Run = (args, { name, trace }) => {
  const n = wholeNumber(plainReal(first(args), name), name);
  if (n >= powerOfTen(LIMITS.primeDigits))
    throw new CalcError('limit', message('call.primeLimit', { limit: LIMITS.primeDigits }));
  const found = primality(n);
  if (found === 'probable') addNote(trace, message('call.probablePrime'));
  return truth(found !== 'not');
};

// biome-ignore format: one function a line reads as the table that it is
export const WHOLE_NUMBERS: FunctionEntry[] = [
  { name: 'mod', parameters: ['a', 'b'], example: ['mod(17, 5)', '= 2'], run: ([a, b]) => operate('mod', a as Quantity, b as Quantity), float: (a, b) => a - b * Math.floor(a / b) },
  { name: 'popcount', parameters: ['n'], example: ['popcount(0xF0)', '= 4'], run: onWholeNumbers(popcount) },
  { name: 'fib', parameters: ['n'], example: ['fib(10)', '= 55'], aliases: ['fibonacci'], run: onWholeNumbers(fibonacci) },
  { name: 'isprime', parameters: ['n'], example: ['isprime(97)', '= 1'], run: isPrime },
  // Its value is n. An answer that is just this call is shown as its factors.
  { name: 'factor', parameters: ['n'], example: ['factor(84)', '= 2² × 3 × 7'], aliases: ['factorize', 'factorise', 'factors'], run: onWholeNumbers(integer) },
];
