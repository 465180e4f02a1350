// Reads a run of units: `km`, `square feet`, `fl oz`, `m/s^2`, `miles per hour`.
import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { findUnit, type Spelling, type UnitTerm, unitOf } from '../units/catalogue.js';
import { DIMENSIONS, isSameDimension } from '../units/dimensions.js';
import { MAX_UNIT_POWER, type Units } from '../units/units.js';
import type { Cursor } from './cursor.js';

const POWER_WORDS = new Map([
  ['square', 2],
  ['sq', 2],
  ['cubic', 3],
  ['cu', 3],
]);
const MAX_WORDS = 3;

interface Match extends Spelling {
  power: number;
  length: number;
}

/** Printed text has a spaced sign before every name, and none before a unit. */
function isPrintedAsUnit(cursor: Cursor, ahead: number): boolean {
  const before = cursor.at + ahead > 0 ? cursor.peek(ahead - 1) : undefined;
  if (!cursor.names.isPrinted || !before) return false;
  return before.kind !== 'symbol' || ')!'.includes(before.text) || ('*/'.includes(before.text) && !before.spaced);
}

/** A target of `to` can only be a unit. Elsewhere the user's names come first. */
function isShadowed(cursor: Cursor, ahead: number, isTarget: boolean): boolean {
  const { text } = cursor.peek(ahead);
  if (isTarget) return false;
  if ((cursor.names.isValue(text) && !isPrintedAsUnit(cursor, ahead)) || cursor.isConversion(ahead)) return true;
  if (!cursor.names.arityOf(text)) return false;
  // `5 min 30 sec` holds two units, and `2 sec 0` a function.
  return cursor.peek(ahead + 1).text === '(' || (text === 'sec' && cursor.peek(ahead + 1).kind === 'number');
}

function matchUnit(cursor: Cursor, ahead: number, isTarget: boolean): Match | undefined {
  const first = cursor.peek(ahead);
  if (first.kind !== 'name' || isShadowed(cursor, ahead, isTarget)) return undefined;
  const power = POWER_WORDS.get(first.text);
  const inner = power && matchUnit(cursor, ahead + 1, isTarget);
  if (inner) return { ...inner, power: inner.power * power, length: inner.length + 1 };
  const words = [first.written.replace(' ', '')];
  while (words.length < MAX_WORDS && cursor.peek(ahead + words.length).kind === 'name') {
    words.push(cursor.peek(ahead + words.length).written);
  }
  for (let length = words.length; length > 0; length--) {
    const found = findUnit(words.slice(0, length).join(' '));
    if (found) return { ...found, power: 1, length };
  }
  const [, square, stem = '', digit] = /^(sq)?(\D+)([23])?$/i.exec(first.written) ?? [];
  const found = (square || digit) && findUnit(stem);
  // Only `m2` and its kind: `5C2` is no square of a temperature.
  const takesDigit = found && (found.id === 'second' || isSameDimension(unitOf(found.id).dimension, DIMENSIONS.length));
  return takesDigit ? { ...found, power: Number(digit ?? 2), length: 1 } : undefined;
}

export const startsUnit = (cursor: Cursor, ahead = 0): boolean => matchUnit(cursor, ahead, false) !== undefined;

/** `^2`, `^-1`, `^(-1)`. Any other exponent is left for the parser. */
function readPower(cursor: Cursor): number {
  if (cursor.peek().text !== '^') return 1;
  const isBracketed = cursor.peek(1).text === '(';
  const signAt = isBracketed ? 2 : 1;
  const isNegative = cursor.peek(signAt).text === '-';
  const digitsAt = signAt + (isNegative ? 1 : 0);
  const digits = cursor.peek(digitsAt);
  if (!/^[1-9]\d*$/.test(digits.text) || (isBracketed && cursor.peek(digitsAt + 1).text !== ')')) return 1;
  cursor.at += digitsAt + (isBracketed ? 2 : 1);
  return Number(digits.text) * (isNegative ? -1 : 1);
}

export function readUnits(cursor: Cursor, isTarget = false): Units | undefined {
  const terms: UnitTerm[] = [];
  for (;;) {
    const joiner = terms.length > 0 && ['*', '/'].includes(cursor.peek().text) ? cursor.peek().text : undefined;
    const match = matchUnit(cursor, joiner ? 1 : 0, isTarget && (terms.length === 0 || joiner !== undefined));
    if (!match) break;
    const span = cursor.peek();
    cursor.at += match.length + (joiner ? 1 : 0);
    if (match.note && !cursor.notes.includes(match.note)) cursor.notes.push(match.note);
    const earlier = terms.find((term) => term.id === match.id);
    const power = match.power * readPower(cursor) * (joiner === '/' ? -1 : 1) + (earlier?.power ?? 0);
    if (Math.abs(power) > MAX_UNIT_POWER)
      throw new CalcError('limit', message('value.powersUnitGo', { limit: MAX_UNIT_POWER }), { span });
    if (earlier) earlier.power = power;
    else terms.push({ id: match.id, power });
  }
  return terms.length > 0 ? terms.filter((term) => term.power !== 0) : undefined;
}
