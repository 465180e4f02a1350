// Numbers as people write them: with a suffix, as a fraction, repeating, in words, as dice, or in another base.

import { CalcError, twoNumbersInRow } from '../errors.js';
import { message } from '../message.js';
import { fraction } from '../numbers/exact.js';
import { findUnit } from '../units/catalogue.js';
import { findCurrency } from '../units/currencies.js';
import { binaryNode, callNode, wholeNode } from './build.js';
import { hasOtherSuffix, isSuffixAt, mentions } from './context.js';
import type { Cursor, Grammar } from './cursor.js';
import type { Token } from './lexer.js';
import { isInBase, readLiteral } from './literals.js';
import { LEVEL } from './precedence.js';
import { PLAIN_STYLE } from './style.js';
import type { Node } from './tree.js';
import { startsUnit } from './unit-phrase.js';
import { FRACTION_WORDS, NUMBER_WORDS, SCALE_WORDS } from './words.js';

const WHOLE = /^\d+$/;
const REPEATING = /(\d+)[.,](\d*)\((\d+)\)/y;
const DICE = /(\d*)d(\d+|%)(?![\p{L}\d])/iuy;
const COUNTING = /(\d+) ?([CP]) ?(\d+)(?![\p{L}\d.])|(\d+)([cp])(\d+)(?![\p{L}\d.])/uy;
const NAMED_BASE = /([\da-z]+) \(?(?:base (\d\d?)|(binary|bin|octal|oct|hexadecimal|hex))\b\)?(?! of\b)/iy;
const ROMAN = /^M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;
const ROMAN_DIGITS: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };

const isWholeAt = (cursor: Cursor, ahead: number): boolean =>
  cursor.peek(ahead).kind === 'number' && WHOLE.test(cursor.peek(ahead).text);
const spanning = (node: Node, start: number, cursor: Cursor): Node => ({ ...node, start, end: cursor.end });

/** `k`, `m` and `b` are also units, and the rest of the sum decides. */
function scaleOfLetter(cursor: Cursor, { written }: Token): number {
  if (written === 'k' || written === 'K') {
    if (mentions(cursor, 'temperature')) return 0;
    return written === 'K' && !hasOtherSuffix(cursor, written) && cursor.isFlipped('kelvins') ? 0 : 3;
  }
  if (written === 'M') return mentions(cursor, 'length', 'volume', 'amount') ? 0 : 6;
  if (mentions(cursor) || cursor.peek(1).kind === 'number' || cursor.peek(1).text === '^') return 0;
  const scale = written === 'm' ? 6 : 9;
  if (hasOtherSuffix(cursor, written)) return scale;
  return cursor.isFlipped(written === 'm' ? 'millions' : 'billions') === (written === 'b') ? 0 : scale;
}

/** The power of ten that the next word puts on a number: `1.5k`, `3 million`. */
function scaleAfterNumber(cursor: Cursor, isMoney: boolean): number {
  const word = cursor.word();
  if (!word || isInBase(cursor.previous.text)) return 0;
  if (
    word.length === 1 &&
    isSuffixAt(cursor, cursor.at) &&
    (isMoney ||
      (cursor.word(1).length > 2 && findCurrency(cursor.peek(1).written) && !findUnit(cursor.word(1))) ||
      /^\p{Sc}$/u.test(cursor.peek(1).text))
  )
    return 3 * ('kmb'.indexOf(word) + 1) || (SCALE_WORDS.get(word) ?? 0);
  return SCALE_WORDS.get(word) ?? (isSuffixAt(cursor, cursor.at) ? scaleOfLetter(cursor, cursor.peek()) : 0);
}

/** One written number, with its suffix. */
export function readNumber(cursor: Cursor, isMoney = false): Node {
  const token = cursor.take();
  const next = cursor.peek();
  if (
    !isMoney &&
    next.written === 'b' &&
    !next.spaced &&
    /^[01]{2,}$/.test(token.text) &&
    cursor.word() &&
    cursor.isFlipped('binary')
  ) {
    return {
      kind: 'number',
      ...readLiteral(`0b${token.text}`, PLAIN_STYLE, token),
      start: token.start,
      end: cursor.take().end,
    };
  }
  const scale = next.kind === 'name' ? scaleAfterNumber(cursor, isMoney) : 0;
  if (scale) cursor.take();
  // In `4k7` the suffix stands for the decimal mark.
  const decimals =
    scale && /^[kM]/i.test(next.written) && WHOLE.test(token.text) && isWholeAt(cursor, 0) && !cursor.peek().spaced
      ? cursor.dialect.style.decimal + cursor.take().text
      : '';
  const { real, text, lastPlace } = readLiteral(token.text + decimals, cursor.dialect.style, token, scale);
  const number: Node = { kind: 'number', real, text, lastPlace, start: token.start, end: cursor.end };
  if (!scale || cursor.peek().kind !== 'number' || (cursor.isSpacedList && cursor.peek().spaced)) return number;
  // `1 million 200 thousand` is one number, while its parts get smaller. `1万5` is 15,000 to some and 10,005 to others.
  const nextScale = SCALE_WORDS.get(cursor.word(1)) ?? 0;
  const isSmaller =
    nextScale > 0 ? nextScale < scale : cursor.peek().text.length > 1 && !isSuffixAt(cursor, cursor.at + 1);
  if (!SCALE_WORDS.has(next.text) || !isSmaller) throw twoNumbersInRow(cursor.peek());
  return binaryNode('+', number, readNumber(cursor));
}

function repeating(whole: string, once: string, period: string): Node {
  const { numerator, denominator } = fraction(
    BigInt(whole + once + period) - BigInt(whole + once),
    BigInt('9'.repeat(period.length) + '0'.repeat(once.length)),
  );
  return binaryNode('/', wholeNode(numerator), wholeNode(denominator));
}

/** `0.(3)`, `0.1(6)` and `0.1666...` */
function readRepeating(cursor: Cursor): Node | undefined {
  const { start, text } = cursor.peek();
  const found = cursor.match(REPEATING);
  if (
    found &&
    (found[0].includes('.') || cursor.dialect.style.decimal === ',') &&
    (found[2] === '' || cursor.isFlipped('repeating'))
  ) {
    cursor.takeMatch(REPEATING);
    return spanning(repeating(found[1] ?? '', found[2] ?? '', found[3] ?? ''), start, cursor);
  }
  const [, whole = '0', once = '', period] =
    (cursor.peek(1).text === '...' && !cursor.isInClaim && /^(\d+)?[.,](\d{0,40}?)(\d{1,40}?)\3+$/.exec(text)) || [];
  if (!period) return undefined;
  cursor.at += 2;
  return spanning(repeating(whole, once, period), start, cursor);
}

/** `3/4`, with no space, and with nothing after it that binds to the 4 alone. */
function isTightFraction(cursor: Cursor, ahead: number): boolean {
  const [slash, after] = [cursor.peek(ahead + 1), cursor.peek(ahead + 3)];
  if (
    slash.written !== '/' ||
    slash.spaced ||
    cursor.peek(ahead + 2).spaced ||
    !isWholeAt(cursor, ahead) ||
    !isWholeAt(cursor, ahead + 2)
  )
    return false;
  if (after.text === '^' || after.text === '!') return false;
  return (
    after.spaced ||
    !(
      after.written === '/' ||
      after.text === '(' ||
      (after.kind === 'name' && (!startsUnit(cursor, ahead + 3) || after.text === 'k'))
    )
  );
}

function takeFraction(cursor: Cursor): Node {
  const [top, , bottom] = [cursor.take(), cursor.take(), cursor.take()];
  return {
    ...binaryNode('/', wholeNode(BigInt(top.text)), wholeNode(BigInt(bottom.text))),
    start: top.start,
    end: bottom.end,
  };
}

/** A tight fraction is one number before a unit, and after a looser division. */
function isOneNumber(cursor: Cursor): boolean {
  const { previous } = cursor;
  if (previous.text === '/') {
    const isLooser = previous.written !== '/' || previous.spaced || cursor.peek().spaced;
    return isLooser && isTightFraction(cursor, 0) && !cursor.isFlipped('fraction');
  }
  const after = cursor.peek(3);
  if (
    previous.text === '^' ||
    !(after.kind === 'name' || after.text === '"' || after.text === "'") ||
    !isTightFraction(cursor, 0)
  )
    return false;
  if (after.kind !== 'name') return true;
  return startsUnit(cursor, 3) && !(/hz|hertz/.test(after.text) && cursor.isFlipped('reciprocal'));
}

function readMixed(grammar: Grammar): Node | undefined {
  const { cursor } = grammar;
  const next = cursor.peek(1);
  const isLatex = next.text === '\\frac' && cursor.match(/\\[dt]?frac ?(\{\d+\}|\d) ?(\{\d+\}|\d)/y, 1);
  const isPlain = !cursor.isSpacedList && isTightFraction(cursor, 1) && BigInt(next.text) < BigInt(cursor.peek(3).text);
  if (!isWholeAt(cursor, 0) || cursor.previous.text === '^' || !(isLatex || isPlain)) return undefined;
  const whole = readNumber(cursor);
  return binaryNode('+', whole, isPlain ? takeFraction(cursor) : grammar.expression(LEVEL.atom));
}

function readInNamedBase(cursor: Cursor): Node | undefined {
  const [, digits = '', number, name = ''] = cursor.match(NAMED_BASE) ?? [];
  if (
    !digits ||
    SCALE_WORDS.has(cursor.word(1)) ||
    isInBase(digits) ||
    /^log/i.test(cursor.previous.text) ||
    /^log$/i.test(digits) ||
    cursor.names.isOwn(digits.toLowerCase()) ||
    cursor.names.isOwn(name)
  )
    return undefined;
  const base = number ? Number(number) : ({ b: 2, o: 8, h: 16 }[name.charAt(0).toLowerCase()] as number);
  const values = [...digits].map((digit) => Number.parseInt(digit, 36));
  if (base < 2 || base > 36 || values.some((value) => value >= base)) {
    throw new CalcError('syntax', message('syntax.notInBase', { base }), { span: cursor.peek() });
  }
  const { start } = cursor.peek();
  cursor.takeMatch(NAMED_BASE);
  return spanning(wholeNode(values.reduce((sum, value) => sum * BigInt(base) + BigInt(value), 0n)), start, cursor);
}

/** `2d6` and `10C3` */
function readShorthand(cursor: Cursor): Node | undefined {
  const { start } = cursor.peek();
  const call = (name: string, ...args: string[]): Node =>
    spanning(callNode(name, ...args.map((arg) => wholeNode(BigInt(arg)))), start, cursor);
  const isFree = (found: RegExpExecArray | undefined): boolean =>
    found !== undefined &&
    !cursor.names.isOwn(found[0].replace(/^\d* ?/, '').toLowerCase()) &&
    !cursor.names.isOwn(found[0].replace(/[\d% ]/g, '').toLowerCase());
  if (isFree(cursor.match(DICE))) {
    const [, count, sides = ''] = cursor.takeMatch(DICE) ?? [];
    return call('dice', count || '1', sides === '%' ? '100' : sides);
  }
  if (!isFree(cursor.match(COUNTING))) return undefined;
  const [n = '', letter = '', r = ''] = (cursor.takeMatch(COUNTING) ?? []).slice(1).filter(Boolean);
  return call(letter.toLowerCase() === 'c' ? 'ncr' : 'npr', n, r);
}

/** `two dozen`, `three quarters`, `2 and a half` */
function withPortion(cursor: Cursor, count: Node, start: number): Node {
  const word = cursor.word();
  const parts = FRACTION_WORDS.get(word);
  if (parts || word === 'dozen' || word === 'dozens') {
    cursor.take();
    return spanning(binaryNode(parts ? '/' : '*', count, wholeNode(parts ?? 12)), start, cursor);
  }
  const extra = cursor.peek().text === 'and' && cursor.word(1) === 'a' && FRACTION_WORDS.get(cursor.word(2));
  if (!extra) return count;
  cursor.at += 3;
  return spanning(binaryNode('+', count, binaryNode('/', wholeNode(1), wholeNode(extra))), start, cursor);
}

/** An amount that starts with a digit. */
export function readAmount(grammar: Grammar): Node {
  const { cursor } = grammar;
  const next = cursor.peek(1);
  if (next.text === '/' && isOneNumber(cursor)) return takeFraction(cursor);
  const special =
    next.text === '(' || next.text === '...' || next.text === ','
      ? readRepeating(cursor)
      : next.kind === 'number' || next.text === '\\frac'
        ? readMixed(grammar)
        : next.kind === 'name' && (readShorthand(cursor) ?? readInNamedBase(cursor));
  if (special) return special;
  const { start } = cursor.peek();
  const number = readNumber(cursor);
  return next.kind === 'name' || next.text === 'and' ? withPortion(cursor, number, start) : number;
}

/** `twenty-one`, `two hundred and five`, `a million` */
function readNumberWords(cursor: Cursor): number | undefined {
  const isBareScale = /^(hundred|thousand|million)$/.test(cursor.word());
  const isArticle = /^an?$/.test(cursor.word()) && cursor.peek(1).spaced;
  if (
    isArticle &&
    (SCALE_WORDS.has(cursor.word(1)) ||
      FRACTION_WORDS.has(cursor.word(1)) ||
      cursor.word(1) === 'dozen' ||
      (cursor.word(1).length > 2 && startsUnit(cursor, 1)))
  )
    cursor.take();
  else if (!NUMBER_WORDS.has(cursor.word()) && !isBareScale)
    return /^(half|dozen)$/.test(cursor.word()) ? 1 : undefined;
  let [total, group, room] = [0, Number(isArticle || isBareScale), isArticle ? 0 : 100];
  for (;;) {
    const joint = Number(
      (cursor.peek().text === '-' && !cursor.peek().spaced && room === 10) ||
        (cursor.peek().text === 'and' && SCALE_WORDS.has(cursor.previous.text)),
    );
    const [small, scale] = [NUMBER_WORDS.get(cursor.word(joint)), SCALE_WORDS.get(cursor.word())];
    if (small !== undefined && small < room) [group, room] = [group + small, small >= 20 ? 10 : 0];
    else if (scale === 2 && group > 0 && group < 100) [group, room] = [group * 100, 100];
    else if (scale && group > 0) [total, group, room] = [total + group * 10 ** scale, 0, 100];
    else return total + group;
    cursor.at += 1 + (scale ? 0 : joint);
  }
}

/** An amount that starts with a letter. */
export function readWordAmount(cursor: Cursor): Node | undefined {
  const { start, written } = cursor.peek();
  const count = readNumberWords(cursor);
  if (count !== undefined) return withPortion(cursor, spanning(wholeNode(count), start, cursor), start);
  const other = readShorthand(cursor) ?? readInNamedBase(cursor);
  if (other || !ROMAN.test(written)) return other;
  // Short ones are also units and variables, so they need a word that says what they are.
  const isNamed = cursor.word(1) === 'roman' || cursor.match(/\w+ (to|in) (decimal|number|arabic)$/iy);
  if (!isNamed && (written.length < 2 || findUnit(written))) return undefined;
  cursor.at += cursor.word(1) === 'roman' ? 2 : 1;
  const values = [...written].map((letter) => ROMAN_DIGITS[letter] ?? 0);
  return spanning(
    wholeNode(values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0)),
    start,
    cursor,
  );
}
