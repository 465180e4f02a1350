// Roots, powers and logarithms.

import { fraction } from '../numbers/exact.js';
import { exp, ln, log, power, root, sqrt } from '../numbers/powers.js';
import { HALF, TEN, TWO } from '../numbers/real.js';
import { total } from '../numbers/sample.js';
import { applyBinary } from '../values/operators.js';
import { plain, powerOfValue } from '../values/quantity.js';
import type { Quantity } from '../values/value.js';
import { type FunctionEntry, first, keepingUnit, onNumbers } from './entry.js';
import { floatRoot } from './floats.js';

// biome-ignore format: one function a line reads as the table that it is
export const POWERS: FunctionEntry[] = [
  { name: 'sqrt', parameters: ['x'], example: ['sqrt(2.25)', '= 1.5'], run: (args, call) => applyBinary('^', first(args), plain(HALF), call), float: Math.sqrt },
  { name: 'cbrt', parameters: ['x'], example: ['cbrt(-27)', '= -3'], run: (args) => powerOfValue(first(args), fraction(1n, 3n)), float: Math.cbrt },
  { name: 'root', parameters: ['x', 'n'], example: ['root(32, 5)', '= 2'], run: onNumbers(root), float: floatRoot },
  { name: 'pow', parameters: ['x', 'n'], example: ['pow(2, 10)', '= 1,024'], run: ([x, n], call) => applyBinary('^', x as Quantity, n as Quantity, call) },
  { name: 'hypot', parameters: ['a', 'b'], isVariadic: true, example: ['hypot(5, 12)', '= 13'], run: keepingUnit((all) => sqrt(total(all.map((x) => power(x, TWO))))), float: Math.hypot },
  { name: 'exp', parameters: ['x'], example: ['exp(1)', '≈ 2.718281828459045'], run: onNumbers(exp), float: Math.exp },
  { name: 'ln', parameters: ['x'], example: ['ln(e^3)', '= 3'], run: onNumbers(ln), float: Math.log },
  { name: 'log', parameters: ['x'], optional: ['base'], example: ['log(81, 3)', '= 4'], run: onNumbers((x, base = TEN) => log(x, base)), float: (x, base = 10) => Math.log(x) / Math.log(base) },
  { name: 'log2', parameters: ['x'], example: ['log2(1024)', '= 10'], run: onNumbers((x) => log(x, TWO)), float: Math.log2 },
  { name: 'log10', parameters: ['x'], example: ['log10(0.001)', '= -3'], aliases: ['lg'], run: onNumbers((x) => log(x, TEN)), float: Math.log10 },
];
