import { spend } from '../budget.js';
import { CalcError, type Span } from '../errors.js';
import { message } from '../message.js';
import { PREFIXES } from '../numbers/bits.js';
import { findUnit } from '../units/catalogue.js';
import type { Names } from './tree.js';

export interface Token extends Span {
  kind: 'number' | 'name' | 'symbol' | 'end';
  /** In lower case, and one spelling for each symbol. */
  text: string;
  written: string;
  /** Whether a space comes before it. */
  spaced: boolean;
}

const WORD_OPERATORS = new Set(['mod', 'div', 'of', 'and', 'or', 'xor', 'not', 'to', 'per']);

const IN_BASE = /0(?:x[\da-f][\w.]*|[ob]\d[\w.]*)/iy;
const DECIMAL = /(?:[1-9]\d{0,2}(?: \d{3}(?!\d))+|\d+|[.,]\d+)(?:[_.,]\d+)*(?:\.(?!\.))?(?:e[+-]?\d+)?/iy;
const NAME = /[πτ]|Δ?°\s?[cfkr](?![\p{L}\d])|°|[\p{L}_](?:(?![πτ])[\p{L}\p{M}\d_])*/iuy;
const SYMBOL = /\*\*|<<|>>|<=|>=|==|!=(?!=)|<>|&&|\|\||\/\/|->|\.\.\.|[-+*/:^!%()[\]{}|&~<>=≈,;√∛∜'"]/y;
const SIMPLE_SYMBOLS = '+^%()';

const SPELLINGS = new Map([
  ['**', '^'],
  [':', '/'],
  ['[', '('],
  ['{', '('],
  [']', ')'],
  ['}', ')'],
  ['<>', '!='],
  ['//', 'div'],
  ['->', 'to'],
  ['~', 'not'],
  ['&&', 'and'],
  ['π', 'pi'],
  ['τ', 'tau'],
  ['plus', '+'],
  ['minus', '-'],
  ['times', '*'],
  ['per', '/'],
  ['modulo', 'mod'],
]);

export const isReservedWord = (word: string): boolean =>
  WORD_OPERATORS.has(word) || SPELLINGS.has(word) || word === 'in';

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

/** Finds where a run-together word such as `sin30`, `x40`, `ft11in` or `pix` should end. */
function firstWord(word: string, next: string, names: Names): string {
  const isKnown = (name: string): boolean => names.isValue(name) || names.arityOf(name) !== undefined;
  const lower = word.toLowerCase();
  if (isKnown(lower) || isReservedWord(lower) || findUnit(word)) return word;
  const letters = /^\D+(?=\d)/.exec(word)?.[0];
  if (letters) {
    const stem = letters.toLowerCase();
    const isArgument = names.arityOf(stem) && next !== '(';
    const isUnit = !isKnown(stem) && findUnit(letters) && !/^\D+[23]$/.test(word);
    return isArgument || isUnit || stem === 'x' || WORD_OPERATORS.has(stem) ? letters : word;
  }
  for (let cut = Math.min(word.length - 1, 8); cut > 0; cut--) {
    const [left, right] = [lower.slice(0, cut), lower.slice(cut)];
    // Only around a single letter or pi: longer pairs are more often a typing mistake.
    const isShortValue = (name: string): boolean => (name.length === 1 || name === 'pi') && names.isValue(name);
    if ((isShortValue(left) && isKnown(right)) || (isKnown(left) && isShortValue(right) && right !== 'e'))
      return word.slice(0, cut);
  }
  return word;
}

const BARE_DIGITS = {
  2: /[01][01_]*(?![\p{L}\d]|[.,]\d)/uy,
  8: /[0-7][0-7_]*(?![\p{L}\d]|[.,]\d)/uy,
  16: /(?!0b[01_]+\b)[\da-f][\da-f_]*(?![\p{L}\d]|[.,]\d)/iuy,
} as const;

/** Digits with no prefix, in the base that the names give. A user's own name, and the target of `to`, stay words. */
function digitsInBase(text: string, at: number, names: Names, previous: Token | undefined): string | undefined {
  const { base = 10 } = names;
  const digits = base === 10 || previous?.text === 'to' ? undefined : matchAt(BARE_DIGITS[base], text, at);
  const word = digits?.toLowerCase() ?? '';
  return (word !== 'e' && names.isValue(word)) || names.arityOf(word) ? undefined : digits;
}

function unexpected(text: string, at: number): CalcError {
  const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
  const span = { start: at, end: at + character.length };
  if (/\p{Sc}/u.test(character)) return noExchangeRates(span);
  return new CalcError('syntax', message('syntax.characterNotPart'), { span });
}

export const noExchangeRates = (span: Span): CalcError =>
  new CalcError('units', message('money.noRates'), {
    span,
    hint: message('syntax.leaveCurrencyOut'),
  });

export function tokenize(text: string, names: Names, from = 0): Token[] {
  spend(text.length / 4);
  const tokens: Token[] = [];
  let spaced = false;
  for (let at = from; at < text.length; ) {
    const character = text.charAt(at);
    if (character === ' ') {
      spaced = true;
      at++;
      continue;
    }
    const previous = tokens[tokens.length - 1];
    const followsOperand = previous !== undefined && (previous.kind !== 'symbol' || ')!%|\'"'.includes(previous.text));
    let kind: Token['kind'] = 'number';
    const digits = names.base && digitsInBase(text, at, names, previous);
    if (digits) {
      tokens.push({
        kind,
        text: PREFIXES[names.base ?? 10] + digits,
        written: digits,
        spaced,
        start: at,
        end: at + digits.length,
      });
      at += digits.length;
      spaced = false;
      continue;
    }
    let written: string | undefined;
    if ((character >= '0' && character <= '9') || character === '.' || (character === ',' && !followsOperand)) {
      written = (character === '0' ? matchAt(IN_BASE, text, at) : undefined) ?? matchAt(DECIMAL, text, at);
    }
    if (!written) {
      kind = 'symbol';
      written = SIMPLE_SYMBOLS.includes(character) ? character : matchAt(SYMBOL, text, at);
      // Bars that open or close two absolute values at once are not a logical or.
      if (written === '||' && !(spaced && text.charAt(at + 2) === ' ')) written = '|';
    }
    if (!written) {
      const word = matchAt(NAME, text, at);
      if (!word) throw unexpected(text, at);
      kind = 'name';
      written = firstWord(word, text.charAt(at + word.length), names);
    }
    const lower = kind === 'name' ? written.toLowerCase() : written;
    const spelled = kind === 'number' ? written : lower === '||' ? 'or' : (SPELLINGS.get(lower) ?? lower);
    if (kind === 'name' && (WORD_OPERATORS.has(spelled) || '+-*/'.includes(spelled))) kind = 'symbol';
    tokens.push({ kind, text: spelled, written, spaced, start: at, end: at + written.length });
    at += written.length;
    spaced = false;
  }
  tokens.push({ kind: 'end', text: '', written: '', spaced, start: text.length, end: text.length + 1 });
  return tokens;
}
