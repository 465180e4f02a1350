// The shortest of several forms of a sum, and partial fractions.

import { magnitude } from '../numbers/integers.js';
import { call, rewritten, tidied, withAtom } from './calls.js';
import { coefficientsOf, expand, fromCoefficients, together, topAndBottom } from './expand.js';
import { factored } from './factor.js';
import { fractionOf, isFraction, UNITY } from './fraction.js';
import { cosineOf, halfOf, sineOf, withoutProducts, withoutSquares, withSingleAngles } from './identities.js';
import { unlessRefused } from './refusals.js';
import {
  allFactors,
  asFraction,
  asTerm,
  difference,
  has,
  isCall,
  NOUGHT,
  ofFactor,
  ofTerm,
  ofUnknown,
  productOf,
  quotientOf,
  raise,
  type Sum,
  scale,
  splitTerm,
  sumOf,
  UNIT,
} from './sum.js';

/** About the length of its text. */
export const lengthOf = ({ terms }: Sum): number =>
  terms.reduce(
    (all, { coefficient, factors }) =>
      all +
      2 +
      (magnitude(coefficient.top) > 1n ? 1 : 0) +
      (coefficient.bottom > 1n ? 1 : 0) +
      factors.reduce(
        (own, { atom, power }) =>
          own +
          (isFraction(power, 1) ? 0 : 1) +
          ('inner' in atom ? (atom.kind === 'group' ? 1 : 3) + lengthOf(atom.inner) : 1),
        0,
      ),
    0,
  );

const shortest = (forms: (Sum | undefined)[]): Sum =>
  forms.filter((form) => form !== undefined).reduce((best, form) => (lengthOf(form) < lengthOf(best) ? form : best));

/** In lowest terms, with the top expanded unless it is shorter as a product. */
function cancelled(sum: Sum): Sum {
  const [top, bottom] = topAndBottom(factored(sum));
  return quotientOf(shortest([expand(top), top]), shortest([bottom, expand(bottom)]));
}

/** sin/cos as tan, and 2 sin cos as the sine of twice the angle, where that is shorter. */
function withTangents(sum: Sum): Sum {
  return sumOf(
    sum.terms.map((term) => {
      const sine = term.factors.find(({ atom }) => isCall(atom, 'sin'));
      const angle = sine && 'inner' in sine.atom ? sine.atom.inner : undefined;
      if (!sine || !angle) return ofTerm(term);
      const forms = [
        productOf([call('tan', angle), cosineOf(angle)]),
        quotientOf(halfOf(sineOf(scale(angle, fractionOf(2)))), cosineOf(angle)),
      ];
      return shortest([ofTerm(term), ...forms.map((form) => withAtom(ofTerm(term), sine.atom, form))]);
    }),
  );
}

const SHORT_POLYNOMIAL = 12;

export function simplified(start: Sum): Sum {
  if (start.unknowns.length === 0 && !/sin|cos/.test(start.key)) return tidied(start);
  const sum = rewritten(start, ({ atom, power }) => {
    if (!('inner' in atom) || asFraction(atom.inner) || (atom.kind === 'group' && power.bottom === 1n))
      return undefined;
    const inner = simplified(atom.inner);
    return atom.kind === 'call'
      ? raise(call(atom.name, inner), power)
      : shortest([raise(inner, power), unlessRefused(() => raise(factored(inner), power))]);
  });
  const expanded = unlessRefused(() => expand(sum));
  const isPolynomial =
    expanded &&
    allFactors(expanded).every(
      ({ atom, power }) => atom.unknowns.length === 0 || (atom.kind === 'unknown' && power.top > 0n),
    );
  if (isPolynomial && expanded.unknowns.length > 0)
    return expanded.terms.length <= SHORT_POLYNOMIAL &&
      (sum.terms.length > 1 || lengthOf(expanded) < 1.7 * lengthOf(sum))
      ? expanded
      : shortest([sum, expanded]);
  const lowest = unlessRefused(() => cancelled(sum));
  // A sum of fractions is wanted as one, even where that is a little longer.
  const isFractions =
    expanded &&
    expanded.terms.length > 1 &&
    (sum.terms.length > 1 ? sum : expanded).terms.every(({ factors }) => factors.some(({ power }) => power.top < 0n)) &&
    !sum.key.match(/[a-z]\(/);
  const forms = lowest && isFractions ? [lowest] : [sum, expanded, lowest];
  if (/sin|cos|tan/.test(sum.key)) {
    const single = unlessRefused(() => topAndBottom(withSingleAngles(sum))) ?? [];
    for (const name of ['sin', 'cos', 'cosh'] as const) {
      const [top, bottom] = single.map((part) => expand(withoutSquares(expand(part), name)));
      const form = top && bottom && unlessRefused(() => cancelled(quotientOf(top, bottom)));
      if (form)
        forms.push(
          withTangents(form),
          unlessRefused(() => withoutProducts(form)),
        );
    }
  }
  return shortest(forms);
}

/** Long division, by coefficients. */
function divided(top: Sum[], bottom: Sum[]): [quotient: Sum[], rest: Sum[]] {
  const [rest, quotient]: [Sum[], Sum[]] = [[...top], []];
  for (let at = top.length - bottom.length; at >= 0; at--) {
    const times = together(quotientOf(rest.pop() as Sum, bottom.at(-1) as Sum));
    quotient.unshift(times);
    for (const [low, one] of bottom.slice(0, -1).entries())
      rest[at + low] = together(difference(rest[at + low] as Sum, productOf([times, one])));
  }
  return [quotient, rest.slice(0, rest.findLastIndex(({ terms }) => terms.length > 0) + 1)];
}

export interface PartialFraction {
  top: Sum;
  base: Sum;
  power: number;
}

/** Undefined if the sum is no ratio of polynomials in the unknown. */
export function partialFractions(sum: Sum, name: string): { whole: Sum; parts: PartialFraction[] } | undefined {
  const x = ofUnknown(name);
  const [above, below] = topAndBottom(sum);
  if (!coefficientsOf(above, name) || !coefficientsOf(below, name)) return undefined;
  const [free, bases] = splitTerm(asTerm(factored(below, true)), name);
  const divide = (a: Sum, b: Sum): [Sum, Sum] =>
    divided(coefficientsOf(a, name) as Sum[], coefficientsOf(b, name) as Sum[]).map((part) =>
      fromCoefficients(part, x),
    ) as [Sum, Sum];
  const bottom = productOf([UNIT, ...bases.map(ofFactor)]);
  const [whole, rest] = divide(quotientOf(above, free), bottom);
  const parts = bases.flatMap((factor) => {
    const [base, modulus] = [ofFactor({ ...factor, power: UNITY }), ofFactor(factor)];
    // Euclid's algorithm gives the inverse of the other factors, modulo this one.
    let [a, b, u, v] = [modulus, divide(quotientOf(bottom, modulus), modulus)[1], NOUGHT, UNIT];
    while (has(b, name)) {
      const [times, left] = divide(a, b);
      [a, b, u, v] = [b, left, v, expand(difference(u, productOf([times, v])))];
    }
    let top = divide(productOf([rest, v, raise(b, -1)]), modulus)[1];
    const own: PartialFraction[] = [];
    for (let power = Number(factor.power.top); power > 0; power--) {
      const [higher, digit] = divide(top, base);
      own.push({ top: digit, base, power });
      top = higher;
    }
    return own.filter((part) => part.top.terms.length > 0);
  });
  return { whole, parts };
}

export const ofPartialFraction = ({ top, base, power }: PartialFraction): Sum => productOf([top, raise(base, -power)]);
