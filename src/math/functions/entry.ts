// The shape of a row of the function table, and the ways a row can treat units and angles.
import { CalcError } from '../errors.js';
import { type Message, message } from '../message.js';
import { divide, multiply } from '../numbers/arithmetic.js';
import { fraction } from '../numbers/exact.js';
import { isRational, type Real, ZERO } from '../numbers/real.js';
import { wholeNumber } from '../numbers/rounding.js';
import type { Arity } from '../syntax/tree.js';
import { describeDimension, dimensionOf, isAngle, single, type Units } from '../units/units.js';
import { convert, plain, plainReal, quantity } from '../values/quantity.js';
import type { Angle, Conditions, Quantity, Trace, Value } from '../values/value.js';

export const otherAngle = (angle: Angle): Angle => (angle === 'degrees' ? 'radians' : 'degrees');
export const unitsOfAngle = (angle: Angle): Units => single(angle === 'degrees' ? 'degree' : 'radian');

export interface CallContext extends Conditions {
  name: string;
}

export type Run = (args: Quantity[], call: CallContext) => Value;

interface Described {
  /** Its description is the message `function.<name>`. */
  name: string;
  parameters: string[];
  optional?: string[];
  /** Whether it takes any number of further values. */
  isVariadic?: boolean;
  /** An input, and its value line. */
  example: [input: string, line: string];
  aliases?: string[];
}

export interface ComputedFunction extends Described {
  run: Run;
  /** The same function on doubles, for drawing. Without it exact arithmetic is used. */
  float?: (...args: number[]) => number;
  /** Whether `float` takes or gives radians. */
  angles?: 'takes' | 'gives';
}

/** `if` has no `run`: the walk works out only the branch that it takes. */
export type FunctionEntry = ComputedFunction | Described;

export const arityOf = ({ parameters: { length }, optional = [], isVariadic }: FunctionEntry): Arity => ({
  min: length,
  max: isVariadic ? Number.POSITIVE_INFINITY : length + optional.length,
});

/** `log(x, [base])`, `sum(a, …)` */
export const signatureOf = ({ name, parameters, optional = [], isVariadic }: FunctionEntry): string =>
  `${name}(${[...parameters, ...optional.map((one) => `[${one}]`), ...(isVariadic ? ['…'] : [])].join(', ')})`;

/** The arity check has made sure that it is there. */
export const first = (args: Quantity[]): Quantity => args[0] ?? plain(ZERO);

export const onNumbers =
  (compute: (...args: Real[]) => Real): Run =>
  (args, { name }) =>
    plain(compute(...args.map((arg) => plainReal(arg, name))));

export const onWholeNumbers =
  (compute: (...args: bigint[]) => Real): Run =>
  (args, { name }) =>
    plain(compute(...args.map((arg) => wholeNumber(plainReal(arg, name), name))));

export const inFirstUnit = (args: Quantity[]): Real[] =>
  args.map((arg) => convert(arg, first(args).units, 'mismatch.mix').real);

/** The arguments are brought to the unit of the first, which the result keeps. */
export const keepingUnit =
  (compute: (values: Real[]) => Real): Run =>
  (args) =>
    quantity(compute(inFirstUnit(args)), first(args).units);

const ONE_DEGREE = fraction(1n, 180n, 1);

export const ofAngle =
  (compute: (radians: Real) => Real): Run =>
  (args, { name, angle, trace }) => {
    const value = first(args);
    if (isAngle(value.units)) return plain(compute(convert(value, single('radian')).real));
    if (value.units.length > 0) {
      throw new CalcError(
        'units',
        message('call.needsAngleNot', { name, dimension: describeDimension(dimensionOf(value.units)) }),
      );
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
    const radians = plain(compute(...args.map((arg) => plainReal(arg, call.name))));
    call.trace.angle ??= 'used';
    return call.angle === 'degrees' ? plain(divide(radians.real, ONE_DEGREE)) : radians;
  };

const MAX_NOTES = 5;

export function addNote(trace: Trace, note: Message): void {
  trace.notes ??= [];
  if (trace.notes.length < MAX_NOTES) trace.notes.push(note);
}
