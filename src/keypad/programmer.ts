// The programmer keypad: what its tokens mean, and how they follow a change of base or word size.
import { type Base, inBase, PREFIXES } from '../math/format/forms.js';
import { type NumberStyle, PLAIN_STYLE, styled } from '../math/format/style.js';
import { integer, isPlainlySame } from '../math/numbers/real.js';
import { trunc, wholeNumber } from '../math/numbers/rounding.js';
import { BUILT_INS } from '../math/scope.js';
import { parseExpression } from '../math/syntax/statement.js';
import { tidyCharacters } from '../math/syntax/tidy.js';
import { plain, type Value } from '../math/units/quantity.js';
import type { Dialect } from './editor.js';
import type { Programmer, Step, WordSize } from './state.js';
import { mapNumbers, numbersIn, spell, type Token } from './tokens.js';
import { bracketNegative } from './values.js';
import { evaluateWords } from './words.js';

export const BASE_NAMES: Record<Base, string> = { 16: 'HEX', 10: 'DEC', 8: 'OCT', 2: 'BIN' };
const LONGEST_UNGROUPED_BINARY = 16;

export const readDigits = (digits: string, base: Base): bigint => BigInt(PREFIXES[base] + digits);

const wordOf = ({ real }: Value): bigint => wholeNumber(real, 'This keypad');

const wrapNote = (bits: WordSize): string => `Wrapped to fit ${bits} bits`;

/** Decimal is signed. The other bases show the bits. */
function writeWord(word: bigint, base: Base, bits: WordSize, style: NumberStyle): string {
  if (base === 10) return styled(`${word}`, style);
  const text = inBase(BigInt.asUintN(bits, word), base);
  return base === 2 && text.length > LONGEST_UNGROUPED_BINARY + 2
    ? text.replace(/(?<=[01])(?=([01]{8})+$)/g, '_')
    : text;
}

/** Any value as a word, with notes on what it lost. */
export function toWord(value: Value, bits: WordSize): { value: Value; notes: string[] } {
  const whole = trunc(value.real);
  const n = wordOf(plain(whole));
  const notes = [
    ...(isPlainlySame(whole, value.real) ? [] : ['The fraction was dropped: this keypad has whole numbers only']),
    ...(value.units.length === 0 ? [] : ['The unit was dropped']),
    ...(BigInt.asIntN(bits, n) === n ? [] : [wrapNote(bits)]),
  ];
  return { value: plain(integer(BigInt.asIntN(bits, n))), notes };
}

/** Whether every number that has been entered fits in the word. */
export function fitsWord({ tokens, base, bits }: Programmer): boolean {
  return numbersIn(tokens).every((digits) => readDigits(digits, base) >> BigInt(bits) === 0n);
}

/** Changes the base or the word size. Numbers under way are spelled anew, and can still be edited. */
export function reshape(keypad: Programmer, base: Base, bits: WordSize): Step<Programmer> {
  let isWrapped = false;
  const resize = (n: bigint): bigint => {
    isWrapped ||= n !== BigInt.asIntN(bits, n) && bits < keypad.bits;
    return BigInt.asIntN(bits, n);
  };
  const resizeValue = (value: Value): Value => plain(integer(resize(wordOf(value))));
  const respell = (digits: string): Token[] => {
    const word = resize(readDigits(digits, keypad.base));
    return word < 0n && base === 10
      ? [plain(integer(word))]
      : [...BigInt.asUintN(bits, word).toString(base).toUpperCase()];
  };
  const { result } = keypad;
  const value = result && resizeValue(result.value);
  // In another size the old expression may have another value, so only the result goes on.
  const source = value && bits !== keypad.bits ? [value] : keypad.tokens;
  const tokens = mapNumbers(
    source.map((token) => (typeof token === 'string' ? token : resizeValue(token))),
    respell,
  );
  const resized = result && value && (bits === keypad.bits ? result : { value });
  return {
    keypad: { ...keypad, base, bits, tokens, cursor: tokens.length, result: resized },
    notes: isWrapped ? [wrapNote(bits)] : [],
  };
}

export const PROGRAMMER: Dialect<Programmer> = {
  evaluate({ base, bits }, tokens) {
    const source = spell(tokens, {
      number: (digits) => PREFIXES[base] + digits,
      value: (value) => `(${wordOf(value)})`,
    });
    return evaluateWords(parseExpression(tidyCharacters(source), BUILT_INS, PLAIN_STYLE).body, bits);
  },

  spelling: ({ base, bits }, style) => ({
    number: (digits) => PREFIXES[base] + digits,
    value: (value) => bracketNegative(writeWord(wordOf(value), base, bits, style)),
  }),

  lines({ base, bits }, { value, isWrapped }, { style }, isResult) {
    const word = wordOf(value);
    const write = (to: Base): string => writeWord(word, to, bits, style);
    const unsigned = styled(`${BigInt.asUintN(bits, word)}`, style);
    const notes = ([16, 10, 8, 2] as const).map((to) => `${BASE_NAMES[to]} ${write(to)}`);
    notes.push(`Unsigned ${unsigned}`, ...(isWrapped ? [wrapNote(bits)] : []));
    return { line: isResult ? `= ${write(base)}` : write(base), notes };
  },

  status: ({ bits }) => `${bits}-bit`,
};
