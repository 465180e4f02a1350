// The phrases of algebra and calculus. Each becomes a call that names its unknown, such as integrate(f, x, 0, 1).

import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { readNumber } from './amounts.js';
import { callNode, nameNode, unaryNode, wholeNode } from './build.js';
import { readValues } from './calls.js';
import type { Cursor, Grammar } from './cursor.js';
import { LEVEL } from './precedence.js';
import { mapChildren, type Node } from './tree.js';
import { lettersOf } from './unknowns.js';

const BODY = LEVEL.sum;
const USUAL_LETTERS = 'xtyzθunk';

/** The letter that a phrase is about, if it names none: x, or else the only one. */
export function mainLetter(cursor: Cursor, body: Node): Node {
  const all = lettersOf(body);
  const free = all.filter((name) => !cursor.names.hasValue?.(name));
  const letters = all.includes('x') || free.length === 0 ? all : free;
  const name = letters.length < 2 ? (letters[0] ?? 'x') : [...USUAL_LETTERS].find((letter) => letters.includes(letter));
  if (name) return nameNode(name);
  throw whichLetter(letters);
}

const whichLetter = (letters: string[]): CalcError =>
  new CalcError('syntax', message('algebra.whichLetter', { letters: letters.join(', '), first: letters[0] ?? '' }));

export function readLetter(cursor: Cursor): Node {
  const { written, start } = cursor.peek();
  const name = cursor.names.unknownOf?.(written.charAt(0)) ?? (written === 'i' ? written : undefined);
  if (!name || (written.length > 1 && written[1] !== '_')) throw cursor.unexpected(message('wanted.letter'));
  if (written.length > 1) cursor.takeUpTo(start + 1);
  else cursor.take();
  return nameNode(name);
}

const letterAfter = (cursor: Cursor): Node | undefined =>
  cursor.takeMatch(/(?:,? ?(?:for|wrt|with respect to)\b|in(?= \p{L}$))/iuy) ? readLetter(cursor) : undefined;

function expect(cursor: Cursor, pattern: RegExp, wanted: string): void {
  if (!cursor.takeMatch(pattern)) throw cursor.unexpected(message('wanted.word', { word: wanted }));
}

/** What the bracket that comes next holds: several arguments, the whole of what the phrase is about, or only its start. */
function bracketAhead(cursor: Cursor): 'arguments' | 'whole' | undefined {
  if (cursor.peek().text !== '(') return undefined;
  let [ahead, depth, isList] = [0, 0, false];
  for (; ahead === 0 || (depth > 0 && cursor.peek(ahead).kind !== 'end'); ahead++) {
    const { text } = cursor.peek(ahead);
    depth += Number(text === '(') - Number(text === ')');
    isList ||= depth === 1 && (text === ',' || text === ';');
  }
  return isList
    ? 'arguments'
    : !cursor.peek().spaced && /^[-+]$/.test(cursor.peek(ahead).text) && cursor.at > 1
      ? 'whole'
      : undefined;
}

const bodyOf = (grammar: Grammar): Node =>
  grammar.expression(bracketAhead(grammar.cursor) === 'whole' ? LEVEL.atom : BODY);

/** A subscript or a superscript: a group in braces, or one signed number or name. */
function script(grammar: Grammar): Node {
  const isNegative = grammar.cursor.skip('-');
  grammar.cursor.skip('+');
  const node = grammar.cursor.peek().kind === 'number' ? readNumber(grammar.cursor) : grammar.expression(LEVEL.atom);
  return isNegative ? unaryNode('-', node) : node;
}

/** `x -> 0+`. Without brackets the point ends at the next space. */
function approach(grammar: Grammar): Node[] {
  const { cursor } = grammar;
  const letter = readLetter(cursor);
  expect(cursor, /->|=|\\(?:to|rightarrow)|(?:approaches|tends to|goes to|to)\b/iy, '->');
  const text = cursor.match(/[-+]? ?(?:\([^()]*\)|\{[^{}]*\}|[^ (){}])+/y)?.[0] ?? '';
  const mark = /\^?[({]?([-+])[)}]?$/.exec(text);
  const end = cursor.peek().start + text.length - (mark?.[0].length ?? 0);
  const stop = cursor.tokens.findIndex((token, at) => at >= cursor.at && token.start >= end);
  cursor.tokens.splice(stop, 0, { ...cursor.peek(stop - cursor.at), kind: 'symbol', text: ';', written: ';' });
  const point = grammar.expression(BODY);
  cursor.skip(';');
  if (mark) cursor.takeUpTo(end + mark[0].length);
  const way = mark?.[1] ?? cursor.takeMatch(/from (?:the )?(left|right|below|above)/iy)?.[1];
  return [letter, point, ...(way ? [/^[-lb]/i.test(way) ? unaryNode('-', wholeNode(1)) : wholeNode(1)] : [])];
}

function readLimit(grammar: Grammar): Node[] {
  const { cursor } = grammar;
  cursor.takeMatch(/_|as\b/iy);
  const first = cursor.match(/([({]?) ?\\?\p{L}+ ?(?:->|\\to|\\rightarrow| to | approaches )/iuy);
  if (!first || (!first[1] && cursor.match(/\p{L} (?:as|when) /iuy))) {
    const body = grammar.expression(BODY);
    expect(cursor, /as\b|when\b|for\b|at\b|,/iy, 'as x ->');
    return [body, ...approach(grammar)];
  }
  const rest = first[1] ? grammar.inBrackets(() => approach(grammar)) : approach(grammar);
  cursor.takeMatch(/of\b|,/iy);
  return [grammar.expression(BODY), ...rest];
}

function range(grammar: Grammar): Node[] {
  const from = grammar.expression(BODY);
  expect(grammar.cursor, /to\b|and\b|\.\./iy, 'to');
  return [from, grammar.expression(BODY)];
}

function readIntegral(grammar: Grammar): Node[] {
  const { cursor } = grammar;
  const worded = (): Node[] => (cursor.takeMatch(/,? ?(?:from|between)\b(?: \p{L} ?=)?/iuy) ? range(grammar) : []);
  let ends = worded();
  if (
    cursor.takeMatch(/(?:\\limits)?_/y) ||
    (cursor.previous.written === '∫' && cursor.match(/\d+\^\(\d/y) && !cursor.peek().spaced)
  ) {
    ends = [script(grammar)];
    expect(cursor, /\^/y, '^');
    ends.push(script(grammar));
  }
  cursor.takeMatch(/of\b/iy);
  cursor.differential = undefined;
  const body = bodyOf(grammar);
  const named = cursor.peek().text === 'dx' ? cursor.take().written.charAt(1) : cursor.differential;
  const letter = named ? nameNode(named) : (letterAfter(cursor) ?? mainLetter(cursor, body));
  return [body, letter, ...(ends.length > 0 ? ends : worded())];
}

function readTaylor(grammar: Grammar): Node[] {
  const { cursor } = grammar;
  const body = grammar.expression(BODY);
  let [letter, point, order]: (Node | undefined)[] = [];
  for (let count = 0; count < 3; count++) {
    if (cursor.takeMatch(/,? ?(?:at|around|about|near)\b/iy)) {
      if (cursor.peek(1).text === '=') [letter] = [readLetter(cursor), cursor.take()];
      point = grammar.expression(BODY);
    } else if (cursor.takeMatch(/,? ?(?:(?:up )?to |of )?(?:order|degree)\b|(?:up )?to\b/iy)) {
      if (cursor.peek(1).text === '^') [letter] = [readLetter(cursor), cursor.take()];
      order = grammar.expression(LEVEL.atom);
    } else letter = letterAfter(cursor) ?? letter;
  }
  return [body, letter ?? mainLetter(cursor, body), point ?? wholeNode(0), order ?? wholeNode(5)];
}

/** `_{k=1}^{n} f`, or `f from k = 1 to n` */
function readSeries(grammar: Grammar): Node[] {
  const { cursor } = grammar;
  const start = (): Node[] => {
    const letter = readLetter(cursor);
    expect(cursor, /=|from\b/iy, '=');
    return [letter];
  };
  if (cursor.takeMatch(/(?:\\limits)?_/y)) {
    const from = grammar.inBrackets(() => [...start(), grammar.expression(BODY)]);
    expect(cursor, /\^/y, '^');
    const to = script(grammar);
    return [grammar.expression(LEVEL.product), ...from, to];
  }
  const body = grammar.expression(BODY);
  expect(cursor, /,? ?(?:from|for)\b|,/iy, 'from');
  return [body, ...(cursor.match(/\p{L} ?(=|from)/iuy) ? start() : [mainLetter(cursor, body)]), ...range(grammar)];
}

function readDerivative(grammar: Grammar, found: RegExpExecArray): Node[] {
  const { cursor } = grammar;
  const { letter, order, ordinal } = found.groups ?? {};
  const body = bodyOf(grammar);
  const count = Number(order ?? (ordinal ? (/^(s|2)/i.test(ordinal) ? 2 : 3) : 1));
  return [
    body,
    letter ? nameNode(letter) : (letterAfter(cursor) ?? mainLetter(cursor, body)),
    ...(count > 1 ? [wholeNode(count)] : []),
  ];
}

const alone = (grammar: Grammar): Node[] => [bodyOf(grammar)];
const OF = '(?: of\\b)?';
const POWER = String.raw`(?:\^[({]?(?<order>\d)[)}]?)?`;

const PHRASE_ROWS: [name: string, opening: string, read: (grammar: Grammar, found: RegExpExecArray) => Node[]][] = [
  ['expand', 'expand|multiply out', alone],
  ['simplify', 'simplify|collect', alone],
  ['factor', `factor(?:i[sz]e|s)?${OF}`, alone],
  ['apart', `(?:apart|partial fractions?(?: decomposition)?)${OF}`, alone],
  [
    'diff',
    String.raw`(?:\\frac ?\{ ?)?[d∂]${POWER} ?(?:\/|\} ?\{) ?[d∂] ?(?<letter>\p{L})(?:\^[({]?\d[)}]?)?\}?${OF}`,
    readDerivative,
  ],
  ['diff', `(?:(?<ordinal>second|third|2nd|3rd) )?(?:derivative|differentiate|diff)${OF}`, readDerivative],
  ['integrate', String.raw`∫|\\int|(?:integrate|integral|antiderivative)${OF}`, readIntegral],
  ['limit', String.raw`\\?lim(?:it)?${OF}`, readLimit],
  ['taylor', `(?:taylor|maclaurin)(?: series| polynomial| expansion)?${OF}`, readTaylor],
  ['sum', String.raw`∑|\\sum|sum${OF}`, readSeries],
  ['product', String.raw`∏|\\prod|prod(?:uct)?${OF}`, readSeries],
  ['subs', 'subs', alone],
];
const ALGEBRA_PHRASES = PHRASE_ROWS.map(([name, opening, read]) => ({
  name,
  read,
  pattern: new RegExp(`(?:${opening})(?<![a-z](?=[a-z]))`, 'iuy'),
}));

/** `integrate(f, 0, 1)` and `limit(f, 0)` leave their unknown out. */
function withLetter(cursor: Cursor, name: string, args: Node[]): Node[] {
  const [body, second, ...rest] = args as [Node, ...Node[]];
  if (/^(expand|simplify|factor)$/.test(name)) return args;
  const isNamed = second?.kind === 'name' && !(name === 'integrate' && args.length === 3);
  if (isNamed || (second?.kind === 'constant' && second.name === 'i')) return args;
  const isCount = name === 'taylor' && args.length === 2;
  return [body, mainLetter(cursor, body), ...(isCount ? [wholeNode(0)] : []), ...(second ? [second] : []), ...rest];
}

/** `i` is a letter like any other in a sum over it. */
function withIndex(node: Node): Node {
  return node.kind === 'constant' && node.name === 'i' ? nameNode('i') : mapChildren(node, withIndex);
}

/** `f'(2)` */
function readPrimed(grammar: Grammar): Node | undefined {
  const { cursor } = grammar;
  const { text } = cursor.peek();
  const marks = cursor.names.arityOf(text)?.min === 1 ? cursor.match(/['"]+(?=\()/y, 1)?.[0] : undefined;
  if (!marks) return undefined;
  cursor.at += 1 + marks.length;
  const [at, x] = [grammar.inBrackets(() => grammar.expression()), nameNode('x')];
  const order = marks.replaceAll('"', "''").length;
  const slope = callNode(
    'diff',
    { kind: 'call', name: text, isOwn: cursor.names.isOwn(text), args: [x] },
    x,
    ...(order > 1 ? [wholeNode(order)] : []),
  );
  return at.kind === 'name' && at.name === 'x' && !cursor.names.hasValue?.('x')
    ? slope
    : callNode('subs', slope, x, at);
}

export function readAlgebra(grammar: Grammar): Node | undefined {
  const { cursor } = grammar;
  const { start, text, written } = cursor.peek();
  if (text === 'dx') {
    cursor.differential = cursor.take().written.charAt(1);
    return wholeNode(1);
  }
  const primed = readPrimed(grammar);
  if (primed || (cursor.names.hasValue?.(text) && text !== 'd') || (written.length === 1 && !/[d∫∑∏]/.test(text)))
    return primed;
  for (const { name, pattern, read } of ALGEBRA_PHRASES) {
    const found = cursor.match(pattern);
    if (!found) continue;
    const isSeries = name === 'sum' || name === 'product';
    const index = cursor.peek(1).text === '(' ? SERIES_CALL.exec(cursor.source.slice(start))?.[1] : undefined;
    if (
      isSeries &&
      !/^[\\∑∏]/.test(found[0]) &&
      (index ? cursor.names.hasValue?.(index.toLowerCase()) : !/\b(from|for)\b/i.test(cursor.source))
    )
      return undefined;
    cursor.takeMatch(pattern);
    const isCall = bracketAhead(cursor) === 'arguments' && !found.groups?.letter;
    let args = withLetter(
      cursor,
      name,
      isCall
        ? grammar.inBrackets(() =>
            readValues(grammar, { min: isSeries || /[,;] ?\d+,\d+\)/.test(cursor.source) ? 4 : 2, max: 4 }),
          )
        : read(grammar, found),
    );
    if (isSeries && (args[1]?.kind === 'constant' || (args[1]?.kind === 'name' && args[1].name === 'i')))
      args = args.map(withIndex);
    const isNumber = name === 'factor' && lettersOf(args[0] as Node).length === 0 && !cursor.source.includes('ans');
    const node: Node = { kind: 'call', name, isAlgebra: !isNumber, args, start, end: cursor.end };
    return name === 'diff' && cursor.takeMatch(/(?:at|when|where)\b(?: \p{L} ?=)?/iuy)
      ? callNode('subs', node, args[1] as Node, grammar.expression(BODY))
      : node;
  }
  return undefined;
}

/** The call's second argument is one letter. */
export const SERIES_CALL =
  /\b(?:sum|prod(?:uct)?) ?\((?:[^(),;]|,\d|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))+[,;] ?(\p{L}) ?[,;][^,;]+[,;][^,;]/iu;
