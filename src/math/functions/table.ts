// Every function and constant. Evaluation, suggestions, /help and docs/expressions.md all read this table.

import { tooLarge } from '../errors.js';
import { abs, add, divide, extreme, subtract } from '../numbers/arithmetic.js';
import { combinations, factorial, gamma, permutations } from '../numbers/counting.js';
import { exactProduct, fraction } from '../numbers/exact.js';
import { gcd, magnitude } from '../numbers/integers.js';
import { E, exp, ln, log, root } from '../numbers/powers.js';
import { HALF, integer, ONE, PI, type Real, TEN, TWO } from '../numbers/real.js';
import { signOf } from '../numbers/refine.js';
import { ceil, floor, round, toPlaces, trunc, wholeNumber } from '../numbers/rounding.js';
import * as trig from '../numbers/trigonometry.js';
import { differenceUnits, plain, plainReal, powerOfValue } from '../units/quantity.js';
import {
  type FunctionEntry,
  first,
  inFirstUnit,
  keepingUnit,
  type NamedEntry,
  named,
  ofAngle,
  onNumbers,
  onWholeNumbers,
  type Run,
  toAngle,
} from './entry.js';
import { quickGamma, quickRoot, quickSum } from './quick.js';
import { deviation, mean, median, randomWhole, total } from './statistics.js';

type Unary = (x: Real) => Real;
type Quick = (x: number) => number;

const row = (
  signature: string,
  description: string,
  example: string,
  run: Run,
  quick?: FunctionEntry['quick'],
): FunctionEntry => {
  const at = example.search(/ [=≈] /);
  return {
    signature,
    description,
    example: [example.slice(0, at), example.slice(at + 1)],
    run,
    ...(quick && { quick }),
  };
};

const also = (aliases: string[], entry: FunctionEntry): FunctionEntry => ({ ...entry, aliases });

function stepping(name: string, description: string, example: string, step: Unary, quick: Quick): FunctionEntry {
  const run: Run = (args) => {
    const { real, units } = first(args);
    return {
      real: args[1] ? toPlaces(step, real, wholeNumber(plainReal(args[1], name), 'The number of places')) : step(real),
      units,
    };
  };
  return row(
    `${name}(x, [places])`,
    description,
    example,
    run,
    (x, places = 0) => quick(x * 10 ** places) / 10 ** places,
  );
}

const circular = (name: string, description: string, example: string, compute: Unary, quick: Quick): FunctionEntry => ({
  ...row(`${name}(angle)`, description, example, ofAngle(compute), quick),
  angles: 'takes',
});

const inverse = (name: string, of: string, example: string, compute: Unary, quick: Quick): FunctionEntry => ({
  ...row(`a${name}(x)`, `The angle whose ${of} is x`, example, toAngle(compute), quick),
  angles: 'gives',
  aliases: [`arc${name}`],
});

const hyperbolic = (
  name: string,
  description: string,
  example: string,
  compute: Unary,
  quick: Quick,
): FunctionEntry => ({
  ...row(`${name}(x)`, description, example, onNumbers(compute), quick),
  aliases: name.startsWith('a') ? [`arc${name.slice(1)}`, `ar${name.slice(1)}`] : [],
});

function leastCommonMultiple(a: bigint, b: bigint): bigint {
  const product = a === 0n ? integer(0) : exactProduct(integer(magnitude(a) / gcd(a, b)), integer(magnitude(b)));
  if (!product) throw tooLarge();
  return product.numerator;
}

function atan2(y: Real, x: Real): Real {
  if (signOf(x) > 0) return trig.atan(divide(y, x));
  if (signOf(x) < 0) return (signOf(y) < 0 ? subtract : add)(trig.atan(divide(y, x)), PI);
  return trig.asin(divide(y, abs(y)));
}

const RANDOM_STEPS = 10n ** 15n;

const random: Run = (args, call) => {
  call.trace.isRandom = true;
  if (args.length === 0) return plain(fraction(randomWhole(0n, RANDOM_STEPS - 1n), RANDOM_STEPS));
  return onWholeNumbers((a, b) => integer(b === undefined ? randomWhole(1n, a) : randomWhole(a, b)))(args, call);
};

const stats: Run = (args, call) => {
  call.trace.sample = args;
  return keepingUnit(mean)(args, call);
};

// biome-ignore format: one function a line reads as the table that it is
const ROWS: FunctionEntry[] = [
  row('sqrt(x)', 'Square root', 'sqrt(2.25) = 1.5', (args) => powerOfValue(first(args), HALF), Math.sqrt),
  row('cbrt(x)', 'Cube root', 'cbrt(-27) = -3', (args) => powerOfValue(first(args), fraction(1n, 3n)), Math.cbrt),
  row('root(x, n)', 'The nth root of x', 'root(32, 5) = 2', onNumbers(root), quickRoot),
  row('abs(x)', 'Size without the sign', 'abs(-4) = 4', (args) => ({ ...first(args), real: abs(first(args).real) }), Math.abs),
  also(['sgn'], row('sign(x)', '-1, 0 or 1', 'sign(-4) = -1', (args) => plain(integer(signOf(first(args).real))), Math.sign)),
  stepping('floor', 'Round down', 'floor(-2.5) = -3', floor, Math.floor),
  also(['ceiling'], stepping('ceil', 'Round up', 'ceil(2.1) = 3', ceil, Math.ceil)),
  stepping('round', 'Round to nearest, ties away from zero', 'round(2.675, 2) = 2.68', round, (x) => Math.sign(x) * Math.round(Math.abs(x))),
  stepping('trunc', 'Round toward zero', 'trunc(-2.7) = -2', trunc, Math.trunc),
  row('exp(x)', 'e to the power x', 'exp(1) ≈ 2.718281828459045', onNumbers(exp), Math.exp),
  row('ln(x)', 'Natural logarithm', 'ln(e^3) = 3', onNumbers(ln), Math.log),
  row('log(x, [base])', 'Logarithm, to base 10 unless given', 'log(81, 3) = 4', onNumbers((x, base = TEN) => log(x, base)), (x, base = 10) => Math.log(x) / Math.log(base)),
  row('log2(x)', 'Logarithm to base 2', 'log2(1024) = 10', onNumbers((x) => log(x, TWO)), Math.log2),
  row('log10(x)', 'Logarithm to base 10', 'log10(0.001) = -3', onNumbers((x) => log(x, TEN)), Math.log10),
  circular('sin', 'Sine', 'sin(30°) = 0.5', trig.sin, Math.sin),
  circular('cos', 'Cosine', 'cos(pi) = -1', trig.cos, Math.cos),
  circular('tan', 'Tangent', 'tan(pi/4) = 1', trig.tan, Math.tan),
  circular('sec', 'Secant, 1/cos', 'sec(60°) = 2', trig.sec, (x) => 1 / Math.cos(x)),
  also(['cosec'], circular('csc', 'Cosecant, 1/sin', 'csc(30°) = 2', trig.csc, (x) => 1 / Math.sin(x))),
  circular('cot', 'Cotangent, cos/sin', 'cot(45°) = 1', trig.cot, (x) => 1 / Math.tan(x)),
  inverse('sin', 'sine', 'asin(0.5) ≈ 0.5235987755982989', trig.asin, Math.asin),
  inverse('cos', 'cosine', 'acos(0) to deg = 90°', trig.acos, Math.acos),
  inverse('tan', 'tangent', 'atan(1) to deg = 45°', trig.atan, Math.atan),
  inverse('sec', 'secant', 'asec(2) to deg = 60°', trig.asec, (x) => Math.acos(1 / x)),
  inverse('csc', 'cosecant', 'acsc(2) to deg = 30°', trig.acsc, (x) => Math.asin(1 / x)),
  inverse('cot', 'cotangent', 'acot(-1) to deg = -45°', trig.acot, (x) => Math.atan(1 / x)),
  { ...row('atan2(y, x)', 'The angle of the point (x, y)', 'atan2(1, -1) to deg = 135°', toAngle(atan2), Math.atan2), angles: 'gives' },
  hyperbolic('sinh', 'Hyperbolic sine', 'sinh(1) ≈ 1.175201193643801', trig.sinh, Math.sinh),
  hyperbolic('cosh', 'Hyperbolic cosine', 'cosh(0) = 1', trig.cosh, Math.cosh),
  hyperbolic('tanh', 'Hyperbolic tangent', 'tanh(1) ≈ 0.7615941559557649', trig.tanh, Math.tanh),
  hyperbolic('sech', 'Hyperbolic secant', 'sech(0) = 1', (x) => divide(ONE, trig.cosh(x)), (x) => 1 / Math.cosh(x)),
  hyperbolic('csch', 'Hyperbolic cosecant', 'csch(1) ≈ 0.8509181282393215', (x) => divide(ONE, trig.sinh(x)), (x) => 1 / Math.sinh(x)),
  hyperbolic('coth', 'Hyperbolic cotangent', 'coth(1) ≈ 1.313035285499331', (x) => divide(ONE, trig.tanh(x)), (x) => 1 / Math.tanh(x)),
  hyperbolic('asinh', 'Inverse of sinh', 'asinh(1) ≈ 0.8813735870195430', trig.asinh, Math.asinh),
  hyperbolic('acosh', 'Inverse of cosh', 'acosh(1) = 0', trig.acosh, Math.acosh),
  hyperbolic('atanh', 'Inverse of tanh', 'atanh(0.5) ≈ 0.5493061443340548', trig.atanh, Math.atanh),
  hyperbolic('asech', 'Inverse of sech', 'asech(1) = 0', (x) => trig.acosh(divide(ONE, x)), (x) => Math.acosh(1 / x)),
  hyperbolic('acsch', 'Inverse of csch', 'acsch(1) ≈ 0.8813735870195430', (x) => trig.asinh(divide(ONE, x)), (x) => Math.asinh(1 / x)),
  hyperbolic('acoth', 'Inverse of coth', 'acoth(2) ≈ 0.5493061443340548', (x) => trig.atanh(divide(ONE, x)), (x) => Math.atanh(1 / x)),
  row('gamma(x)', 'The gamma function, (x − 1)!', 'gamma(5) = 24', onNumbers(gamma), quickGamma),
  also(['fact'], row('factorial(n)', 'The same as n!', 'factorial(5) = 120', onNumbers(factorial), (n) => quickGamma(n + 1))),
  also(['choose', 'comb'], row('nCr(n, r)', 'Ways to choose r of n', 'nCr(49, 6) = 13,983,816', onWholeNumbers(combinations))),
  also(['perm'], row('nPr(n, r)', 'Ways to line up r of n', 'nPr(10, 3) = 720', onWholeNumbers(permutations))),
  also(['hcf', 'gcf'], row('gcd(a, …)', 'Greatest common divisor', 'gcd(12, 18) = 6', onWholeNumbers((...all) => integer(all.reduce((a, b) => gcd(a, b), 0n))))),
  row('lcm(a, …)', 'Least common multiple', 'lcm(4, 6) = 12', onWholeNumbers((...all) => integer(all.reduce(leastCommonMultiple, 1n)))),
  row('min(a, …)', 'The smallest', 'min(3, -1, 2) = -1', keepingUnit((all) => all.reduce((a, b) => extreme(-1, a, b))), Math.min),
  row('max(a, …)', 'The largest', 'max(1 mi, 2 km) ≈ 1.242742384474668 mi', keepingUnit((all) => all.reduce((a, b) => extreme(1, a, b))), Math.max),
  row('sum(a, …)', 'The total', 'sum(1, 2, 3.5) = 6.5', keepingUnit(total), quickSum),
  also(['mean', 'average'], row('avg(a, …)', 'The mean', 'avg(2, 4, 9) = 5', keepingUnit(mean), (...all) => quickSum(...all) / all.length)),
  row('median(a, …)', 'The middle value', 'median(7, 1, 4, 2) = 3', keepingUnit(median)),
  also(['stddev', 'std'], row('stdev(a, b, …)', 'Standard deviation of a sample', 'stdev(1, 4, 7) = 3', (args) => ({ real: deviation(inFirstUnit(args)), units: differenceUnits(first(args).units) }))),
  row('stats(a, …)', 'The mean, with count, sum, median, deviation and order', 'stats(9, 2, 4) = 5', stats),
  { signature: 'if(condition, then, otherwise)', description: 'One of two values; only that one is computed', example: ['if(2 > 1, 10, 20)', '= 10'], choose: (argument) => argument(signOf(argument(0).real) === 0 ? 2 : 1) },
  also(['rand'], row('random([low], [high])', 'A whole number, both ends included; with no ends, from 0 to 1', 'random(6, 6) = 6', random)),
];

export const FUNCTIONS: NamedEntry[] = ROWS.map(named);

const BY_NAME = new Map(
  FUNCTIONS.flatMap((entry) => [entry.name, ...(entry.aliases ?? [])].map((name) => [name.toLowerCase(), entry])),
);

/** By its name or an alias, in lower case. */
export const findFunction = (name: string): NamedEntry | undefined => BY_NAME.get(name);

export const CONSTANTS = new Map<string, Real>([
  ['pi', PI],
  ['e', E],
  ['tau', fraction(2n, 1n, 1)],
]);
