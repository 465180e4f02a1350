// The shape of a row of the function table, and the ways a row can treat units and angles.
import { CalcError } from '../errors.js';
import { divide, multiply } from '../numbers/arithmetic.js';
import { fraction } from '../numbers/exact.js';
import { isRational, type Real, ZERO } from '../numbers/real.js';
import { wholeNumber } from '../numbers/rounding.js';
import type { Losses } from '../numbers/words.js';
import type { Arity } from '../syntax/tree.js';
import { describeDimension } from '../units/dimensions.js';
import { convert, dimensionOf, isAngle, plain, plainReal, single, type Units, type Value } from '../units/quantity.js';

export const ANGLES = ['radians', 'degrees'] as const;
export type Angle = (typeof ANGLES)[number];

export const angleName = (angle: Angle): string => (angle === 'degrees' ? 'Degrees' : 'Radians');
export const otherAngle = (angle: Angle): Angle => (angle === 'degrees' ? 'radians' : 'degrees');
export const unitsOfAngle = (angle: Angle): Units => single(angle === 'degrees' ? 'degree' : 'radian');

/** What an evaluation found out on the way, for the notes. */
export interface Trace {
  /** `ambiguous`: the user may well have meant the other unit, as in sin(30). */
  angle?: 'used' | 'ambiguous';
  isRandom?: boolean;
  losses?: Losses;
  /** The arguments of `stats`. */
  sample?: Value[];
}

export interface Call {
  name: string;
  angle: Angle;
  trace: Trace;
}

export type Run = (args: Value[], call: Call) => Value;

export type FunctionEntry = {
  /** The name and its parameters. `[x]` is optional, and `…` repeats. */
  signature: string;
  description: string;
  /** An input, and its value line. */
  example: [string, string];
  aliases?: string[];
  /** The same function on doubles, for drawing. Without it the engine is used. */
  quick?: (...args: number[]) => number;
  /** Whether `quick` takes or gives radians. */
  angles?: 'takes' | 'gives';
} & (
  | { run: Run }
  /** For a function that must not evaluate all of its arguments. */
  | { choose: (argument: (index: number) => Value) => Value }
);

export type NamedEntry = FunctionEntry & { name: string; arity: Arity };

export function named(entry: FunctionEntry): NamedEntry {
  const [name = '', list = ''] = entry.signature.slice(0, -1).split('(');
  const parameters = list.split(', ');
  const min = parameters.filter((parameter) => !/^[[…]/.test(parameter)).length;
  return { ...entry, name, arity: { min, max: list.endsWith('…') ? Number.POSITIVE_INFINITY : parameters.length } };
}

/** The arity check has made sure that it is there. */
export const first = (args: Value[]): Value => args[0] ?? plain(ZERO);

export const onNumbers =
  (compute: (...args: Real[]) => Real): Run =>
  (args, { name }) =>
    plain(compute(...args.map((arg) => plainReal(arg, name))));

export const onWholeNumbers =
  (compute: (...args: bigint[]) => Real): Run =>
  (args, { name }) =>
    plain(compute(...args.map((arg) => wholeNumber(plainReal(arg, name), name))));

export const inFirstUnit = (args: Value[]): Real[] => args.map((arg) => convert(arg, first(args).units, 'mix').real);

/** The arguments are brought to the unit of the first, which the result keeps. */
export const keepingUnit =
  (compute: (values: Real[]) => Real): Run =>
  (args) => ({ real: compute(inFirstUnit(args)), units: first(args).units });

const ONE_DEGREE = fraction(1n, 180n, 1);

export const ofAngle =
  (compute: (radians: Real) => Real): Run =>
  (args, { name, angle, trace }) => {
    const value = first(args);
    if (isAngle(value.units)) return plain(compute(convert(value, single('radian')).real));
    if (value.units.length > 0) {
      throw new CalcError('units', `${name} needs an angle, not ${describeDimension(dimensionOf(value.units))}`);
    }
    const looksLikeDegrees = isRational(value.real) && value.real.numerator !== 0n;
    const looksLikeRadians = value.real.kind === 'exact' && value.real.pi !== 0;
    if (looksLikeDegrees || (looksLikeRadians && angle === 'degrees')) trace.angle = 'ambiguous';
    trace.angle ??= 'used';
    return plain(compute(angle === 'degrees' ? multiply(value.real, ONE_DEGREE) : value.real));
  };

export const toAngle =
  (compute: (...args: Real[]) => Real): Run =>
  (args, call) => {
    const radians = onNumbers(compute)(args, call);
    call.trace.angle ??= 'used';
    return call.angle === 'degrees' ? plain(divide(radians.real, ONE_DEGREE)) : radians;
  };
