// One key on any keypad, and the keys that they all share.
import { attempt, CalcError } from '../math/errors.js';
import { ZERO } from '../math/numbers/real.js';
import { encodeValue } from '../math/units/codec.js';
import { plain, type Value } from '../math/units/quantity.js';
import { editorResult, pressEditor } from './editor.js';
import type { Key } from './keys.js';
import { accepts } from './layouts.js';
import { toWord } from './programmer.js';
import { pressStandard, standardResult, standardValue } from './standard.js';
import { blankKeypad, isMode, type Keypad, type Mode, type Step, type Typed, type UserContext } from './state.js';
import { kept } from './values.js';

/** Shows `value` as a finished result, from which the next key goes on. */
export function withResult(keypad: Keypad, value: Value, label?: string, typed?: Typed): Step {
  if (keypad.mode === 'standard') return { keypad: standardResult(kept(value), label ?? '', undefined, typed) };
  const result = keypad.mode === 'programmer' ? toWord(value, keypad) : { value: kept(value) };
  // What is shown is what is kept, so a value that had to be cut becomes ans.
  const changes = Object.keys(result.losses ?? {}).length > 0 ? { ans: encodeValue(result.value) } : undefined;
  return { keypad: { ...keypad, tokens: [result.value], cursor: 1, result: { ...result, label, typed } }, changes };
}

/** Undefined if the keypad is blank, or shows an error. */
function shownValue(keypad: Keypad): Value | undefined {
  if (keypad.mode !== 'standard') return keypad.tokens.length > 0 ? editorResult(keypad).value : undefined;
  return keypad.phase === 'error' || (keypad.phase === 'entry' && /^0?$/.test(keypad.text))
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
  if (!(step instanceof CalcError)) return { ...step, changes: { ...step.changes, mode } };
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
