// A whole line of input:  statement = [name ["(" parameters ")"] "="] expression ["to" notation] [("=" | "≈") claim]
import { CalcError } from '../errors.js';
import type { NumberStyle } from '../format/style.js';
import { settleCommas } from './commas.js';
import { Cursor } from './cursor.js';
import { tokenize } from './lexer.js';
import { NOTATIONS } from './lookahead.js';
import { Parser } from './parser.js';
import { LEVEL } from './precedence.js';
import type { Names, Node, Statement } from './tree.js';

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\d_]*`;
const HEAD = new RegExp(String.raw`^(?:let )?(${NAME}) ?(?:\( ?(${NAME}(?: ?[,;] ?${NAME})*) ?\) ?)?:?=(?!=)`, 'iu');
const CONTINUES_ANS = new Set(['*', '/', '^', 'to']);

/** `isBuiltIn` keeps `sin(x) = 0` and `pi = 3` from being definitions. */
export function parseStatement(
  text: string,
  names: Names,
  style: NumberStyle,
  isBuiltIn: (name: string) => boolean,
): Statement {
  const match = text.includes('=') ? HEAD.exec(text) : null;
  const name = match?.[1]?.toLowerCase();
  if (name !== undefined && !match?.[2] && isBuiltIn(name) && names.arityOf(name)) {
    throw new CalcError('name', `${name} is a built-in function`, { hint: 'Choose another name for your variable.' });
  }
  if (!match || name === undefined || isBuiltIn(name)) return parseFrom(text, 0, names, style);
  const parameters = match[2]?.toLowerCase().split(/ ?[,;] ?/);
  const inside = parameters ? withParameters(names, parameters, name) : names;
  const statement = parseFrom(text, match[0].length, inside, style);
  statement.head = { name, parameters };
  return statement;
}

/** The names inside a function's body. `self` lets a new function call itself. */
export function withParameters(names: Names, parameters: string[], self?: string): Names {
  const arity = { min: parameters.length, max: parameters.length };
  return {
    isValue: (name) => parameters.includes(name) || (name !== self && names.isValue(name)),
    arityOf: (name) => (parameters.includes(name) ? undefined : name === self ? arity : names.arityOf(name)),
  };
}

/** An expression and nothing else. */
export function parseExpression(text: string, names: Names, style: NumberStyle): Statement {
  const statement = parseFrom(text, 0, names, style);
  if (statement.claim)
    throw new CalcError('syntax', 'Expected an expression, not an equation', { span: statement.claim.node });
  if (statement.notation) throw new CalcError('syntax', `"to ${statement.notation}" does not work here`);
  return statement;
}

function parseFrom(text: string, from: number, names: Names, style: NumberStyle): Statement {
  const readings: string[] = [];
  const cursor = new Cursor(settleCommas(tokenize(text, names, from), names, style, readings), names, readings);
  if (text === '') throw new CalcError('syntax', 'There is nothing to calculate');
  const parser = new Parser(cursor, style);
  const { start, text: first } = cursor.peek();
  const ans: Node | undefined = CONTINUES_ANS.has(first)
    ? { kind: 'name', name: 'ans', start, end: start + 1 }
    : undefined;
  const body = parser.expression(LEVEL.convert, ans);
  const notation = cursor.isConversion() ? NOTATIONS.get(cursor.peek(1).text) : undefined;
  if (notation) cursor.at += 2;
  cursor.skip('...');
  let claim: Statement['claim'];
  const sign = cursor.peek().text;
  if (sign === '=' || sign === '≈') {
    cursor.take();
    claim = { node: parser.expression(), isRounded: cursor.skip('...') || sign === '≈' };
  }
  const extra = cursor.peek();
  if (extra.text === ')') throw new CalcError('syntax', 'This bracket closes nothing', { span: extra });
  if (extra.text === ',' || extra.text === ';') {
    throw new CalcError('syntax', 'A list needs a function', {
      span: extra,
      hint: 'Try sum(1, 2, 3) or stats(1, 2, 3).',
    });
  }
  if (extra.kind !== 'end') throw cursor.unexpected('an operator');
  return { head: undefined, body, notation, claim, readings };
}
