// Typing into a keypad: the text that its form starts with, and how the answer lands.

import { type Answer, calculate } from '../math/calculate.js';
import { attempt, CalcError } from '../math/errors.js';
import { type NumberStyle, PLAIN_STYLE, ungrouped } from '../math/format/style.js';
import { decodeStored } from '../math/scope.js';
import { print, printStatement } from '../math/syntax/print.js';
import { descendants } from '../math/syntax/tree.js';
import { encodeValue } from '../math/units/codec.js';
import type { Value } from '../math/units/quantity.js';
import { changesOfAnswer, changesOfResult } from './changes.js';
import { editorInput } from './editor.js';
import { withResult } from './press.js';
import { lossNotes } from './programmer.js';
import { standardInput } from './standard.js';
import { type Keypad, type Step, type Typed, typedOf, type UserContext, valuesOf } from './state.js';
import { operandText } from './values.js';

const ROUNDED_NAME = '_keypad';

/** A rounded operand in a form, with its unit if it has one. */
interface Rounded {
  name: string;
  text: string;
  value: Value;
}

export function inputOf(keypad: Keypad, style: NumberStyle): string {
  const typed = typedOf(keypad);
  if (typed) return typed.input;
  return keypad.mode === 'standard' ? standardInput(keypad, ungrouped(style)) : editorInput(keypad, ungrouped(style));
}

/** A rounded value that comes back from the form untouched stands for the keypad's own, with all its digits. */
function nameRounded(input: string, values: Value[], style: NumberStyle): { named: string; rounded: Rounded[] } {
  const known = values
    .map((value) => ({ value, text: operandText(value, style) }))
    .filter(({ text }) => text.includes('≈'));
  const rounded: Rounded[] = [];
  let named = '';
  for (let at = 0; at < input.length; ) {
    const alike = known.filter(
      ({ text }) =>
        input.startsWith(text, at) && !/^(\d|e-?\d)/.test(input.slice(at + text.length, at + text.length + 3)),
    );
    // Two values can round alike, and are then told apart by their order.
    const found = alike[rounded.filter(({ text }) => text === alike[0]?.text).length] ?? alike[0];
    const name = ROUNDED_NAME + rounded.length;
    if (found) rounded.push({ ...found, name });
    named += found ? `(${name})` : input.charAt(at);
    at += found?.text.length ?? 1;
  }
  return { named, rounded };
}

/** Any operand text in brackets, unless it is plain digits. */
const asTerm = (text: string): string => (/^≈?[\d.,]+$|^\([^()]*\)$|^π$/.test(text) ? text : `(${text})`);

/**
 * The sum as the form will hold it. A name that this very sum changes, as it does `ans`, is written as the value that it
 * had, so that sending the form again works from the same values.
 */
function typedFrom(input: string, { statement, used, result }: Answer, rounded: Rounded[], style: NumberStyle): Typed {
  const names = descendants(statement.body)
    .flatMap((node) => (node.kind === 'name' ? [node] : []))
    .sort((a, b) => a.start - b.start);
  const changing = used.filter(
    ({ name }) => (name === 'ans' || name === statement.head?.name) && names.some((node) => node.name === name),
  );
  const values = new Map(rounded.map(({ name, value }) => [name, value]));
  for (const definition of changing)
    if ('value' in definition) values.set(definition.name, decodeStored(definition.value));
  const written = new Map([...values].map(([name, value]) => [name, asTerm(operandText(value, style))]));
  return {
    input: changing.length > 0 ? printStatement(statement, style, written) : input,
    rounded: names.flatMap(({ name }) => values.get(name) ?? []),
    source: result?.isRandom ? undefined : print(statement.body, PLAIN_STYLE),
    given: used,
  };
}

function land(keypad: Keypad, input: string, context: UserContext): Step {
  const style = ungrouped(context.format.style);
  const { named, rounded } = nameRounded(input, typedOf(keypad)?.rounded ?? valuesOf(keypad), style);
  const answer = calculate(named, {
    ...context,
    stored: { ...context.stored, given: rounded.map(({ name, value }) => ({ name, value: encodeValue(value) })) },
    angle: keypad.mode === 'scientific' ? keypad.angle : context.angle,
    word: keypad.mode === 'programmer' ? keypad : undefined,
  });
  const { statement, result, remarks, defines } = answer;
  if (!result && rounded.length > 0) {
    throw new CalcError('syntax', 'A function cannot hold a rounded value', {
      hint: 'Put the value in a variable first.',
    });
  }
  if (!result) return { keypad, notes: [answer.line], changes: changesOfAnswer(answer) };
  const label = printStatement(statement, style, new Map(rounded.map(({ name, text }) => [name, asTerm(text)])));
  const step = withResult(keypad, result.value, label, typedFrom(input, answer, rounded, style));
  const notes = keypad.mode === 'programmer' ? [...lossNotes(result.losses, keypad), ...remarks] : remarks;
  return { keypad: step.keypad, notes, changes: { ...changesOfResult(label, answer.line, result.value), defines } };
}

/** A mistake leaves the keypad as it was, and so does a finished sum that comes back untouched. */
export function typeInto(keypad: Keypad, input: string, context: UserContext): Step {
  const isFinished = keypad.mode === 'standard' ? keypad.phase === 'result' : keypad.result !== undefined;
  if (isFinished && input.trim() === inputOf(keypad, context.format.style).trim()) return { keypad };
  const step = attempt(() => land(keypad, input, context));
  return step instanceof CalcError ? { keypad, problem: step.toProblem() } : step;
}
