// Factorials, ways to choose, and divisors.

import { tooLarge } from '../errors.js';
import { combinations, erf, erfc, factorial, gamma, permutations } from '../numbers/counting.js';
import { exactProduct } from '../numbers/exact.js';
import { gcd, magnitude } from '../numbers/integers.js';
import { integer } from '../numbers/real.js';
import { type FunctionEntry, onNumbers, onWholeNumbers } from './entry.js';
import { floatGamma } from './floats.js';

function leastCommonMultiple(a: bigint, b: bigint): bigint {
  const product = a === 0n ? integer(0) : exactProduct(integer(magnitude(a) / gcd(a, b)), integer(magnitude(b)));
  if (!product) throw tooLarge();
  return product.numerator;
}

// biome-ignore format: one function a line reads as the table that it is
export const COUNTING: FunctionEntry[] = [
  { name: 'gamma', parameters: ['x'], example: ['gamma(5)', '= 24'], run: onNumbers(gamma), float: floatGamma },
  { name: 'erf', parameters: ['x'], example: ['erf(1)', '≈ 0.8427007929497149'], run: onNumbers(erf) },
  { name: 'erfc', parameters: ['x'], example: ['erfc(10)', '≈ 2.088487583762545e-45'], run: onNumbers(erfc) },
  { name: 'factorial', parameters: ['n'], example: ['factorial(5)', '= 120'], aliases: ['fact'], run: onNumbers(factorial), float: (n) => floatGamma(n + 1) },
  { name: 'nCr', parameters: ['n', 'r'], example: ['nCr(49, 6)', '= 13,983,816'], aliases: ['choose', 'comb'], run: onWholeNumbers(combinations) },
  { name: 'nPr', parameters: ['n', 'r'], example: ['nPr(10, 3)', '= 720'], aliases: ['perm'], run: onWholeNumbers(permutations) },
  { name: 'gcd', parameters: ['a'], isVariadic: true, example: ['gcd(12, 18)', '= 6'], aliases: ['hcf', 'gcf'], run: onWholeNumbers((...all) => integer(all.reduce((a, b) => gcd(a, b), 0n))) },
  { name: 'lcm', parameters: ['a'], isVariadic: true, example: ['lcm(4, 6)', '= 12'], run: onWholeNumbers((...all) => integer(all.reduce(leastCommonMultiple, 1n))) },
];
