// An equation, an inequality or a system, as a call of `solve`.

import { mainLetter, readLetter } from './algebra.js';
import { callNode, nameNode, wholeNode } from './build.js';
import { splitNumber } from './commas.js';
import type { Grammar } from './cursor.js';
import { isComparison } from './lookahead.js';
import { LEVEL } from './precedence.js';
import { children, isCondition, isListNode, type Node } from './tree.js';
import { lettersOf } from './unknowns.js';

/** `solve`, or a bare equation or inequality. Undefined if the text is neither. */
export function readEquations(grammar: Grammar): { body: Node } | undefined {
  const { cursor } = grammar;
  const isAsked = cursor.word() === 'solve';
  let depth = 0;
  const signs = cursor.tokens.flatMap(({ text, kind }, at) => {
    depth += Number(text === '(') - Number(text === ')');
    return kind === 'symbol' &&
      depth <= Number(isAsked) &&
      (text === '=' || isComparison(text)) &&
      !/^(from|for|at|when|where|around|about|near|,)$/.test(
        cursor.tokens[at - 2]?.text === ',' && !/^(sum|prod)/i.test(cursor.source)
          ? ''
          : (cursor.tokens[at - 2]?.text ?? ''),
      )
      ? at
      : [];
  });
  if (!isAsked && (signs.length === 0 || cursor.match(/.*\bto [^=]*$/y)?.[0].match(/\b(sum|prod|lim)/i)))
    return undefined;
  // In `x+y=3,2x-y=0` the comma parts two equations.
  for (const [index, at] of [...signs.entries()].reverse()) {
    const between = cursor.tokens.slice(at, signs[index + 1] ?? at);
    const joined =
      between.some(({ text }) => /^(,|;|and)$/.test(text)) || cursor.tokens[at]?.text !== '='
        ? undefined
        : between.find(({ kind, text }) => kind === 'number' && text.includes(','));
    if (joined) cursor.tokens.splice(cursor.tokens.indexOf(joined), 1, ...splitNumber(joined, ','));
  }
  const items = (read: () => Node): Node[] => {
    const all = [read()];
    while (!cursor.match(/, ?for\b/iy) && (cursor.skip(',') || cursor.skip(';') || cursor.skip('and')))
      all.push(read());
    return all;
  };
  const letters = (): Node[] => (cursor.takeMatch(/(?:, ?)?for\b/iy) ? items(() => readLetter(cursor)) : []);
  if (isAsked) cursor.take();
  const before = letters();
  if (before.length > 0) cursor.takeMatch(/:|in\b/y);
  const read = (): Node[] => items(() => grammar.expression(LEVEL.logicalOr));
  const isCall =
    isAsked &&
    cursor.peek().text === '(' &&
    cursor.match(/\([^=<>]*[=<>,].*\)$/y) &&
    cursor.tokens.findIndex(
      (_, at) =>
        at > cursor.at &&
        cursor.tokens
          .slice(cursor.at, at + 1)
          .reduce((open, { text }) => open + Number(text === '(') - Number(text === ')'), 0) === 0,
    ) ===
      cursor.tokens.length - 2;
  const all = (isCall ? grammar.inBrackets(read) : read()).flatMap(function flat(node: Node): Node[] {
    return node.kind === 'binary' && (node.operator === 'and' || node.operator === '&&')
      ? [node.left, node.right].flatMap(flat)
      : isListNode(node)
        ? children(node)
        : [node];
  });
  const relations = all
    .filter((node, at) => at === 0 || node.kind !== 'name')
    .map(
      (node): Node =>
        isCondition(node)
          ? node
          : { kind: 'compare', first: node, rest: [{ comparison: '==', operand: wholeNode(0) }] },
    );
  const named = [...before, ...all.slice(1).filter(({ kind }) => kind === 'name'), ...letters()];
  const whole = callNode('list', ...relations);
  const found = lettersOf(whole);
  const free = found.filter((name) => !cursor.names.hasValue?.(name));
  const open = (
    free.length === 0 || (relations.length > free.length && found.length <= relations.length) ? found : free
  ).toSorted();
  const isSystem = relations.length > 1 && open.length > 1;
  const unknowns =
    named.length > 0
      ? named
      : isSystem
        ? open.map(nameNode)
        : [open.length === 1 ? nameNode(open[0] as string) : mainLetter(cursor, whole)];
  return { body: { ...callNode('solve', ...relations, ...unknowns), start: 0, end: cursor.end } };
}
