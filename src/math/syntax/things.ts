// Words for things, as in `3 pizzas x 12.50`. They are left out of the sum, and a note names them.

import { isNamedConstant } from '../functions/constants.js';
import { FUNCTIONS } from '../functions/table.js';
import { findUnit, unitNames } from '../units/catalogue.js';
import { findCurrency } from '../units/currencies.js';
import type { Cursor } from './cursor.js';
import { isNotationWord } from './notations.js';
import { closest } from './spelling.js';
import { startsUnit } from './unit-phrase.js';
import { FRACTION_WORDS, MEANINGFUL_WORDS, NUMBER_WORDS, SCALE_WORDS } from './words.js';

/** Whether the word ahead means nothing else, and so may name a thing. */
export function isThing(cursor: Cursor, ahead = 0): boolean {
  const word = cursor.word(ahead);
  if (!cursor.dialect.hasThings || word.length < 2 || !cursor.peek(ahead).spaced || !/^[\p{L}\p{M}]+$/u.test(word))
    return false;
  const { names } = cursor;
  const isKnown =
    names.isValue(word) ||
    names.arityOf(word) ||
    findUnit(cursor.peek(ahead).written) ||
    startsUnit(cursor, ahead) ||
    isNamedConstant(cursor.peek(ahead).written);
  const isNumber = NUMBER_WORDS.has(word) || FRACTION_WORDS.has(word) || SCALE_WORDS.has(word);
  const isCall = cursor.peek(ahead + 1).text === '(' && !cursor.peek(ahead + 1).spaced;
  return (
    !isKnown &&
    !isNumber &&
    !isCall &&
    !MEANINGFUL_WORDS.has(word) &&
    !findCurrency(cursor.peek(ahead).written) &&
    !/^(cents?|canadian|australian|british|swiss|mexican|indian|japanese|us)$/.test(word) &&
    !isNotationWord(word)
  );
}

/** A slip for a unit, a function or one of the user's names must not pass for a thing. */
function isSlip(cursor: Cursor, followsUnit: boolean): boolean {
  const word = cursor.word();
  const units = followsUnit ? [] : unitNames().filter((name) => name.length > 3);
  const functions = cursor.peek(1).kind === 'number' ? FUNCTIONS.map(({ name }) => name) : [];
  const candidates = [...cursor.names.ownNames(), ...units, ...functions];
  return [word, word.replace(/(?<=....)s$/, '')].some(
    (one) => closest(one, candidates, one.length > 7 ? 2 : 1) !== undefined,
  );
}

/** Passes over the things after an amount. Returns whether there were any. */
export function skipThings(cursor: Cursor, followsUnit: boolean): boolean {
  const start = cursor.at;
  const words: string[] = [];
  if (followsUnit && cursor.peek().text === 'of' && isThing(cursor, 1)) cursor.take();
  while (isThing(cursor) && (words.length > 0 || !isSlip(cursor, followsUnit))) words.push(cursor.take().written);
  if (words.length === 0) cursor.at = start;
  else if (!cursor.things.includes(words.join(' '))) cursor.things.push(words.join(' '));
  return words.length > 0;
}
