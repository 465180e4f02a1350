// Text to tokens. The text has been through `tidy`.

import { spend } from '../budget.js';
import { CalcError, type Span } from '../errors.js';
import type { Language } from '../language.js';
import { message } from '../message.js';
import { PREFIXES } from '../numbers/bits.js';
import { findUnit } from '../units/catalogue.js';
import { findCurrency } from '../units/currencies.js';
import { type Choices, isFlipped } from './readings/forms.js';
import type { Names } from './tree.js';
import { firstPart } from './unknowns.js';
import { beforeUnspaced, putsPercentFirst, translationAt } from './vocabulary.js';
import { LATEX, MEANINGFUL_WORDS, PHRASES, SCALE_WORDS } from './words.js';

export interface Token extends Span {
  kind: 'number' | 'name' | 'symbol' | 'end';
  /** In lower case, and one spelling for each symbol. */
  text: string;
  written: string;
  /** Whether a space comes before it. */
  spaced: boolean;
}

/** What the lexer needs of the writer's dialect. */
interface Speech {
  language?: Language | undefined;
  choices?: Choices;
}

const WORD_OPERATORS = new Set(['mod', 'div', 'of', 'and', 'or', 'xor', 'not', 'to', 'per']);
const IN_BASE = /0(?:x[\da-f][\w.]*|[ob]\d[\w.]*)/iy;
const DECIMAL = /(?:[1-9]\d{0,2}(?: \d{3}(?!\d))+|\d+|[.,]\d+)(?:[_.,]\d+)*(?:\.(?!\.))?(?:e[+-]?\d+)?/iy;
const NAME = /[πτ万億亿兆]|[百千]万?|Δ?°\s?[cfkr](?![\p{L}\d])|°|[\p{L}_](?:(?![πτ])[\p{L}\p{M}\d_])*/iuy;
const SYMBOL = /\*\*|<<|>>|<=|>=|==|!=(?!=)|<>|&&|\|\||\/\/|->|\.\.\.?|[-+*×/÷:^!%()[\]{}|&~<>=≈,;√∛∜'"@∠∫∑∏]|\p{Sc}/uy;
const INTEGRAL = /∫|\\int|integra|antideriv/i;
const DIFFERENTIAL = /(?<=^\p{L}?)d[a-zα-ω]$/u;
const LATEX_COMMAND = /\\(?:(?:text|mathrm|operatorname) ?\{ ?([^{} ]*) ?\}|([a-z]+))/iy;
const BARE_DIGITS = {
  2: /[01][01_]*(?![\p{L}\d]|[.,]\d)/uy,
  8: /[0-7][0-7_]*(?![\p{L}\d]|[.,]\d)/uy,
  16: /(?!0b[01_]+\b)[\da-f][\da-f_]*(?![\p{L}\d]|[.,]\d)/iuy,
} as const;

const SPELLINGS = new Map(
  Object.entries({
    '**': '^',
    ':': '/',
    '÷': '/',
    '×': '*',
    '[': '(',
    '{': '(',
    ']': ')',
    '}': ')',
    '<>': '!=',
    '//': 'div',
    '->': 'to',
    '~': 'not',
    π: 'pi',
    τ: 'tau',
    plus: '+',
    minus: '-',
    times: '*',
    per: '/',
    modulo: 'mod',
  }),
);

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
  if (/^log(_|\d+$)/.test(lower)) return word.slice(0, lower.startsWith('log_') ? 4 : 3);
  if (/^([ij])(?:pi|[\d.]+)$/.test(word)) return word.charAt(0);
  const letters = /^\D+(?=\d)/.exec(word)?.[0];
  if (letters) {
    const stem = letters.toLowerCase();
    const isArgument = names.arityOf(stem) && next !== '(';
    const isUnit = !isKnown(stem) && findUnit(letters) && !/^\D+[23]$/.test(word);
    return isArgument || isUnit || stem === 'x' || findCurrency(letters) || stem === 'k' || WORD_OPERATORS.has(stem)
      ? letters
      : word;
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

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** A space past the end, since reading there would slow the engine down. */
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 32);

/** The end of a plain number such as `12` or `1.5`, which most are. Zero if it takes more to read. */
function plainNumberEnd(text: string, at: number): number {
  let end = at;
  while (isDigit(codeAt(text, end))) end++;
  if (codeAt(text, end) === 46 && isDigit(codeAt(text, end + 1))) for (end++; isDigit(codeAt(text, end)); ) end++;
  if (codeAt(text, end) === 32) return isDigit(codeAt(text, end + 1)) ? 0 : end;
  return '+-*/^)'.includes(text.charAt(end)) ? end : 0;
}

class Lexer {
  readonly tokens: Token[] = [];
  private readonly text: string;
  private readonly names: Names;
  private at: number;
  private spaced = false;

  private readonly dialect: Speech;

  constructor(text: string, names: Names, from: number, dialect: Speech) {
    this.dialect = dialect;
    this.text = text;
    this.names = names;
    this.at = from;
  }

  run(): Token[] {
    const { text } = this;
    while (this.at < text.length) {
      const character = text[this.at] as string;
      if (character === ' ') {
        this.spaced = true;
        this.at++;
      } else if (character > '0' && character <= '9' && !this.names.base) this.number(character);
      else if (character === '+' || character === '(' || character === ')' || character === '^')
        this.add('symbol', character, character);
      else if (character === '%' && this.leadingPercent()) continue;
      else if (character === "'" && this.translated()) continue;
      else if (!(this.digitsInBase() || this.number(character) || this.symbol() || this.latex() || this.word()))
        throw this.unexpected();
    }
    this.tokens.push({
      kind: 'end',
      text: '',
      written: '',
      spaced: this.spaced,
      start: text.length,
      end: text.length + 1,
    });
    return this.tokens;
  }

  private add(kind: Token['kind'], text: string, written: string, length = written.length): true {
    this.tokens.push({ kind, text, written, spaced: this.spaced, start: this.at, end: this.at + length });
    this.at += length;
    this.spaced = false;
    return true;
  }

  /** Adds a word or a sign in its one spelling. */
  private addSpelled(written: string, length: number): true {
    const lower = written.toLowerCase();
    const text = SPELLINGS.get(lower) ?? lower;
    const isName = /^[\p{L}_°]/u.test(text) && !WORD_OPERATORS.has(text);
    return this.add(isDigit(text.charCodeAt(0)) ? 'number' : isName ? 'name' : 'symbol', text, written, length);
  }

  /** Digits with no prefix, in the base that the names give. A user's own name, and the target of `to`, stay words. */
  private digitsInBase(): boolean {
    const { names } = this;
    const { base = 10 } = names;
    const digits =
      base === 10 || this.tokens.at(-1)?.text === 'to' ? undefined : matchAt(BARE_DIGITS[base], this.text, this.at);
    if (!digits) return false;
    const word = digits.toLowerCase();
    return !names.isOwn(word) && !names.arityOf(word) && this.add('number', PREFIXES[base] + digits, digits);
  }

  private number(character: string): boolean {
    const { text, at } = this;
    const end = isDigit(text.charCodeAt(at)) ? plainNumberEnd(text, at) : -1;
    if (end > 0) {
      const digits = text.slice(at, end);
      return this.add('number', digits, digits);
    }
    if (end < 0 && character !== '.' && character !== ',') return false;
    const previous = this.tokens.at(-1);
    if (character === ',' && previous && (previous.kind !== 'symbol' || ')!%|\'"'.includes(previous.text)))
      return false;
    const written = matchAt(IN_BASE, text, at) ?? matchAt(DECIMAL, text, at);
    return written !== undefined && this.add('number', written, written);
  }

  private symbol(): boolean {
    const { text, at } = this;
    const character = text[at] as string;
    if (
      text[at + 1] !== character &&
      text[at + 1] !== '>' &&
      (character === '*' || character === '-' || character === '/')
    )
      return this.add('symbol', character, character);
    let written = matchAt(SYMBOL, text, at);
    // Bars that open or close two absolute values at once are not a logical or.
    if (
      written === '||' &&
      !(this.spaced && text[at + 2] === ' ') &&
      (text[0] === '|' || text.replaceAll('||', '').includes('|'))
    )
      written = '|';
    return written !== undefined && this.add('symbol', SPELLINGS.get(written) ?? written, written);
  }

  private leadingPercent(): boolean {
    const previous = this.tokens.at(-1);
    const isAfterOperand = previous && (previous.kind !== 'symbol' || ')!%'.includes(previous.text));
    const digits =
      !isAfterOperand && putsPercentFirst(this.dialect.language) && matchAt(DECIMAL, this.text, this.at + 1);
    if (!digits) return false;
    this.at++;
    return this.add('number', digits, digits) && this.add('symbol', '%', '%', 0);
  }

  private latex(): boolean {
    LATEX_COMMAND.lastIndex = this.at;
    const [whole, inside, command = ''] = LATEX_COMMAND.exec(this.text) ?? [];
    if (!whole) return false;
    const written =
      inside ?? LATEX.get(command) ?? (command === 'log' && this.text[this.at + 4] === '_' ? 'log_' : command);
    if (written) return this.addSpelled(written, whole.length + Number(written === 'log_'));
    this.at += whole.length;
    return true;
  }

  private isBetweenAmounts(end: number): boolean {
    const { kind, written = '' } = this.tokens.at(-1) ?? {};
    return (
      kind === 'name' &&
      !this.names.unknownOf &&
      Boolean(findUnit(written) ?? findCurrency(written)) &&
      /^ [\p{L}\d°]/u.test(this.text.slice(end, end + 2))
    );
  }

  /** A word of the user's language goes in as the English for it. */
  private translated(): boolean {
    const {
      text,
      at,
      dialect: { language, choices },
    } = this;
    const found = translationAt(text, at, language);
    if (
      !found ||
      (found.followsUnit && !this.isBetweenAmounts(at + found.word.length)) ||
      (this.tokens.at(-1)?.text === 'to' && found.word === 'bin') ||
      (this.names.arityOf(found.word) && text[at + found.word.length] === '(')
    )
      return false;
    const isFalseFriend = SCALE_WORDS.has(found.word) && SCALE_WORDS.has(found.english[0] ?? '');
    if (isFalseFriend && choices && isFlipped(choices, 'englishScale')) return false;
    // A question that names no unit, such as "is how much", asks for no conversion.
    const english = found.english[0] === 'to' && at + found.word.length === text.length ? [] : found.english;
    for (const [index, token] of english.entries()) {
      this.spaced ||= index > 0;
      this.addSpelled(token, index === english.length - 1 ? found.word.length : 0);
    }
    this.at = at + found.word.length;
    return true;
  }

  /** After a number, a name of the user's may also be a word of their language. In French, `2 ans` is first of all years. */
  private passesOverOwn(word: string): boolean {
    const { language, choices } = this.dialect;
    const isBoth =
      this.spaced &&
      this.tokens.at(-1)?.kind === 'number' &&
      translationAt(this.text, this.at, language)?.word.length === word.length;
    return isBoth && choices !== undefined && isFlipped(choices, 'ownName') !== (word === 'ans');
  }

  private word(): boolean {
    const { text, at, names } = this;
    const whole = matchAt(NAME, text, at);
    if (!whole) return false;
    const isForeign =
      (this.dialect.language ?? 'en') !== 'en' && (!names.isOwn(whole.toLowerCase()) || this.passesOverOwn(whole));
    if (isForeign && this.translated()) return true;
    const word = isForeign ? beforeUnspaced(whole) : whole;
    const lower = word.toLowerCase();
    for (const { pattern, tokens } of (!names.isOwn(lower) && PHRASES.get(lower)) || []) {
      const phrase = matchAt(pattern, text, at);
      if (!phrase) continue;
      for (const [index, token] of tokens.entries())
        this.addSpelled(token, index === tokens.length - 1 ? phrase.length : 0);
      this.at = at + phrase.length;
      return true;
    }
    const { unknownOf } = names;
    const greek =
      unknownOf &&
      !names.isOwn(lower) &&
      !names.arityOf(lower) &&
      lower !== 'to' &&
      /^\p{sc=Greek}$/u.test(LATEX.get(lower) ?? '')
        ? LATEX.get(lower)
        : undefined;
    if (greek) return this.addSpelled(greek, word.length);
    // The `dx` of an integral, also where it is run together with a letter before it.
    const differential = unknownOf && INTEGRAL.test(text) ? DIFFERENTIAL.exec(word) : null;
    if (differential)
      return differential.index > 0 ? this.addSpelled(word.charAt(0), 1) : this.add('symbol', 'dx', word);
    const isWhole =
      !unknownOf ||
      names.isValue(lower) ||
      names.arityOf(lower) ||
      isReservedWord(lower) ||
      (MEANINGFUL_WORDS.has(lower) && lower !== 'at');
    const part = isWhole ? undefined : firstPart(word, text.slice(at + word.length), names);
    const written = part ?? firstWord(word, text.charAt(at + word.length), names);
    return this.addSpelled(written, written.length);
  }

  private unexpected(): CalcError {
    const character = String.fromCodePoint(this.text.codePointAt(this.at) ?? 0);
    const span = { start: this.at, end: this.at + character.length };
    return new CalcError('syntax', message('syntax.characterNotPart'), { span });
  }
}

export function tokenize(text: string, names: Names, from = 0, dialect: Speech = {}): Token[] {
  spend((text.length - from) / 4);
  return new Lexer(text, names, from, dialect).run();
}
