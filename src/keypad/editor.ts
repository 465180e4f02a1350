// The machine of the two keypads that edit an expression. A dialect supplies what differs between them.
import { type Budget, LEAST_BUDGET, withinBudget } from '../math/budget.js';
import { attempt, CalcError } from '../math/errors.js';
import type { Base } from '../math/format/forms.js';
import type { Format } from '../math/format/number.js';
import { type NumberStyle, styled } from '../math/format/style.js';
import { type Angle, otherAngle } from '../math/functions/entry.js';
import type { WordSize } from '../math/numbers/words.js';
import { encodeValue } from '../math/units/codec.js';
import { changesOfResult } from './changes.js';
import { backspace, finishedPart, insert, moveCursor, withTokens } from './editing.js';
import type { Key } from './keys.js';
import { addToMemory, clearMemory } from './memory.js';
import { fitsWord, lossNotes, PROGRAMMER, reshape, toWord } from './programmer.js';
import { reopened, reworked } from './reopen.js';
import { SCIENTIFIC } from './scientific.js';
import type { Display, Editor, Programmer, Result, Scientific, Step, UserContext } from './state.js';
import { digitsText, kindOf, openBrackets, type Spelling, spell, type Token, tokenOf } from './tokens.js';
import { recall } from './values.js';

type Lines = Pick<Display, 'line' | 'notes' | 'panel'>;

export interface Dialect<E extends Editor> {
  evaluate(editor: E, tokens: readonly Token[]): Result;
  spelling(editor: E, style: NumberStyle): Spelling;
  lines(editor: E, result: Result, format: Format, isResult: boolean): Lines;
  /** The panel while there is no value. */
  blankPanel?(editor: E): string[];
  /** The note that always shows. */
  status(editor: E): string;
}

/** A preview never goes to the worker: past this it gives way, and `=` does the work. */
const PREVIEW_BUDGET: Budget = { cost: 8000, milliseconds: 30 };

const dialectOf = (editor: Editor): Dialect<Editor> => (editor.mode === 'scientific' ? SCIENTIFIC : PROGRAMMER);

const isBareNumber = (tokens: readonly Token[]): boolean => tokens.every((token) => kindOf(token) === 'digit');

function evaluateTokens(editor: Editor, tokens: readonly Token[]): Result {
  return dialectOf(editor).evaluate(editor, tokens.length > 0 ? tokens : ['0']);
}

/** The result, or the value that the preview shows. */
export const editorResult = (editor: Editor): Result =>
  editor.result ?? evaluateTokens(editor, finishedPart(editor.tokens));

/** The expression with its brackets closed. */
function closedText(editor: Editor, style: NumberStyle): string {
  return spell(editor.tokens, dialectOf(editor).spelling(editor, style)) + ')'.repeat(openBrackets(editor.tokens));
}

export function finished<E extends Editor>(editor: E): E {
  return { ...editor, cursor: editor.tokens.length, result: evaluateTokens(editor, editor.tokens) };
}

function finish(editor: Editor, { format }: UserContext): Step<Editor> {
  if (editor.result || editor.tokens.length === 0) return { keypad: editor };
  const keypad = finished(editor);
  const result = editorResult(keypad);
  const { line } = dialectOf(keypad).lines(keypad, result, format, true);
  const expression = isBareNumber(keypad.tokens) ? '' : closedText(keypad, format.style);
  return { keypad, changes: changesOfResult(expression, line, result.value) };
}

function pressProgrammer(keypad: Programmer, key: Key, context: UserContext): Step<Editor> | undefined {
  const [setting, size] = key.split('-');
  if (setting === 'base') return reshape(keypad, { base: Number(size) as Base });
  if (setting === 'bits') return reshape(keypad, { bits: Number(size) as WordSize });
  if (key === 'signed' || key === 'unsigned') return reshape(keypad, { isUnsigned: key === 'unsigned' });
  if (key === 'ans') {
    const { value, losses } = toWord(recall(context.stored.ans, context), keypad);
    return { keypad: insert(keypad, value), notes: lossNotes(losses, keypad) };
  }
  const token = tokenOf(key);
  if (token === undefined || kindOf(token) !== 'digit') return undefined;
  // This keypad has no implied product, so a digit takes the place of a value before it.
  const typed = insert(!keypad.result && kindOf(keypad.tokens.at(-1)) === 'value' ? backspace(keypad) : keypad, token);
  return fitsWord(typed) ? { keypad: typed } : { keypad, notes: [`That digit does not fit in ${keypad.bits} bits`] };
}

function switchAngle(before: Scientific, angle: Angle): Step<Editor> {
  const keypad = { ...before, angle };
  const { result, tokens, cursor } = keypad;
  if (angle === before.angle) return { keypad, changes: { angle } };
  if (!result?.typed) return { keypad: withTokens(keypad, tokens, cursor), changes: { angle } };
  const value = attempt(() => reworked(result, angle));
  // The sum has no value in this unit, so it is opened to be edited.
  if (value instanceof CalcError) return { keypad: withTokens(keypad, reopened(before).tokens), changes: { angle } };
  return {
    keypad: { ...keypad, tokens: [value], result: { ...result, value } },
    changes: { angle, ans: encodeValue(value) },
  };
}

function pressScientific(keypad: Scientific, key: Key, context: UserContext): Step<Editor> | undefined {
  if (key === 'angle') return switchAngle(keypad, otherAngle(keypad.angle));
  if (key === 'degrees' || key === 'radians') return switchAngle(keypad, key);
  if (key === 'memory-clear') return { keypad, changes: clearMemory(context) };
  if (key === 'memory-recall') return { keypad: insert(keypad, recall(context.memory, context)) };
  if (key === 'memory-add' || key === 'memory-subtract') {
    const done = keypad.result ? keypad : finished(keypad);
    return { keypad: done, changes: addToMemory(key, editorResult(done).value, context) };
  }
  const reopens = keypad.result?.typed && (key === 'backspace' || key === 'left' || key === 'right');
  return reopens ? pressEditor(reopened(keypad), key, context) : undefined;
}

/** Throws a CalcError if the key fails, which leaves the expression as it was. */
export function pressEditor(editor: Editor, key: Key, context: UserContext): Step<Editor> {
  const own =
    editor.mode === 'programmer' ? pressProgrammer(editor, key, context) : pressScientific(editor, key, context);
  if (own) return own;
  if (key === 'equals') return finish(editor, context);
  if (key === 'clear') return { keypad: withTokens(editor, []) };
  if (key === 'backspace') return { keypad: backspace(editor) };
  if (key === 'left' || key === 'right') return { keypad: moveCursor(editor, key === 'left' ? -1 : 1) };
  const token = key === 'ans' ? recall(context.stored.ans, context) : tokenOf(key);
  return { keypad: token === undefined ? editor : insert(editor, token) };
}

/** While an expression is under way a failure is only a note: `1 ÷ 0` may yet become `1 ÷ 0.5`. */
function preview(editor: Editor, { format, isThrottled }: UserContext): Lines {
  const lines = withinBudget(isThrottled ? LEAST_BUDGET : PREVIEW_BUDGET, () =>
    attempt(() => dialectOf(editor).lines(editor, editorResult(editor), format, false)),
  );
  if (!lines || lines instanceof CalcError)
    return {
      line: '…',
      notes: [lines?.message ?? 'Press = for the value'],
      panel: dialectOf(editor).blankPanel?.(editor),
    };
  // An entry shows as typed. One on the programmer keypad shows as the word that it makes.
  if (editor.mode === 'programmer' || editor.tokens.length === 0 || !isBareNumber(editor.tokens)) return lines;
  return { ...lines, line: digitsText(editor.tokens).replace(/^[\d.]+/, (digits) => styled(digits, format.style)) };
}

export function displayEditor(editor: Editor, context: UserContext): Display {
  const { format } = context;
  const dialect = dialectOf(editor);
  const { tokens, cursor, result } = editor;
  const { line, notes, panel } = result ? dialect.lines(editor, result, format, true) : preview(editor, context);
  const expression = result
    ? `${result.label ?? (closedText(editor, format.style) || '0')} =`
    : spell(tokens, dialect.spelling(editor, format.style), cursor);
  return { expression, line, panel, notes: [...notes, dialect.status(editor)] };
}

/** The expression, as it could be typed. */
export function editorInput(editor: Editor, style: NumberStyle): string {
  const text = spell(editor.tokens, dialectOf(editor).spelling(editor, style));
  // In `log(1,5)` the comma would part two arguments.
  return style.decimal === ',' ? text.replaceAll('log(', 'log10(').replace(/,(?!\d)/g, '') : text;
}
