// One key on any keypad, and the keys that they all share.
import { attempt, CalcError } from '../math/errors.js';
import { ZERO } from '../math/numbers/real.js';
import { plain, type Value } from '../math/units/quantity.js';
import { editorResult, pressEditor } from './editor.js';
import type { Key } from './keys.js';
import { accepts } from './layouts.js';
import { toWord } from './programmer.js';
import { pressStandard, standardResult, standardValue } from './standard.js';
import { blankKeypad, isMode, type Keypad, type Mode, type Step, type UserContext } from './state.js';
import { kept } from './values.js';

/** Shows `value` as a finished result, from which the next key goes on. */
export function withResult(keypad: Keypad, value: Value, label?: string): Step {
  if (keypad.mode === 'standard') return { keypad: standardResult(kept(value), label ?? '') };
  const landed = keypad.mode === 'programmer' ? toWord(value, keypad.bits) : { value: kept(value), notes: [] };
  // The label would claim that the expression equals what is left of its value.
  const result = { value: landed.value, label: landed.notes.length === 0 ? label : undefined };
  return { keypad: { ...keypad, tokens: [landed.value], cursor: 1, result }, notes: landed.notes };
}

/** Undefined if the keypad is blank, or shows an error. */
function shownValue(keypad: Keypad): Value | undefined {
  if (keypad.mode !== 'standard') return keypad.tokens.length > 0 ? editorResult(keypad).value : undefined;
  return keypad.phase === 'error' || (keypad.phase === 'entry' && keypad.text === '0')
    ? undefined
    : standardValue(keypad);
}

function changeMode(keypad: Keypad, mode: Mode, { angle }: UserContext): Step {
  if (keypad.mode === mode) return { keypad, changes: { mode } };
  const blank = blankKeypad(mode, angle);
  const step = attempt(() => {
    const value = shownValue(keypad);
    return value ? withResult(blank, value) : { keypad: blank };
  });
  if (!(step instanceof CalcError)) return { ...step, changes: { mode } };
  const notes = [`The value could not be carried over. ${step.message}`];
  return { ...withResult(blank, plain(ZERO)), notes, changes: { mode } };
}

/** A key that fails leaves the keypad as it was, unless the keypad's own rules say otherwise. */
export function press(keypad: Keypad, key: Key, context: UserContext): Step {
  if (!accepts(keypad, key)) return { keypad };
  if (isMode(key)) return changeMode(keypad, key, context);
  const step = attempt(() =>
    keypad.mode === 'standard' ? pressStandard(keypad, key, context) : pressEditor(keypad, key, context),
  );
  return step instanceof CalcError
    ? { keypad, problem: { code: step.code, message: step.message, hint: step.hint } }
    : step;
}
