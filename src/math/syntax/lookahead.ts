// What the next token means after an operand. Most of the language's ambiguity is settled here.

import { CalcError, twoNumbersInRow } from '../errors.js';
import { message } from '../message.js';
import { findUnit, unitOf } from '../units/catalogue.js';
import { findCurrency } from '../units/currencies.js';
import { DIMENSIONS, isSameDimension } from '../units/dimensions.js';
import type { BinaryOperator, Comparison } from '../values/value.js';
import { mentions } from './context.js';
import type { Cursor } from './cursor.js';
import type { Token } from './lexer.js';
import { currencyAt } from './money.js';
import { notationAt } from './notations.js';
import { LEVEL, levelOfOperator } from './precedence.js';
import { isThing } from './things.js';
import { startsUnit } from './unit-phrase.js';
import { ALGEBRA_WORDS } from './unknowns.js';
import { MEANINGFUL_WORDS } from './words.js';

export type Infix = { level: number } & (
  | { kind: 'binary'; operator: BinaryOperator; isImplied: boolean }
  | { kind: 'postfix'; operator: '!' | '%' }
  | { kind: 'units' | 'currency' | 'offset' | 'rate' | 'convert' | 'compare' | 'choose' | 'change' }
);

export interface Surroundings {
  /** Whether the input holds a comparison anywhere. */
  compares: boolean;
  isInBars: boolean;
  isInBrackets: boolean;
  /** Whether a word for a thing has just been left out. */
  followsThing: boolean;
}

const COMPARISONS = new Set(['<', '<=', '>', '>=', '==', '!=']);
export const isComparison = (text: string): text is Comparison => COMPARISONS.has(text);

const written = (operator: BinaryOperator, level = levelOfOperator(operator)): Infix => ({
  kind: 'binary',
  operator,
  level,
  isImplied: false,
});

const IMPLIED_PRODUCT: Infix = { kind: 'binary', operator: '*', level: LEVEL.product, isImplied: true };
const UNITS: Infix = { kind: 'units', level: LEVEL.unit };
const CURRENCY: Infix = { kind: 'currency', level: LEVEL.unit };
/** `3 days ago`, `2 h before 8pm` */
const OFFSET: Infix = { kind: 'offset', level: LEVEL.sum };
const RATE: Infix = { kind: 'rate', level: LEVEL.unit };
const CHOOSE: Infix = { kind: 'choose', level: LEVEL.sign };
const CHANGE: Infix = { kind: 'change', level: LEVEL.product };
const COMPARE: Infix = { kind: 'compare', level: LEVEL.compare };

const PLAIN_OPERATORS = new Map<string, Infix>([
  ...(
    ['+', '-', '*', '/', '^', 'mod', 'div', 'of', '<<', '>>', 'and', 'or', 'xor', '&&', '||', '..', '∠'] as const
  ).map((operator): [string, Infix] => [operator, written(operator)]),
  ...[...COMPARISONS].map((comparison): [string, Infix] => [comparison, COMPARE]),
  ['&', written('and')],
  ["'", UNITS],
  ['"', UNITS],
]);

/** Beside a comparison, the words join conditions: `x > 0 and x < 5`. */
const LOGICAL_OPERATORS = new Map([
  ['or', written('or', LEVEL.logicalOr)],
  ['xor', written('xor', LEVEL.logicalXor)],
  ['and', written('and', LEVEL.logicalAnd)],
]);

/** `80x40`, `80 x 40`, and `3 x (4 + 5)` where x has no value. */
function isTimesSign(cursor: Cursor): boolean {
  const [x, next] = [cursor.peek(), cursor.peek(1)];
  if (x.text !== 'x') return false;
  if (next.kind === 'number')
    return !(
      cursor.names.isParameter?.('x') &&
      !next.spaced &&
      /^[2-9]$/.test(next.text) &&
      /(?<![\p{L}\d)])x|x(?!\d)/u.test(cursor.source.replace(/\p{L}{2,}/gu, ''))
    );
  return !cursor.names.isValue('x') && (cursor.startsOperand(1) || (next.text === '-' && x.spaced && next.spaced));
}

/** `7 % 4` and `7 % -4`, but not `7% - 4` or `7% x 4`. */
function isModSign(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  if (next.text === '-') return cursor.peek().spaced === next.spaced && !cursor.peek(2).spaced && next.spaced;
  return cursor.startsOperand(1) && !isThing(cursor, 1) && !(next.text === 'x' && cursor.startsOperand(2));
}

/** `2|x|`, as against `1 | 2 | 4`: no operand follows the next bar. */
function opensBars(cursor: Cursor): boolean {
  let ahead = 1;
  for (let depth = 0; depth >= 0 && cursor.peek(ahead).kind !== 'end'; ahead++) {
    const { text } = cursor.peek(ahead);
    if (text === '(') depth++;
    if (text === ')') depth--;
    if (text !== '|' || depth > 0) continue;
    const after = cursor.peek(ahead + 1);
    if (after.text === '-') return !cursor.peek(ahead).spaced && !cursor.peek(1).spaced;
    return !cursor.startsOperand(ahead + 1) && after.text !== 'not';
  }
  return false;
}

const isBitPattern = ({ kind, text }: Token): boolean => kind === 'number' && /^0[xb]/i.test(text);

/** Programmers write `^` for exclusive or, between patterns of bits. */
function isExclusiveOr(cursor: Cursor): boolean {
  const patterns = Number(isBitPattern(cursor.previous)) + Number(isBitPattern(cursor.peek(1)));
  if (patterns === 0 || cursor.peek().written !== '^' || cursor.names.isPrinted) return false;
  return (patterns === 2) !== cursor.isFlipped('exclusiveOr');
}

/** `250 per hour`, `250/h`, `250 gold/h`, `250 a day` */
function isRate(cursor: Cursor, followsThing: boolean): boolean {
  const { text, written: word, spaced } = cursor.peek();
  if (
    cursor.peek(1).kind !== 'name' ||
    !(followsThing || cursor.previous.kind === 'number') ||
    cursor.names.isPrinted ||
    !startsUnit(cursor, 1)
  )
    return false;
  if (word.toLowerCase() === 'per' || (text === '/' && followsThing)) return true;
  const unit = findUnit(cursor.peek(1).written);
  return (
    unit !== undefined &&
    isSameDimension(unitOf(unit.id).dimension, DIMENSIONS.time) &&
    (text === '/' ? !spaced : cursor.peek(1).text.length > 2)
  );
}

/** In `mean(1 2 -3)` a space starts the next value. */
export function startsSpacedValue(cursor: Cursor): boolean {
  const { kind, text, spaced } = cursor.peek();
  const startsValue =
    cursor.peek().written === '[' ||
    (/^\p{Sc}$/u.test(text) && cursor.peek(1).kind === 'number' && !cursor.peek(1).spaced) ||
    (cursor.isInGrid && kind === 'name' && !startsUnit(cursor));
  return (
    spaced &&
    (kind === 'number' ||
      startsValue ||
      (text === '-' && !cursor.peek(1).spaced && (cursor.isInGrid || cursor.previous.kind === 'number')))
  );
}

/** `1 hour and 30 minutes`, `$5 and $3`. Beside a comparison the word is logic, and after a function it parts values. */
function joinsAmounts(cursor: Cursor, followsThing: boolean): boolean {
  const { tokens, names, at, previous } = cursor;
  const isMeasure =
    (cursor.word(-1) !== '' && Boolean(findUnit(previous.written) ?? findCurrency(previous.written))) ||
    [previous, cursor.peek(-2)].some(({ text }) => /^\p{Sc}$/u.test(text));
  const followsFunction = tokens
    .slice(0, at)
    .some(({ text }, index) => names.arityOf(text) && tokens[index - 1]?.kind !== 'number');
  return !followsFunction && (followsThing || (isMeasure && !/[<>=]/.test(cursor.source) && !names.unknownOf));
}

/** `a(x + 1)` is a product, but nobody means one by `f(x + 1)` or `v(2)`. */
export function looksLikeCall(cursor: Cursor): boolean {
  const { text, spaced } = cursor.peek();
  const followsFactor = !spaced && (cursor.previous.kind === 'number' || cursor.previous.kind === 'name');
  return (
    cursor.peek(1).written === '(' &&
    !cursor.peek(1).spaced &&
    (text === 'f' || (!followsFactor && (text === 'g' || cursor.peek(3).text === ')')))
  );
}

function afterSymbol(
  cursor: Cursor,
  { compares, isInBars, isInBrackets, followsThing }: Surroundings,
): Infix | undefined {
  const token = cursor.peek();
  if (token.text === '^' && isExclusiveOr(cursor)) return written('xor');
  if (token.text === '/' && isRate(cursor, followsThing)) return RATE;
  if (token.text === 'and' && joinsAmounts(cursor, followsThing)) return written('+');
  if (token.text === '@') return written('*');
  const known = (compares && LOGICAL_OPERATORS.get(token.text)) || PLAIN_OPERATORS.get(token.text);
  if (known) return known;
  switch (token.text) {
    case '!':
      if (cursor.peek(1).text === '!' && !cursor.peek(1).spaced) {
        throw new CalcError('syntax', message('syntax.doubleFactorial'), {
          span: token,
          hint: message('syntax.factorialFactorialWrite'),
        });
      }
      return { kind: 'postfix', operator: '!', level: LEVEL.postfix };
    case '%':
      return isModSign(cursor) ? written('mod') : { kind: 'postfix', operator: '%', level: LEVEL.postfix };
    case '|':
      return isInBars ? undefined : opensBars(cursor) ? IMPLIED_PRODUCT : written('or');
    case '=':
      return isInBrackets || cursor.names.unknownOf ? COMPARE : undefined;
    default:
      if (currencyAt(cursor)) return CURRENCY;
      return cursor.startsOperand() ? IMPLIED_PRODUCT : undefined;
  }
}

function afterWord(cursor: Cursor, { followsThing }: Surroundings): Infix | undefined {
  const word = cursor.word();
  if (cursor.names.unknownOf && ALGEBRA_WORDS.has(word)) return undefined;
  if (
    isTimesSign(cursor) ||
    (word === 'at' && followsThing) ||
    (word === 'by' &&
      cursor.peek(1).kind === 'number' &&
      cursor.previous.kind === 'number' &&
      !/^(in|de)crease/i.test(cursor.source))
  )
    return written('*');
  if (/^(ago|later|before|after|from)$/.test(word) && mentions(cursor, 'time') && !followsThing) return OFFSET;
  if (currencyAt(cursor) && !followsThing) return CURRENCY;
  if (/^(choose|ncr|npr)$/.test(word) && cursor.peek(1).text !== '(') return CHOOSE;
  if ((word === 'off' || word === 'on') && cursor.startsOperand(1 + Number(cursor.peek(1).text === 'of')))
    return CHANGE;
  if (word === 'factorial' && !cursor.startsOperand(1)) return { kind: 'postfix', operator: '!', level: LEVEL.postfix };
  if ((word === 'a' || word === 'an') && isRate(cursor, followsThing)) return RATE;
  if (MEANINGFUL_WORDS.has(word) && !startsUnit(cursor) && !cursor.names.arityOf(word)) return undefined;
  return !startsUnit(cursor) ? IMPLIED_PRODUCT : followsThing ? undefined : UNITS;
}

/** Whether `to` or `in` comes next, with a notation that ends the sum. */
export const endsInNotation = (cursor: Cursor): boolean =>
  (cursor.peek().text === 'to' || cursor.peek().text === 'in') &&
  (cursor.peek(1).text === '%' || notationAt(cursor.source, cursor.peek(1).start) !== undefined);

export function infixAt(cursor: Cursor, surroundings: Surroundings): Infix | undefined {
  const token = cursor.peek();
  const plain = token.text === '+' || token.text === '*' ? PLAIN_OPERATORS.get(token.text) : undefined;
  if (plain) return plain;
  if (token.kind === 'end' || token.text === ')' || (cursor.isSpacedList && startsSpacedValue(cursor)))
    return undefined;
  if (token.kind === 'number') {
    if (cursor.previous.kind !== 'number' && !surroundings.followsThing) return IMPLIED_PRODUCT;
    throw twoNumbersInRow(token);
  }
  if (token.text === 'to' || token.text === 'in') {
    if (endsInNotation(cursor) && !surroundings.isInBrackets) return undefined;
    if (cursor.isConversion()) return { kind: 'convert', level: LEVEL.convert };
  }
  return token.kind === 'symbol' ? afterSymbol(cursor, surroundings) : afterWord(cursor, surroundings);
}
