// What a keypad holds. All of it is plain data that is never changed in place, so it can go to the worker.
import type { Context } from '../math/calculate.js';
import type { Problem } from '../math/errors.js';
import type { Base } from '../math/format/forms.js';
import type { Angle } from '../math/functions/entry.js';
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
}

/** A `label` tells how the value came about. It is only for show, and is not in the snapshot. */
export type Standard = { mode: 'standard' } & (
  | { phase: 'entry'; text: string; held: Held | undefined }
  | { phase: 'operand' | 'result'; value: Value; label: string; held: Held | undefined }
  | { phase: 'operator'; held: Held }
  | { phase: 'error'; problem: Problem; label: string }
);

export interface Result {
  value: Value;
  /** How typed input was read, if that is where the result came from. */
  label?: string | undefined;
  isWrapped?: boolean;
}

interface Editing {
  tokens: readonly Token[];
  cursor: number;
  isSecond: boolean;
  /** Present from `=` until the next edit. */
  result: Result | undefined;
}

export type WordSize = 8 | 16 | 32 | 64;

export type Scientific = Editing & { mode: 'scientific'; angle: Angle };
export type Programmer = Editing & { mode: 'programmer'; base: Base; bits: WordSize };
export type Editor = Scientific | Programmer;
export type Keypad = Standard | Editor;

/** All that a press depends on besides the keypad. */
export interface UserContext extends Context {
  memory: string | undefined;
  /** False while `angle` is only the default. */
  isAngleChosen: boolean;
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
  problem?: Problem | undefined;
}

export const BLANK_STANDARD: Standard = { mode: 'standard', phase: 'entry', text: '0', held: undefined };
const BLANK_EDITING: Editing = { tokens: [], cursor: 0, isSecond: false, result: undefined };

export function blankKeypad(mode: Mode, angle: Angle): Keypad {
  if (mode === 'standard') return BLANK_STANDARD;
  return mode === 'scientific' ? { mode, angle, ...BLANK_EDITING } : { mode, base: 10, bits: 64, ...BLANK_EDITING };
}

/** Every computed value that the keypad holds. */
export function valuesOf(keypad: Keypad): Value[] {
  if (keypad.mode !== 'standard') {
    const values = keypad.tokens.filter((token) => typeof token !== 'string');
    return keypad.result ? [...values, keypad.result.value] : values;
  }
  if (keypad.phase === 'error') return [];
  const values = 'value' in keypad ? [keypad.value] : [];
  return keypad.held ? [...values, keypad.held.value] : values;
}
