// A whole line of input:  statement = [name ["(" parameters ")"] "="] expression ["to" notation] [("=" | "≈") claim]

import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { Cursor, type Dialect } from './cursor.js';
import { readEquations } from './equations.js';
import { endsInNotation } from './lookahead.js';
import { notationAt, printNotation } from './notations.js';
import { Parser } from './parser.js';
import { type Question, readQuestion } from './questions.js';
import type { NumberStyle } from './style.js';
import type { Names, Node, Statement } from './tree.js';

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\d_]*`;
const HEAD = new RegExp(String.raw`^(?:let )?(${NAME}) ?(?:\( ?(${NAME}(?: ?[,;] ?${NAME})*) ?\) ?)?:?=(?!=)`, 'iu');
const OPENING =
  /^(?:please )?(?:what(?:'?s| is| are)|how much (?:is|are)|calc(?:ulate)?|compute|convert|evaluate|work out|find|roll)[ :]+(?![-+*/^=]+ )/i;
export interface StatementOptions {
  /** Keeps `sin(x) = 0` and `pi = 3` from being definitions. */
  isReserved(name: string): boolean;
  /** Whether a leading `+` or `-` goes on from `ans` too, as it does on a later line. */
  goesOn?: boolean;
  /** The text sets no name, however it starts. */
  isEquation?: boolean;
}

export function parseStatement(
  text: string,
  names: Names,
  dialect: Dialect,
  { isReserved, goesOn, isEquation }: StatementOptions,
): Statement {
  const match = text.includes('=') && !isEquation ? HEAD.exec(text) : null;
  const name = match?.[1]?.toLowerCase();
  if (name !== undefined && !match?.[2] && isReserved(name) && names.arityOf(name)) {
    throw new CalcError('name', message('syntax.builtFunction', { name }), {
      hint: message('syntax.chooseAnotherName'),
    });
  }
  if (!match || name === undefined || isReserved(name)) {
    const opening = text.charCodeAt(0) > 64 ? OPENING.exec(text)?.[0] : undefined;
    return parseFrom(
      text,
      opening && !names.isOwn(opening.trim().toLowerCase()) ? opening.length : 0,
      names,
      dialect,
      goesOn,
    );
  }
  const parameters = match[2]?.toLowerCase().split(/ ?[,;] ?/);
  const inside = parameters ? withParameters(names, parameters, name) : names;
  const statement = parseFrom(text, match[0].length, inside, {
    ...dialect,
    hasThings: dialect.hasThings === true && !parameters,
  });
  statement.head = { name, parameters };
  return statement;
}

/** The names inside a function's body. `self` lets a new function call itself. */
export function withParameters(names: Names, parameters: string[], self?: string): Names {
  const arity = { min: parameters.length, max: parameters.length };
  return {
    isPrinted: names.isPrinted,
    unknownOf:
      names.unknownOf &&
      ((written) => (parameters.includes(written.toLowerCase()) ? undefined : names.unknownOf?.(written))),
    hasValue: names.hasValue,
    ownNames: () => names.ownNames(),
    isParameter: (name) => parameters.includes(name),
    isOwn: (name) => parameters.includes(name) || name === self || names.isOwn(name),
    isValue: (name) => parameters.includes(name) || (name !== self && names.isValue(name)),
    arityOf: (name) => (parameters.includes(name) ? undefined : name === self ? arity : names.arityOf(name)),
  };
}

/** An expression and nothing else. */
export function parseExpression(
  text: string,
  names: Names,
  style: NumberStyle,
  dialect: Partial<Dialect> = {},
): Statement {
  const statement = parseFrom(text, 0, names, { choices: { met: [] }, ...dialect, style, isCurve: true });
  if (statement.claim)
    throw new CalcError('syntax', message('syntax.expectedExpressionNot'), { span: statement.claim.node });
  if (statement.notation)
    throw new CalcError('syntax', message('syntax.doesNotWork', { name: printNotation(statement.notation) }));
  return statement;
}

function leftOver(cursor: Cursor): CalcError {
  const span = cursor.peek();
  if (span.text === ')') return new CalcError('syntax', message('syntax.bracketClosesNothing'), { span });
  if (span.text === ',' || span.text === ';')
    return new CalcError('syntax', message('syntax.listNeedsFunction'), { span, hint: message('syntax.trySumStats') });
  if (span.kind !== 'name') return cursor.unexpected(message('wanted.operator'));
  return new CalcError('syntax', message('syntax.unreadWord', { word: span.written }), { span });
}

function parseFrom(text: string, from: number, names: Names, dialect: Dialect, goesOn = false): Statement {
  if (text === '') throw new CalcError('syntax', message('syntax.thereNothingCalculate'));
  const cursor = new Cursor(text, from, names, dialect);
  const parser = new Parser(cursor);
  const {
    body,
    notation,
    isColumn = false,
  }: Question = (names.unknownOf && !dialect.isCurve && readEquations(parser)) || readQuestion(parser, goesOn);
  const statement: Statement = {
    head: undefined,
    body,
    notation,
    claim: undefined,
    notes: cursor.notes,
    things: cursor.things,
    isColumn,
  };
  if (cursor.peek().kind === 'end') return statement;
  const asked = endsInNotation(cursor) && notationAt(text, cursor.peek(1).start);
  if (asked) {
    statement.notation = asked.notation;
    // `round 3.14159 to 2 dp` rounds once.
    const isRounding =
      body.kind === 'call' && body.name === 'round' && body.args.length === 1 && asked.notation.name.startsWith('#');
    if (isRounding && !cursor.source.includes('(')) statement.body = body.args[0] as Node;
    cursor.takeUpTo(asked.end);
  }
  cursor.skip('...');
  const sign = cursor.peek().text;
  if (sign === '=' || sign === '≈' || cursor.word() === 'is') {
    cursor.take();
    cursor.isInClaim = true;
    if (cursor.peek().kind !== 'end' && !cursor.takeMatch(/(what|how much)$/iy))
      statement.claim = { node: parser.expression(), isRounded: cursor.skip('...') || sign === '≈' };
  }
  if (cursor.peek().kind !== 'end') throw leftOver(cursor);
  return statement;
}
