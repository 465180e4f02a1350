// A formula in the two ways that a graph needs it: quickly for pixels, and exactly for digits.
import { attempt, CalcError } from '../math/errors.js';
import { type Formula, valueAt } from '../math/formula.js';
import { subtract } from '../math/numbers/arithmetic.js';
import { floatToNumber, holdsZero, lowEnd } from '../math/numbers/interval.js';
import { decimal } from '../math/numbers/powers.js';
import type { Real } from '../math/numbers/real.js';
import { someInterval } from '../math/numbers/refine.js';
import { compile, type Fn } from './compile.js';
import { type Range, widthOf } from './view.js';

export interface Curve {
  at: Fn;
  /** Throws a CalcError where the curve is undefined. */
  exact(x: Real): Real;
}

/** Its multiples spread evenly, and miss the steps and poles of tidy functions. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const FEW_PROBES = 4;
const MANY_PROBES = 30;
const ENGINE_BITS = 256;

export function realOf(x: number): Real {
  const [mantissa = '', exponent] = x.toExponential().split('e');
  const [whole, decimals = ''] = mantissa.split('.');
  return decimal(BigInt(whole + decimals), Number(exponent) - decimals.length);
}

/** At one precision: a pixel is not worth proving that a value is not zero. */
function throughEngine(exact: Curve['exact']): Fn {
  return (x) => {
    const interval = attempt(() => someInterval(exact(realOf(x)), ENGINE_BITS));
    if (interval instanceof CalcError) return interval.code === 'too-small' ? 0 : Number.NaN;
    return holdsZero(interval) ? 0 : floatToNumber(lowEnd(interval));
  };
}

/** Doubles go wrong where large terms cancel, and would draw their rounding errors. */
function agree(quick: Fn, slow: Fn, range: Range, probes = FEW_PROBES): boolean {
  const pairs = Array.from({ length: probes }, (_, at) => range.from + (((at + 1) * GOLDEN_RATIO) % 1) * widthOf(range))
    .map((x) => ({ guess: quick(x), truth: slow(x) }))
    .filter(({ truth }) => Number.isFinite(truth));
  const truths = pairs.map(({ truth }) => truth);
  const spread = Math.max(...truths) - Math.min(...truths);
  // Where all cancels, doubles often hit zero exactly, so a few probes prove little.
  if (spread === 0 && probes === FEW_PROBES) return agree(quick, slow, range, MANY_PROBES);
  return pairs.every(({ guess, truth }) => Math.abs(guess - truth) <= Math.max(spread * 1e-4, Math.abs(truth) * 1e-13));
}

export function curveOf(formula: Formula, range: Range): Curve {
  const exact = (x: Real): Real => valueAt(formula, x).real;
  const [quick, slow] = [compile(formula), throughEngine(exact)];
  return { at: quick && agree(quick, slow, range) ? quick : slow, exact };
}

export const difference = (a: Curve, b: Curve): Curve => ({
  at: (x) => a.at(x) - b.at(x),
  exact: (x) => subtract(a.exact(x), b.exact(x)),
});
