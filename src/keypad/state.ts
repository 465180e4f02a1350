// What a keypad holds. All of it is plain data that is never changed in place, so it can go to the worker.
import type { Context } from '../math/calculate.js';
import type { Problem } from '../math/errors.js';
import type { Base } from '../math/format/forms.js';
import type { Angle } from '../math/functions/entry.js';
import type { Losses, Word } from '../math/numbers/words.js';
import type { Definition } from '../math/scope.js';
import type { Value } from '../math/units/quantity.js';
import type { Changes } from './changes.js';
import type { Token } from './tokens.js';

export const MODES = ['standard', 'scientific', 'programmer'] as const;
export type Mode = (typeof MODES)[number];

export const isMode = (text: unknown): text is Mode => MODES.includes(text as Mode);

export type Operator = '+' | '-' | '*' | '/';

/** The left side that waits for its right, or the right side that another `=` would use again. */
export interface Held {
  side: 'left' | 'right';
  operator: Operator;
  value: Value;
  /** Of a left side, once the sum has had a `+` or a `−`. */
  terms?: Terms | undefined;
}

/** The sum so far as precedence would have it: the terms that are finished, and the one under way. */
export interface Terms {
  finished: Value;
  current: Value;
}

/** `sign`: `±` came before any digit. `share`: `%` made it a share of the left side. */
export type Origin = 'sign' | 'share';

/** A sum that came in through the form. */
export interface Typed {
  /** What the form holds when it is opened again. */
  input: string;
  /** The values that the `≈` operands of `input` stand for, in order. */
  rounded: Value[];
  /** The expression in the plain style. Undefined if working it out again could give another value. */
  source: string | undefined;
  /** The names in `source`, as they were. */
  given: Definition[];
}

/**
 * A `label` tells how the value came about. It is only for show, and is not in the snapshot.
 * An entry's text is empty until a digit is pressed.
 */
export type Standard = { mode: 'standard' } & (
  | { phase: 'entry'; text: string; held: Held | undefined }
  | { phase: 'operand'; value: Value; label: string; held: Held | undefined; origin?: Origin | undefined }
  | { phase: 'result'; value: Value; label: string; held: Held | undefined; typed?: Typed | undefined }
  | { phase: 'operator'; held: Held }
  | { phase: 'error'; problem: Problem; label: string }
);

export interface Result {
  value: Value;
  /** How typed input was read, if that is where the result came from. */
  label?: string | undefined;
  typed?: Typed | undefined;
  losses?: Losses | undefined;
}

interface Editing {
  tokens: readonly Token[];
  cursor: number;

  /** Present from `=` until the next edit. */
  result: Result | undefined;
}

export type Scientific = Editing & { mode: 'scientific'; angle: Angle };
export type Programmer = Editing & Word & { mode: 'programmer'; base: Base };
export type Editor = Scientific | Programmer;
export type Keypad = Standard | Editor;

/** All that a press depends on besides the keypad. */
export interface UserContext extends Context {
  memory: string | undefined;
  /** False while `angle` is only the default. */
  isAngleChosen: boolean;
  /** Set for a user who has had their share of time: only the cheapest previews are made. */
  isThrottled?: boolean;
}

/** What a key did. */
export interface Step<K extends Keypad = Keypad> {
  keypad: K;
  changes?: Changes | undefined;
  /** These two show once, and are not part of the keypad. */
  notes?: string[] | undefined;
  problem?: Problem | undefined;
}

export interface Display {
  expression: string;
  /** The value line, unless there is a problem. */
  line: string;
  notes: string[];
  /** Lines that always stand between the value line and the notes. */
  panel?: string[] | undefined;
  problem?: Problem | undefined;
}

export const BLANK_STANDARD: Standard = { mode: 'standard', phase: 'entry', text: '', held: undefined };
const BLANK_EDITING: Editing = { tokens: [], cursor: 0, result: undefined };

export function blankKeypad(mode: Mode, angle: Angle): Keypad {
  if (mode === 'standard') return BLANK_STANDARD;
  return mode === 'scientific'
    ? { mode, angle, ...BLANK_EDITING }
    : { mode, base: 10, bits: 64, isUnsigned: false, ...BLANK_EDITING };
}

export const typedOf = (keypad: Keypad): Typed | undefined =>
  keypad.mode !== 'standard' ? keypad.result?.typed : keypad.phase === 'result' ? keypad.typed : undefined;

/** The computed values that the keypad shows, from left to right. */
export function valuesOf(keypad: Keypad): Value[] {
  if (keypad.mode !== 'standard') {
    const values = keypad.tokens.filter((token) => typeof token !== 'string');
    return keypad.result ? [...values, keypad.result.value] : values;
  }
  if (keypad.phase === 'error') return [];
  const values = 'value' in keypad ? [keypad.value] : [];
  if (!keypad.held) return values;
  return keypad.held.side === 'left' ? [keypad.held.value, ...values] : [...values, keypad.held.value];
}
