// The kinds of value. Each is plain tagged data, since it crosses to the worker and into Redis.
// A kind has its shape here, its rules in a file beside this one, and its format in text/present.ts.

import type { Message } from '../message.js';
import type { BitOperator } from '../numbers/bits.js';
import type { Real } from '../numbers/real.js';
import type { Losses } from '../numbers/words.js';
import type { Units } from '../units/units.js';

export interface Quantity {
  kind: 'number';
  real: Real;
  units: Units;
}

export interface Truth {
  kind: 'truth';
  isTrue: boolean;
}

export type Value = Quantity | Truth;
export type KindName = Value['kind'];
export type ValueOf<K extends KindName> = Extract<Value, { kind: K }>;

/** `+%` and `-%` change the left side by a percentage; their right side is a `%` node. */
export type BinaryOperator =
  '+' | '-' | '+%' | '-%' | '*' | '/' | 'mod' | 'div' | 'of' | '^' | '&&' | '||' | BitOperator;
/** `¬` is the logical not that is written `!a`. */
export type UnaryOperator = '-' | 'not' | '¬' | '!' | '%';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

export const ANGLES = ['radians', 'degrees'] as const;
export type Angle = (typeof ANGLES)[number];

/** What an evaluation found out on the way, for the notes. */
export interface Trace {
  /** `ambiguous`: the user may well have meant the other unit, as in sin(30). */
  angle?: 'used' | 'ambiguous';
  isRandom?: boolean;
  losses?: Losses;
  /** The arguments of `stats`. */
  sample?: Quantity[];
  /** What a function has to say of its result, such as that it is only probable. */
  notes?: Message[];
}

/** All that an operation depends on besides its operands. */
export interface Conditions {
  angle: Angle;
  trace: Trace;
}

/** One row of the operator table. */
export interface Overload {
  left: KindName;
  operators: readonly BinaryOperator[];
  right: KindName;
  /** Undefined passes these operands on, as if the row were not there. */
  apply(a: never, b: never, operator: BinaryOperator, conditions: Conditions): Value | undefined;
}

export const overload = <L extends KindName, R extends KindName>(
  left: L,
  operators: readonly BinaryOperator[],
  right: R,
  apply: (a: ValueOf<L>, b: ValueOf<R>, operator: BinaryOperator, conditions: Conditions) => Value | undefined,
): Overload => ({ left, operators, right, apply });

/** The rules of one kind of value. */
export interface Kind<V extends Value> {
  overloads: Overload[];
  unary?: Partial<Record<UnaryOperator, (value: V, conditions: Conditions) => Value>>;
  /** The value as a number, which is tried wherever its own kind has no rule. */
  promote?(value: V): Quantity;
  /** Its stored form, which must not start as another kind's does. Released forms only ever gain cases. */
  encode(value: V): string;
  /** Undefined if the text is not of this kind. */
  decode(text: string): V | undefined;
}
