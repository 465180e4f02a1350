// Typing into a keypad: the text that its form starts with, and how the answer lands.
import { type Answer, calculate } from '../math/calculate.js';
import { attempt, CalcError } from '../math/errors.js';
import { type NumberStyle, ungrouped } from '../math/format/style.js';
import type { Definition } from '../math/scope.js';
import { encodeValue } from '../math/units/codec.js';
import { changesOfAnswer, changesOfResult } from './changes.js';
import { editorInput } from './editor.js';
import { withResult } from './press.js';
import { PROGRAMMER } from './programmer.js';
import { standardInput } from './standard.js';
import { type Keypad, type Step, type UserContext, valuesOf } from './state.js';
import { operandText } from './values.js';
import { evaluateWords, isWordArithmetic } from './words.js';

export function inputOf(keypad: Keypad, style: NumberStyle): string {
  return keypad.mode === 'standard' ? standardInput(keypad, ungrouped(style)) : editorInput(keypad, ungrouped(style));
}

/** A rounded value that comes back from the form untouched stands for the keypad's own, with all its digits. */
function calculateOn(keypad: Keypad, input: string, context: UserContext): Answer {
  const rounded = valuesOf(keypad)
    .map((value, at) => ({ value, name: `_keypad${at}`, text: operandText(value, ungrouped(context.format.style)) }))
    .filter(({ text }) => text.includes('≈') && input.includes(text));
  const exactInput = rounded.reduce(
    (whole, { name, text }) =>
      whole.split(text).reduce((done, next) => done + (/^[\de]/.test(next) ? text : `(${name})`) + next),
    input,
  );
  const own: Definition[] = rounded.map(({ name, value }) => ({ name, value: encodeValue(value) }));
  const stored = { ...context.stored, definitions: [...own, ...context.stored.definitions] };
  const angle = keypad.mode === 'scientific' ? keypad.angle : context.angle;
  const answer = calculate(exactInput, { ...context, stored, angle });
  if (answer.defines && 'body' in answer.defines && exactInput !== input) {
    throw new CalcError('syntax', 'A function cannot hold a rounded value', {
      hint: 'Put the value in a variable first.',
    });
  }
  return {
    ...answer,
    reading: rounded.reduce((whole, { name, text }) => whole.replaceAll(name, text), answer.reading),
  };
}

function land(keypad: Keypad, input: string, context: UserContext): Step {
  const answer = calculateOn(keypad, input, context);
  const { reading, result, defines, remarks } = answer;
  if (!result) return { keypad, notes: [answer.line], changes: changesOfAnswer(answer) };
  if (keypad.mode === 'programmer' && !defines && isWordArithmetic(result.tree)) {
    const word = evaluateWords(result.tree, keypad.bits);
    const { line } = PROGRAMMER.lines(keypad, word, context.format, true);
    const landed = { ...keypad, tokens: [word.value], cursor: 1, result: { ...word, label: reading } };
    return { keypad: landed, changes: changesOfResult(reading, line, word.value) };
  }
  const step = withResult(keypad, result.value, reading);
  return { ...step, notes: [...(step.notes ?? []), ...remarks], changes: changesOfAnswer(answer) };
}

/** A mistake leaves the keypad as it was. */
export function typeInto(keypad: Keypad, input: string, context: UserContext): Step {
  const step = attempt(() => land(keypad, input, context));
  return step instanceof CalcError ? { keypad, problem: step.toProblem() } : step;
}
