// What the next token means after an operand. Most of the language's ambiguity is settled here.
import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { findUnit, unitOf } from '../units/catalogue.js';
import { DIMENSIONS, isSameDimension } from '../units/dimensions.js';
import type { BinaryOperator, Comparison } from '../values/value.js';
import type { Cursor } from './cursor.js';
import { isInBase } from './literals.js';
import { BINARY_LEVELS, LEVEL } from './precedence.js';
import type { Notation } from './tree.js';
import { startsUnit } from './unit-phrase.js';

export type Infix = { level: number } & (
  | { kind: 'binary'; operator: BinaryOperator; isImplied: boolean }
  | { kind: 'postfix'; operator: '!' | '%' }
  | { kind: 'units' | 'convert' | 'compare' }
);

export interface Surroundings {
  /** Whether the input holds a comparison anywhere. */
  compares: boolean;
  isInBars: boolean;
  isInBrackets: boolean;
}

export const NOTATIONS = new Map<string, Notation>([
  ['hex', 'hex'],
  ['hexadecimal', 'hex'],
  ['bin', 'binary'],
  ['binary', 'binary'],
  ['oct', 'octal'],
  ['octal', 'octal'],
  ['dec', 'decimal'],
  ['decimal', 'decimal'],
  ['frac', 'fraction'],
  ['fraction', 'fraction'],
]);

const COMPARISONS = new Set(['<', '<=', '>', '>=', '==', '!=']);
export const isComparison = (text: string): text is Comparison => COMPARISONS.has(text);

const written = (operator: BinaryOperator, level = BINARY_LEVELS[operator]): Infix => ({
  kind: 'binary',
  operator,
  level,
  isImplied: false,
});

const IMPLIED_PRODUCT: Infix = { kind: 'binary', operator: '*', level: LEVEL.product, isImplied: true };
const UNITS: Infix = { kind: 'units', level: LEVEL.unit };
const COMPARE: Infix = { kind: 'compare', level: LEVEL.compare };

const PLAIN_OPERATORS = new Map<string, Infix>([
  ...(['+', '-', '*', '/', '^', 'mod', 'div', 'of', '<<', '>>', 'and', 'or', 'xor'] as const).map(
    (operator): [string, Infix] => [operator, written(operator)],
  ),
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

const SCALE_WORDS = new Map([
  ['thousand', 3],
  ['million', 6],
  ['billion', 9],
  ['trillion', 12],
]);

/** `80x40`, `80 x 40`, and `3 x (4 + 5)` where x has no value. */
function isTimesSign(cursor: Cursor): boolean {
  const [x, next] = [cursor.peek(), cursor.peek(1)];
  if (x.text !== 'x') return false;
  if (next.kind === 'number') return true;
  return !cursor.names.isValue('x') && (cursor.startsOperand(1) || (next.text === '-' && x.spaced && next.spaced));
}

/** `7 % 4` and `7 % -4`, but not `7% - 4` or `7% x 4`. */
function isModSign(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  if (next.text === '-') return cursor.peek().spaced === next.spaced && !cursor.peek(2).spaced && next.spaced;
  return cursor.startsOperand(1) && !(next.text === 'x' && cursor.startsOperand(2));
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

function afterSymbol(cursor: Cursor, { compares, isInBars, isInBrackets }: Surroundings): Infix | undefined {
  const token = cursor.peek();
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
      return isInBrackets ? COMPARE : undefined;
    default:
      return cursor.startsOperand() ? IMPLIED_PRODUCT : undefined;
  }
}

export function infixAt(cursor: Cursor, surroundings: Surroundings): Infix | undefined {
  const token = cursor.peek();
  if (token.kind === 'end') return undefined;
  if (token.kind === 'number') {
    if (cursor.peek(-1).kind !== 'number') return IMPLIED_PRODUCT;
    throw new CalcError('syntax', message('syntax.twoNumbersRow'), {
      span: token,
      hint: message('syntax.putOperatorBetween'),
    });
  }
  if (cursor.isConversion()) {
    const endsTheSum = NOTATIONS.has(cursor.peek(1).text) && !surroundings.isInBrackets;
    return endsTheSum ? undefined : { kind: 'convert', level: LEVEL.convert };
  }
  if (token.kind === 'symbol') return afterSymbol(cursor, surroundings);
  if (isTimesSign(cursor)) return written('*');
  return startsUnit(cursor) ? UNITS : IMPLIED_PRODUCT;
}

/** Whether some other word of the input is a unit of this kind. */
function mentions(cursor: Cursor, kind: 'temperature' | 'length'): boolean {
  const own = cursor.peek().text;
  return cursor.tokens.some((token, at) => {
    if (token.kind !== 'name' || cursor.names.isValue(token.text)) return false;
    const isScale = token.text === own && !token.spaced && cursor.tokens[at - 1]?.kind === 'number';
    const unit = isScale ? undefined : findUnit(token.written.replace(' ', ''));
    return unit !== undefined && isSameDimension(unitOf(unit.id).dimension, DIMENSIONS[kind]);
  });
}

/** The power of ten that the next word puts on a number: `1.5k`, `2M`, `3 million`. `300K to C` is in kelvins. */
export function scaleAfterNumber(cursor: Cursor): number {
  const token = cursor.peek();
  if (token.kind !== 'name' || cursor.names.isValue(token.text) || isInBase(cursor.peek(-1).text)) return 0;
  if (token.text === 'k' && !token.spaced) return mentions(cursor, 'temperature') ? 0 : 3;
  if (token.written === 'M' && !token.spaced) return mentions(cursor, 'length') ? 0 : 6;
  return SCALE_WORDS.get(token.text) ?? 0;
}
