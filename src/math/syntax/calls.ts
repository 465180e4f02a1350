// Calls of functions, with and without brackets.

import { CalcError } from '../errors.js';
import { LEAVES_REALS } from '../functions/complex.js';
import { findFunction } from '../functions/table.js';
import { message } from '../message.js';
import { readNumber } from './amounts.js';
import { binaryNode, callNode, complexNode, unaryNode, wholeNode } from './build.js';
import { settleList, splitNumber } from './commas.js';
import type { Grammar } from './cursor.js';
import { readSquareBrackets } from './lists.js';
import { startsSpacedValue } from './lookahead.js';
import { LEVEL } from './precedence.js';
import type { Arity, Node } from './tree.js';

const RANGE = /(?:between |from )?(\d+) ?(?:-|to|and|\.\.) ?(\d+)(?![\d.])|\((\d+) ?- ?(\d+)\)/y;

/** Values parted by commas, semicolons or spaces. Without brackets, `and` parts them too. */
export function readValues(grammar: Grammar, arity: Arity, level?: number): Node[] {
  const { cursor } = grammar;
  const isSpaced = settleList(cursor, arity);
  const goesOn = (): boolean => {
    const isParted = cursor.skip(',') || cursor.skip(';');
    if (level !== undefined && cursor.skip('and')) return true;
    return isParted || (isSpaced && startsSpacedValue(cursor));
  };
  return grammar.inList(isSpaced, () => {
    const values: Node[] = [];
    do values.push(grammar.expression(level));
    while (goesOn());
    return values;
  });
}

/** `sin 2x` takes the x, and `sin 2 x`, `sin pi/2` and `sin x cos x` stop before it. */
function bareArgument(grammar: Grammar, name: string): Node {
  const { cursor } = grammar;
  if (!cursor.startsOperand() && !['-', '+', '|'].includes(cursor.peek().text))
    throw cursor.unexpected(message('wanted.argument', { name }));
  let argument = grammar.expression(LEVEL.sign);
  while (cursor.peek().kind === 'name' && !cursor.peek().spaced && cursor.names.isValue(cursor.peek().text)) {
    argument = binaryNode('*', argument, grammar.expression(LEVEL.sign));
  }
  return argument;
}

const bracketed = (grammar: Grammar): Node => grammar.inBrackets(() => grammar.expression());

function argumentOf(grammar: Grammar, name: string): Node {
  grammar.cursor.skip('of');
  return grammar.cursor.peek().text === '(' ? bracketed(grammar) : bareArgument(grammar, name);
}

/** The base of `log_3 81`, `log3(81)`, `log base 3 of 81` or, by its other reading, `log 3(81)`. */
function logBase(grammar: Grammar, isMarked: boolean): Node | undefined {
  const { cursor } = grammar;
  const isNamed = cursor.word() === 'base';
  if (isNamed) cursor.take();
  const [first, after] = [cursor.peek(), cursor.peek(1)];
  if (first.kind !== 'number')
    return isMarked || isNamed ? (first.text === '(' ? bracketed(grammar) : grammar.expression(LEVEL.atom)) : undefined;
  const isTight =
    !first.spaced &&
    (first.text.includes(' ') ||
      after.text === 'of' ||
      (cursor.startsOperand(1) &&
        (after.spaced || after.text === '(') &&
        after.text !== 'x' &&
        !cursor.names.arityOf(after.text)));
  if (!isMarked && !isNamed && !isTight && !(after.text === '(' && !after.spaced && cursor.isFlipped('logBase')))
    return undefined;
  cursor.tokens.splice(cursor.at, 1, ...splitNumber(first, ' '));
  return readNumber(cursor);
}

function argumentsOf(grammar: Grammar, name: string, isMarked: boolean): Node[] {
  const { cursor } = grammar;
  const arity = cursor.names.arityOf(name) as Arity;
  const entry = cursor.names.isOwn(name) ? undefined : findFunction(name);
  const base = entry?.name === 'log' && logBase(grammar, isMarked);
  if (base) return [argumentOf(grammar, name), base];
  const range = entry?.name === 'random' && cursor.takeMatch(RANGE);
  if (range)
    return range
      .slice(1)
      .filter(Boolean)
      .map((end) => wholeNode(BigInt(end)));
  if (arity.min === 0 && cursor.peek().kind === 'end') return [];
  cursor.skip('of');
  const takesList = cursor.peek().written === '[' && (arity.max === 1 || !Number.isFinite(arity.max));
  if (takesList) return [readSquareBrackets(grammar)];
  if (cursor.peek().text === '(')
    return grammar.inBrackets(() => (cursor.peek().text === ')' ? [] : readValues(grammar, arity)));

  if (arity.min > 1 || !Number.isFinite(arity.max)) return readValues(grammar, arity, LEVEL.shift);
  const argument = bareArgument(grammar, name);
  if (entry?.name === 'log' && cursor.word() === 'base') return [argument, logBase(grammar, true) as Node];
  const isBeforeBracket = argument.kind === 'number' && cursor.peek().text === '(' && !cursor.peek().spaced;
  return [
    isBeforeBracket && entry?.name !== 'log' && cursor.isFlipped('wholeArgument')
      ? binaryNode('*', argument, bracketed(grammar))
      : argument,
  ];
}

/** The 2 of `sin²x`, or the -1 of `sin⁻¹x` and `sin-1(x)`. */
function powerOfFunction(grammar: Grammar, name: string): Node | undefined {
  const { cursor } = grammar;
  const { start, spaced } = cursor.peek();
  const isInverse =
    !spaced &&
    cursor.peek().text === '-' &&
    cursor.peek(1).text === '1' &&
    cursor.startsOperand(2) &&
    (cursor.peek(2).spaced || cursor.peek(2).text === '(') &&
    cursor.names.arityOf(`a${name}`);
  if (!isInverse && !cursor.skip('^')) return undefined;
  const isNegative = cursor.skip('-');
  const size = cursor.peek().kind === 'number' ? readNumber(cursor) : grammar.expression(LEVEL.atom);
  return isNegative ? unaryNode('-', size, start) : size;
}

export function readCall(grammar: Grammar): Node {
  const { cursor } = grammar;
  const { text, start } = cursor.take();
  let name = text === 'log_' ? 'log' : text;
  let exponent = powerOfFunction(grammar, name);
  if (exponent?.kind === 'unary' && exponent.operand.kind === 'number' && exponent.operand.text === '1') {
    if (!cursor.names.arityOf(`a${name}`))
      throw new CalcError('name', message('syntax.noInverseHere', { name }), { span: exponent });
    [name, exponent] = [`a${name}`, undefined];
  }
  const args = argumentsOf(grammar, name, text === 'log_');
  const [first] = args;
  if (
    first &&
    !cursor.names.isOwn(name) &&
    LEAVES_REALS.has(findFunction(name)?.name ?? '') &&
    cursor.isFlipped('complex')
  )
    args[0] = complexNode(first);
  const call: Node = { kind: 'call', name, isOwn: cursor.names.isOwn(name), args, start, end: cursor.end };
  return exponent ? { ...binaryNode('^', call, exponent), end: call.end } : call;
}

/** One argument of a LaTeX command: a group in braces, or a single digit or letter. */
function latexArgument(grammar: Grammar): Node {
  const { cursor } = grammar;
  const digit = cursor.takeMatch(/\d/y);
  return digit ? wholeNode(Number(digit[0])) : grammar.expression(LEVEL.atom);
}

/** `√x`, `√[3]x`, `\frac{a}{b}` and `\binom{n}{k}`. */
export function readSignedCall(grammar: Grammar): Node {
  const { cursor } = grammar;
  const { text, start } = cursor.take();
  const placed = (node: Node): Node => ({ ...node, start, end: cursor.end });
  if (text === '\\frac') return placed(binaryNode('/', latexArgument(grammar), latexArgument(grammar)));
  if (text === '\\binom') return placed(callNode('ncr', latexArgument(grammar), latexArgument(grammar)));
  const degree =
    text === '∜' ? wholeNode(4) : text === '√' && cursor.match(/\[\w+\] ?[\w({\\]/y) ? bracketed(grammar) : undefined;
  const operand = grammar.expression(cursor.peek().written === '{' ? LEVEL.atom : LEVEL.postfix);
  return placed(degree ? callNode('root', operand, degree) : callNode(text === '∛' ? 'cbrt' : 'sqrt', operand));
}
