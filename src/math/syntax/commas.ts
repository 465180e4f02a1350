// Decides what a comma between digits means inside a call. The lexer leaves `1,5` as one number;
// this parts it into arguments, unless semicolons do that or only grouping makes sense of the call.
import { CalcError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type Message, message } from '../message.js';
import type { Token } from './lexer.js';
import type { NumberStyle } from './style.js';
import type { Arity, Names } from './tree.js';

interface Bracket {
  arity: Arity | undefined;
  separators: number;
  hasSemicolon: boolean;
  /** The numbers directly inside it that hold a comma. */
  numbers: Token[];
}

/** `000` or `050`: nobody writes an argument so. */
const PADDED_GROUP = /\d,0\d\d(?!\d)/;
/** `1,500, 2`: a reader may well see 1500 here. */
const LOOKS_GROUPED = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

function partsArguments({ arity, separators, hasSemicolon, numbers }: Bracket): boolean {
  if (!arity || hasSemicolon) return false;
  const commas = numbers.reduce((count, token) => count + token.text.split(',').length - 1, 0);
  if (separators + commas + 1 > arity.max) return false;
  return separators + 1 < arity.min || !numbers.some((token) => PADDED_GROUP.test(token.text));
}

function splitAtCommas(token: Token): Token[] {
  let start = token.start;
  return token.text
    .split(/(,)/)
    .filter(Boolean)
    .map((text) => {
      start += text.length;
      const piece = { text, written: text, start: start - text.length, end: start };
      return {
        ...piece,
        kind: text === ',' ? 'symbol' : 'number',
        spaced: piece.start === token.start && token.spaced,
      };
    });
}

/** Also refuses brackets that nest too deeply. */
export function settleCommas(tokens: Token[], names: Names, style: NumberStyle, notes: Message[]): Token[] {
  const open: Bracket[] = [];
  const parted = new Set<Token>();
  const close = (bracket: Bracket | undefined): void => {
    if (!bracket?.numbers.length || !partsArguments(bracket)) return;
    for (const token of bracket.numbers) parted.add(token);
    if (style.decimal === ',') notes.push(message('syntax.commaHereParts'));
    else if (bracket.separators > 0 && bracket.numbers.some((token) => LOOKS_GROUPED.test(token.text))) {
      notes.push(message('syntax.everyCommaHere'));
    }
  };
  let previous: Token | undefined;
  for (const token of tokens) {
    const inside = open[open.length - 1];
    if (token.text === '(') {
      const arity = previous?.kind === 'name' ? names.arityOf(previous.text) : undefined;
      if (open.push({ arity, separators: 0, hasSemicolon: false, numbers: [] }) > LIMITS.nesting) throw tooDeep();
    } else if (token.text === ')') close(open.pop());
    else if (inside && token.text === ',') inside.separators++;
    else if (inside && token.text === ';') inside.hasSemicolon = true;
    else if (inside && token.kind === 'number' && token.text.includes(',')) inside.numbers.push(token);
    previous = token;
  }
  open.forEach(close);
  return parted.size === 0 ? tokens : tokens.flatMap((token) => (parted.has(token) ? splitAtCommas(token) : token));
}

export const tooDeep = (): CalcError =>
  new CalcError('limit', message('syntax.tooDeeplyNested', { limit: LIMITS.nesting }));
