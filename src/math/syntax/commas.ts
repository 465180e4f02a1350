// Decides what a comma or a space between digits means in a list of values. The lexer leaves `1,5` and `100 200` as one
// number each, and this parts them where that makes more sense.

import { spend } from '../budget.js';
import { message } from '../message.js';
import type { Cursor } from './cursor.js';
import type { Token } from './lexer.js';
import type { Arity } from './tree.js';

interface List {
  separators: number;
  /** Whether every separator is a comma with a space after it. */
  isLoose: boolean;
  hasSemicolon: boolean;
  /** The places of the numbers that stand directly in it. */
  numbers: number[];
}

/** `000` or `050`: nobody writes a value so. */
const PADDED_GROUP = /\d[, ]0\d\d(?!\d)/;
const GROUPED = /^[1-9]\d{0,2}(,\d\d)*(,\d{3})+(\.\d+)?$/;

/** Looks from the cursor to the bracket that closes the list, or to the end. */
function survey({ tokens, at: start }: Cursor): List {
  const list: List = { separators: 0, isLoose: true, hasSemicolon: false, numbers: [] };
  spend((tokens.length - start) / 50);
  for (let [at, depth] = [start, 0]; depth >= 0 && at < tokens.length; at++) {
    const { kind, text } = tokens[at] as Token;
    depth += Number(text === '(') - Number(text === ')');
    if (depth > 0) continue;
    if (kind === 'number') list.numbers.push(at);
    list.hasSemicolon ||= text === ';';
    if (text !== ',') continue;
    list.separators++;
    list.isLoose &&= tokens[at + 1]?.spaced === true;
  }
  return list;
}

function commasPartValues(
  cursor: Cursor,
  { separators, isLoose }: List,
  numbers: string[],
  { min, max }: Arity,
): boolean {
  const commas = numbers.reduce((count, text) => count + text.split(',').length - 1, 0);
  const isDecimal = cursor.dialect.style.decimal === ',';
  if (commas === 0 || separators + commas + 1 > max) return false;
  if (separators + 1 < min) return true;
  if (numbers.some((text) => PADDED_GROUP.test(text))) return false;
  const couldBeOne = (text: string): boolean =>
    !text.includes(',') || GROUPED.test(text) || (isDecimal && /^[\d.]+,\d+$/.test(text));
  const isSpaced =
    separators > 0
      ? isLoose
      : numbers.length > 1 &&
        max > numbers.length &&
        !/[-+*/^×÷]/.test(cursor.source.slice(cursor.peek().start).split(')')[0] ?? '');
  if (isSpaced && numbers.every(couldBeOne)) return false;
  if (isDecimal && separators === 0 && Number.isFinite(max)) return cursor.isFlipped('decimalComma');
  if (isDecimal) cursor.notes.push(message('syntax.commaHereParts'));
  return true;
}

/** Parts a number at each `mark`. A comma becomes a token of its own. */
export function splitNumber(token: Token, mark: ',' | ' '): Token[] {
  let start = token.start;
  return token.text.split(mark === ',' ? /(,)/ : /( )/).flatMap((text): Token[] => {
    start += text.length;
    const spaced = start - text.length === token.start ? token.spaced : mark === ' ';
    return text.trim()
      ? [
          {
            kind: text === ',' ? 'symbol' : 'number',
            text,
            written: text,
            start: start - text.length,
            end: start,
            spaced,
          },
        ]
      : [];
  });
}

/** Settles the list that starts at the cursor. Returns whether only spaces part its values. */
export function settleList(cursor: Cursor, arity: Arity, isInSquareBrackets = false): boolean {
  const list = survey(cursor);
  const { tokens } = cursor;
  const texts = list.numbers.map((at) => tokens[at]?.text ?? '');
  const hasOwnSeparator = list.hasSemicolon && !isInSquareBrackets;
  const hasDecimalCommas = list.hasSemicolon && cursor.dialect.style.decimal === ',';
  const partsAtCommas = !hasOwnSeparator && !hasDecimalCommas && commasPartValues(cursor, list, texts, arity);
  const isSpaced = !hasOwnSeparator && !partsAtCommas && list.separators === 0 && !Number.isFinite(arity.max);
  for (const at of partsAtCommas || isSpaced ? list.numbers.reverse() : []) {
    const token = tokens[at] as Token;
    if (partsAtCommas || !PADDED_GROUP.test(token.text))
      tokens.splice(at, 1, ...splitNumber(token, partsAtCommas ? ',' : ' '));
  }
  return isSpaced;
}
