// Reads a run of units: `km`, `square feet`, `fl oz`, `m/s^2`, `miles per hour`.
import { CalcError, type Span } from '../errors.js';
import { isNamedConstant } from '../functions/constants.js';
import { message } from '../message.js';
import { findUnit, type Spelling, type UnitTerm, unitOf } from '../units/catalogue.js';
import { DIMENSIONS, type DimensionName, isSameDimension } from '../units/dimensions.js';
import { HUNDRED_KM, MAX_UNIT_POWER, single, type Units } from '../units/units.js';
import { isElectrical } from './context.js';
import type { Cursor } from './cursor.js';
import { notationAt } from './notations.js';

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

/** A unit or a conversion on either side makes a name that is also a unit's symbol the unit, as in `km/h` and `g to kg`. */
function isOwnNameHere(cursor: Cursor, ahead: number, isJoined: boolean): boolean {
  const { text, written } = cursor.peek(ahead);
  const [before, after] = [cursor.peek(ahead - 1), cursor.peek(ahead + 1)];
  const unit = findUnit(written);
  if (
    !cursor.dialect.hasThings ||
    !unit ||
    unit.isFolded ||
    !(isJoined || before.kind === 'number') ||
    cursor.names.isParameter?.(text)
  )
    return true;
  if (isJoined && before.text === '*' && before.spaced) return true;
  const startsCompound =
    after.written === '/' && !after.spaced && findUnit(cursor.peek(ahead + 2).written) !== undefined;
  const isUnit =
    isJoined ||
    startsCompound ||
    (cursor.isConversion(ahead + 1) && findUnit(cursor.peek(ahead + 2).written) !== undefined);
  return isUnit === cursor.isFlipped('ownName');
}

/** After a unit and a sign, `c` and `G` are constants. `h` is one only after a product that no hour would fit. */
function isConstantHere(cursor: Cursor, ahead: number, previous: UnitTerm): boolean {
  const [sign, { written }] = [cursor.peek(ahead - 1), cursor.peek(ahead)];
  if (sign.kind !== 'symbol' || !isNamedConstant(written) || cursor.names.isPrinted) return false;
  const follows = (...kinds: DimensionName[]): boolean =>
    kinds.some((kind) => isSameDimension(unitOf(previous.id).dimension, DIMENSIONS[kind]));
  if (written === 'h')
    return sign.text === '*' ? follows('frequency') : follows('energy') && previous.id.endsWith('electronvolt');
  return written === 'kB' ? follows('energy', 'temperature') : !cursor.isFlipped('constant');
}

/** A target of `to` can only be a unit. Elsewhere the user's names come first. */
function isShadowed(cursor: Cursor, ahead: number, isTarget: boolean, previous: UnitTerm | undefined): boolean {
  const { text } = cursor.peek(ahead);
  if (isTarget) return false;
  if (cursor.isConversion(ahead) || (text === 'in' && notationAt(cursor.source, cursor.peek(ahead + 1).start)))
    return true;
  if (cursor.names.isValue(text))
    return !isPrintedAsUnit(cursor, ahead) && isOwnNameHere(cursor, ahead, previous !== undefined);
  if (previous && isConstantHere(cursor, ahead, previous)) return true;
  if (!cursor.names.arityOf(text)) return false;
  // `5 min 30 sec` holds two units, and `2 sec 0` a function.
  return cursor.peek(ahead + 1).text === '(' || (text === 'sec' && cursor.peek(ahead + 1).kind === 'number');
}

/** `j` is imaginary unless it stands a space after a number or a word. */
const IMAGINARY = /(?<![\p{L}]|[\p{L}\d] |\p{L}\/)j(?!\p{L})/u;

const ELECTRICAL_LETTERS = new Map([
  ['C', 'coulomb'],
  ['F', 'farad'],
]);

/** What the rest of the sum makes of a single letter. */
function unitOfLetter(cursor: Cursor, letter: string, isShouted: boolean): Spelling | undefined {
  const named = (id: string): Spelling => ({ id, note: undefined });
  const electrical = ELECTRICAL_LETTERS.get(letter);
  if (electrical && isElectrical(cursor) && cursor.isFlipped('electrical')) return named(electrical);
  if (letter === 'j' && !cursor.names.isPrinted && IMAGINARY.test(cursor.source) !== cursor.isFlipped('imaginary'))
    return undefined;
  if (letter === 'a') return isElectrical(cursor) ? named('ampere') : undefined;
  if (letter === 'm' && cursor.isFlipped('minutes')) return named('minute');
  return 'HSMT'.includes(letter) && (isShouted || cursor.isFlipped('letterCase'))
    ? findUnit(letter.toLowerCase())
    : findUnit(letter);
}

/** `isShouted` means that the phrase has already shown that its letter case is not to be trusted. */
function matchUnit(
  cursor: Cursor,
  ahead: number,
  isTarget: boolean,
  previous?: UnitTerm,
  isShouted = false,
): Match | undefined {
  const first = cursor.peek(ahead);
  if (first.kind !== 'name' || isShadowed(cursor, ahead, isTarget, previous)) return undefined;
  const power = POWER_WORDS.get(first.text);
  const inner = power && matchUnit(cursor, ahead + 1, isTarget);
  if (inner) return { ...inner, power: inner.power * power, length: inner.length + 1 };
  const words = [first.written.replace(' ', '')];
  while (words.length < MAX_WORDS && cursor.peek(ahead + words.length).kind === 'name')
    words.push(cursor.peek(ahead + words.length).written);
  for (let length = words.length; length > 0; length--) {
    const phrase = words.slice(0, length).join(' ');
    const found = phrase.length === 1 ? unitOfLetter(cursor, phrase, isShouted) : findUnit(phrase);
    if (found) return { ...found, power: 1, length };
  }
  const [, square, stem = '', digit] = /^(sq)?(\D+)([23])?$/i.exec(first.written) ?? [];
  const found = (square || digit) && findUnit(stem.length === 1 ? stem.toLowerCase() : stem);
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

const PER_HUNDRED_KM = /\/ ?100 ?km\b/iy;

/** `J/(kg K)`: a bracket after a slash that holds nothing but units. */
function bracketedDivisor(cursor: Cursor, isTarget: boolean): Units | undefined {
  const { at } = cursor;
  if (cursor.peek().text !== '/' || cursor.peek(1).text !== '(' || cursor.peek().spaced) return undefined;
  cursor.at += 2;
  const units = readUnits(cursor, isTarget);
  if (units && cursor.skip(')') && cursor.peek().text !== '^') return units;
  cursor.at = at;
  return undefined;
}

/** With `isDivisor`, the run follows a slash, as the `hour` of `250 per hour` does. */
export function readUnits(cursor: Cursor, isTarget = false, isDivisor = false): Units | undefined {
  const terms: UnitTerm[] = [];
  let [sign, isShouted] = [isDivisor ? -1 : 1, false];
  const add = (id: string, power: number, span: Span): void => {
    const earlier = terms.find((term) => term.id === id);
    const total = power + (earlier?.power ?? 0);
    if (Math.abs(total) > MAX_UNIT_POWER)
      throw new CalcError('limit', message('value.powersUnitGo', { limit: MAX_UNIT_POWER }), { span });
    if (earlier) earlier.power = total;
    else terms.push({ id, power: total });
  };
  for (;;) {
    const [next, previous] = [cursor.peek(), terms.at(-1)];
    const isVolume = previous && isSameDimension(unitOf(previous.id).dimension, DIMENSIONS.volume);
    const divisor =
      previous &&
      ((isVolume || previous.id.endsWith('watt-hour')) && !next.spaced && cursor.takeMatch(PER_HUNDRED_KM)
        ? single(HUNDRED_KM)
        : bracketedDivisor(cursor, isTarget));
    for (const { id, power } of divisor ?? []) add(id, -power, next);
    if (divisor) continue;
    const isJoined = previous !== undefined && (next.text === '*' || next.text === '/');
    const match = matchUnit(cursor, Number(isJoined), isTarget && (!previous || isJoined), previous, isShouted);
    if (!match) break;
    // All the units after a slash divide, up to a spaced product.
    if (isJoined && (next.text === '/' || next.spaced)) sign = next.text === '/' ? -1 : 1;
    const { written } = cursor.peek(Number(isJoined));
    cursor.at += match.length + Number(isJoined);
    isShouted ||= match.isFolded === true;
    if (match.note && !cursor.notes.some(({ id }) => id === match.note?.id)) cursor.notes.push(match.note);
    const power = match.power * readPower(cursor);
    const isSplit = written === 'ms' && power < 0 && cursor.isFlipped('metresPerSecond');
    if (isSplit) add('meter', sign, next);
    const { isShorthand, parts } = unitOf(match.id);
    for (const part of (isShorthand && parts) || single(isSplit ? 'second' : match.id))
      add(part.id, part.power * power * sign, next);
  }
  return terms.length > 0 ? terms.filter((term) => term.power !== 0) : undefined;
}
