// The editing rules that the scientific and programmer keypads share.
import type { Editor } from './state.js';
import { EXPONENT_SIGN, endsOperand, kindOf, numberAround, type Token } from './tokens.js';

export const withTokens = <E extends Editor>(editor: E, tokens: readonly Token[], cursor = tokens.length): E => ({
  ...editor,
  tokens,
  cursor,
  result: undefined,
});

/** Replaces the tokens from `start` up to the cursor. */
function replace<E extends Editor>(editor: E, start: number, ...added: Token[]): E {
  return withTokens(editor, editor.tokens.toSpliced(start, editor.cursor - start, ...added), start + added.length);
}

function insertDigit<E extends Editor>(editor: E, digit: string): E {
  const { tokens, cursor } = editor;
  const [start, end] = numberAround(tokens, cursor);
  const number = tokens.slice(start, end).join('');
  if (digit === 'X') {
    if (number.includes('X')) return editor;
    return start === cursor ? replace(editor, cursor, '1', digit) : replace(editor, cursor, digit);
  }
  if (digit === '.') {
    if (number.includes('.') || tokens.slice(start, cursor).includes('X')) return editor;
    return start === cursor ? replace(editor, cursor, '0', '.') : replace(editor, cursor, '.');
  }
  return replace(editor, number === '0' && end === cursor ? start : cursor, digit);
}

/** An operator replaces those before it, but a minus after one is a sign. */
function insertInfix<E extends Editor>(editor: E, operator: string): E {
  const { tokens, cursor } = editor;
  let start = cursor;
  while (kindOf(tokens[start - 1]) === 'infix') start--;
  if (operator === '-' && tokens[cursor - 1] === 'X') return replace(editor, cursor, EXPONENT_SIGN);
  if (operator === '-') {
    const isAfterSign = tokens[cursor - 1] === '-' && !endsOperand(tokens[cursor - 2]);
    return isAfterSign ? editor : replace(editor, cursor, operator);
  }
  // An empty keypad shows 0, so that is what the operator follows.
  return start === 0 && cursor === tokens.length ? replace(editor, 0, '0', operator) : replace(editor, start, operator);
}

/** NOT has no meaning after an operand, so it goes in front of the one just entered. */
function insertPrefix<E extends Editor>(editor: E, operator: string): E {
  const { tokens, cursor } = editor;
  const start = kindOf(tokens[cursor - 1]) === 'value' ? cursor - 1 : numberAround(tokens, cursor)[0];
  return withTokens(editor, tokens.toSpliced(start, 0, operator), cursor + 1);
}

export function insert<E extends Editor>(before: E, token: Token): E {
  const kind = kindOf(token);
  const goesOn = kind === 'infix' || kind === 'postfix' || kind === 'prefix' || token === 'X';
  if (before.result && kind === 'close') return before;
  const editor = before.result ? withTokens(before, goesOn ? [before.result.value] : []) : before;
  if (typeof token === 'string') {
    if (kind === 'digit') return insertDigit(editor, token);
    if (kind === 'infix') return insertInfix(editor, token);
    if (kind === 'prefix') return insertPrefix(editor, token);
    if (kind === 'postfix' && editor.tokens.length === 0) return replace(editor, 0, '0', token);
  }
  return replace(editor, editor.cursor, token);
}

/** After `=` it reopens the expression. */
export function backspace<E extends Editor>(editor: E): E {
  return editor.result ? withTokens(editor, editor.tokens) : replace(editor, Math.max(0, editor.cursor - 1));
}

export function moveCursor<E extends Editor>(editor: E, steps: number): E {
  const { tokens, cursor } = editor;
  return withTokens(editor, tokens, Math.min(Math.max(cursor + steps, 0), tokens.length));
}

/** Without what still waits for an operand, so that `8 + sin(` has a preview. */
export function finishedPart(tokens: readonly Token[]): readonly Token[] {
  const isComplete = (token: Token): boolean => endsOperand(token) && token !== 'X' && token !== EXPONENT_SIGN;
  return tokens.slice(0, tokens.findLastIndex(isComplete) + 1);
}
