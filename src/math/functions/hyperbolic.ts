// Hyperbolic functions and their inverses.

import { divide } from '../numbers/arithmetic.js';
import { ONE, type Real } from '../numbers/real.js';
import { acosh, asinh, atanh, cosh, sinh, tanh } from '../numbers/trigonometry.js';
import { type FunctionEntry, onNumbers } from './entry.js';

const hyperbolic = (
  name: string,
  example: [string, string],
  compute: (x: Real) => Real,
  float: (x: number) => number,
): FunctionEntry => ({
  name,
  parameters: ['x'],
  example,
  aliases: name.startsWith('a') ? [`arc${name.slice(1)}`, `ar${name.slice(1)}`] : [],
  run: onNumbers(compute),
  float,
});

// biome-ignore format: one function a line reads as the table that it is
export const HYPERBOLIC: FunctionEntry[] = [
  hyperbolic('sinh', ['sinh(1)', '≈ 1.175201193643801'], sinh, Math.sinh),
  hyperbolic('cosh', ['cosh(0)', '= 1'], cosh, Math.cosh),
  hyperbolic('tanh', ['tanh(1)', '≈ 0.7615941559557649'], tanh, Math.tanh),
  hyperbolic('sech', ['sech(0)', '= 1'], (x) => divide(ONE, cosh(x)), (x) => 1 / Math.cosh(x)),
  hyperbolic('csch', ['csch(1)', '≈ 0.8509181282393215'], (x) => divide(ONE, sinh(x)), (x) => 1 / Math.sinh(x)),
  hyperbolic('coth', ['coth(1)', '≈ 1.313035285499331'], (x) => divide(ONE, tanh(x)), (x) => 1 / Math.tanh(x)),
  hyperbolic('asinh', ['asinh(1)', '≈ 0.8813735870195430'], asinh, Math.asinh),
  hyperbolic('acosh', ['acosh(1)', '= 0'], acosh, Math.acosh),
  hyperbolic('atanh', ['atanh(0.5)', '≈ 0.5493061443340548'], atanh, Math.atanh),
  hyperbolic('asech', ['asech(1)', '= 0'], (x) => acosh(divide(ONE, x)), (x) => Math.acosh(1 / x)),
  hyperbolic('acsch', ['acsch(1)', '≈ 0.8813735870195430'], (x) => asinh(divide(ONE, x)), (x) => Math.asinh(1 / x)),
  hyperbolic('acoth', ['acoth(2)', '≈ 0.5493061443340548'], (x) => atanh(divide(ONE, x)), (x) => Math.atanh(1 / x)),
];
