// The pieces of an expression on the scientific and programmer keypads, and how they are written out.
import type { Value } from '../math/units/quantity.js';
import { isDigit, type Key } from './keys.js';

/** A digit, the code of a symbol, or a value that was computed earlier. */
export type Token = string | Value;

export type Kind = 'digit' | 'value' | 'constant' | 'infix' | 'prefix' | 'postfix' | 'open' | 'close';

interface SymbolRow {
  key: Key;
  kind: Kind;
  /** Both shown and parsed. */
  text: string;
}

/** The minus of an exponent is part of its number. */
export const EXPONENT_SIGN = 'N';

/** By the one-character code that stands for each in a snapshot: never change one. */
const SYMBOLS: Record<string, SymbolRow> = {
  '.': { key: 'point', kind: 'digit', text: '.' },
  X: { key: 'exponent', kind: 'digit', text: 'E' },
  [EXPONENT_SIGN]: { key: 'exponent', kind: 'digit', text: '-' },
  Q: { key: 'square', kind: 'postfix', text: '²' },
  '+': { key: 'add', kind: 'infix', text: ' + ' },
  '-': { key: 'subtract', kind: 'infix', text: ' − ' },
  '*': { key: 'multiply', kind: 'infix', text: ' × ' },
  '/': { key: 'divide', kind: 'infix', text: ' ÷ ' },
  '^': { key: 'power', kind: 'infix', text: '^' },
  '&': { key: 'and', kind: 'infix', text: ' AND ' },
  o: { key: 'or', kind: 'infix', text: ' OR ' },
  x: { key: 'xor', kind: 'infix', text: ' XOR ' },
  '<': { key: 'shift-left', kind: 'infix', text: ' << ' },
  '>': { key: 'shift-right', kind: 'infix', text: ' >> ' },
  m: { key: 'mod', kind: 'infix', text: ' mod ' },
  '~': { key: 'not', kind: 'prefix', text: 'NOT ' },
  '!': { key: 'factorial', kind: 'postfix', text: '!' },
  '%': { key: 'percent', kind: 'postfix', text: '%' },
  p: { key: 'pi', kind: 'constant', text: 'π' },
  e: { key: 'euler', kind: 'constant', text: 'e' },
  '(': { key: 'open-bracket', kind: 'open', text: '(' },
  ')': { key: 'close-bracket', kind: 'close', text: ')' },
  q: { key: 'sqrt', kind: 'open', text: '√(' },
  s: { key: 'sin', kind: 'open', text: 'sin(' },
  c: { key: 'cos', kind: 'open', text: 'cos(' },
  t: { key: 'tan', kind: 'open', text: 'tan(' },
  S: { key: 'asin', kind: 'open', text: 'asin(' },
  K: { key: 'acos', kind: 'open', text: 'acos(' },
  T: { key: 'atan', kind: 'open', text: 'atan(' },
  n: { key: 'ln', kind: 'open', text: 'ln(' },
  l: { key: 'log', kind: 'open', text: 'log(' },
};

const CODES = new Map(
  Object.entries(SYMBOLS)
    .reverse()
    .map(([code, { key }]) => [key, code]),
);

export const tokenOf = (key: Key): string | undefined => (isDigit(key) ? key : CODES.get(key));

export const keyOf = (code: string): Key | undefined => (isDigit(code) ? code : SYMBOLS[code]?.key);

export function kindOf(token: Token | undefined): Kind | undefined {
  if (typeof token !== 'string') return token && 'value';
  return SYMBOLS[token]?.kind ?? 'digit';
}

export const endsOperand = (token: Token | undefined): boolean =>
  ['digit', 'value', 'constant', 'postfix', 'close'].includes(kindOf(token) ?? '');

/** Digit tokens as they would be typed: `1.5E-3`. */
export const digitsText = (digits: readonly Token[]): string =>
  digits.join('').replaceAll('X', 'E').replaceAll(EXPONENT_SIGN, '-');

export const openBrackets = (tokens: readonly Token[]): number =>
  tokens.reduce(
    (open: number, token) => Math.max(0, open + Number(kindOf(token) === 'open') - Number(token === ')')),
    0,
  );

/** The ends of the number that touches position `at`. They are equal if there is none. */
export function numberAround(tokens: readonly Token[], at: number): [start: number, end: number] {
  let [start, end] = [at, at];
  while (kindOf(tokens[start - 1]) === 'digit') start--;
  while (kindOf(tokens[end]) === 'digit') end++;
  return [start, end];
}

/** Puts other tokens in the place of each number. */
export function mapNumbers(tokens: readonly Token[], change: (digits: string) => Token[]): Token[] {
  return tokens.flatMap((token, at) => {
    if (kindOf(token) !== 'digit') return token;
    return kindOf(tokens[at - 1]) === 'digit' ? [] : change(tokens.slice(...numberAround(tokens, at)).join(''));
  });
}

/** The digits of each number. */
export const numbersIn = (tokens: readonly Token[]): string[] =>
  tokens
    .map((token) => (kindOf(token) === 'digit' ? token : ' '))
    .join('')
    .split(' ')
    .filter(Boolean);

export interface Spelling {
  /** The digits may hold the cursor. */
  number(digits: string): string;
  value(value: Value): string;
}

export const CURSOR = '│';

/** What stands between two tokens so that they cannot run together, as `2`, `e`, `3` would. */
function gap(previous: Token | undefined, token: Token): string {
  const kind = kindOf(token);
  if (previous === '!' && token === '!') return ' ';
  if (!endsOperand(previous) || kind === 'infix' || kind === 'postfix' || kind === 'close') return '';
  const readsWell =
    (kindOf(previous) === 'digit' && (kind === 'open' || token === 'p')) || (previous === ')' && token === '(');
  return readsWell ? '' : ' × ';
}

/** The same text serves the display, the parser and the form, each with its own way to write numbers. */
export function spell(tokens: readonly Token[], spelling: Spelling, cursor = -1): string {
  let text = '';
  /** Where in the text the last operand starts, and each open bracket. */
  let start = 0;
  const open: number[] = [];
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at] as Token;
    const previous = tokens[at - 1];
    const kind = kindOf(token);
    // Without brackets, `3²^3` would be 3 to the 8th, and `√2%` the root of 2%.
    const needsBrackets = previous === 'Q' || (kindOf(previous) === 'value' && text.charAt(start) === '√');
    if (needsBrackets && (kind === 'postfix' || token === '^')) text = `${text.slice(0, start)}(${text.slice(start)})`;
    text += (at === cursor ? CURSOR : '') + gap(previous, token);
    if (kind === 'open') open.push(text.length);
    else if (kind !== 'postfix') start = kind === 'close' ? (open.pop() ?? 0) : text.length;
    if (kind === 'digit') {
      const [, end] = numberAround(tokens, at);
      const digits = tokens.slice(at, end);
      if (cursor > at && cursor < end) digits.splice(cursor - at, 0, CURSOR);
      text += spelling.number(digitsText(digits));
      at = end;
      continue;
    }
    if (typeof token !== 'string') text += spelling.value(token);
    else text += token === '-' && !endsOperand(previous) ? '−' : SYMBOLS[token]?.text;
    at++;
  }
  return text.trimEnd();
}
