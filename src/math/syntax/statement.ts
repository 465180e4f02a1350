// A whole line of input:  statement = [name ["(" parameters ")"] "="] expression ["to" notation] [("=" | "≈") claim]
import { CalcError } from '../errors.js';
import { type Message, message } from '../message.js';
import { settleCommas } from './commas.js';
import { Cursor } from './cursor.js';
import { tokenize } from './lexer.js';
import { NOTATIONS } from './lookahead.js';
import { Parser } from './parser.js';
import { LEVEL } from './precedence.js';
import type { NumberStyle } from './style.js';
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
    throw new CalcError('name', message('syntax.builtFunction', { name }), {
      hint: message('syntax.chooseAnotherName'),
    });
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
    isPrinted: names.isPrinted,
    isOwn: (name) => parameters.includes(name) || name === self || names.isOwn(name),
    isValue: (name) => parameters.includes(name) || (name !== self && names.isValue(name)),
    arityOf: (name) => (parameters.includes(name) ? undefined : name === self ? arity : names.arityOf(name)),
  };
}

/** An expression and nothing else. */
export function parseExpression(text: string, names: Names, style: NumberStyle): Statement {
  const statement = parseFrom(text, 0, names, style);
  if (statement.claim)
    throw new CalcError('syntax', message('syntax.expectedExpressionNot'), { span: statement.claim.node });
  if (statement.notation) throw new CalcError('syntax', message('syntax.doesNotWork', { name: statement.notation }));
  return statement;
}

function parseFrom(text: string, from: number, names: Names, style: NumberStyle): Statement {
  const notes: Message[] = [];
  const cursor = new Cursor(settleCommas(tokenize(text, names, from), names, style, notes), names, notes);
  if (text === '') throw new CalcError('syntax', message('syntax.thereNothingCalculate'));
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
  if (extra.text === ')') throw new CalcError('syntax', message('syntax.bracketClosesNothing'), { span: extra });
  if (extra.text === ',' || extra.text === ';') {
    throw new CalcError('syntax', message('syntax.listNeedsFunction'), {
      span: extra,
      hint: message('syntax.trySumStats'),
    });
  }
  if (extra.kind !== 'end') throw cursor.unexpected(message('wanted.operator'));
  return { head: undefined, body, notation, claim, notes };
}
