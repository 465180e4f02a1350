// Square brackets: a list, a matrix, or only a bracket.

import { callNode } from './build.js';
import { settleList } from './commas.js';
import type { Grammar } from './cursor.js';
import { startsSpacedValue } from './lookahead.js';
import { isListNode, type Node } from './tree.js';

const MANY = { min: 1, max: Number.POSITIVE_INFINITY };

/** Semicolons end the rows of a matrix, unless each row would have one item. */
export function readSquareBrackets(grammar: Grammar): Node {
  const { cursor } = grammar;
  const { start } = cursor.peek();
  const node = grammar.inBrackets((): Node => {
    const isSpaced = settleList(cursor, MANY, true);
    const [rows, wasInGrid]: [Node[][], boolean] = [[[]], cursor.isInGrid];
    const bracketed = new Set<Node>();
    let isParted = false;
    cursor.isInGrid = cursor.match(/[^\]]*;/y) !== undefined;
    grammar.inList(isSpaced, () => {
      for (let goesOn = true; goesOn; ) {
        const isSquare = cursor.peek().written === '[';
        const item = grammar.expression();
        if (isSquare && cursor.previous.written === ']' && cursor.previous.end === item.end) bracketed.add(item);
        rows.at(-1)?.push(item);
        const endsRow = cursor.skip(';');
        goesOn = endsRow || cursor.skip(',') || (isSpaced && startsSpacedValue(cursor));
        isParted ||= goesOn;
        goesOn &&= cursor.peek().text !== ')';
        if (endsRow && goesOn) rows.push([]);
      }
    });
    cursor.isInGrid = wasInGrid;
    const items = rows.flat();
    const [only] = items as [Node];
    if (!isParted && !(bracketed.has(only) && isListNode(only))) return only;
    if (rows.length > 1 && rows.length < items.length)
      return callNode('list', ...rows.map((row) => callNode('list', ...row)));
    // `[[1], [2]]` is a column.
    const areRows = items.every((item) => bracketed.has(item));
    return callNode(
      'list',
      ...items.map((item) =>
        areRows && !isListNode(item) && !(item.kind === 'binary' && item.operator === '..')
          ? callNode('list', item)
          : item,
      ),
    );
  });
  return Object.assign(node, { start, end: cursor.end });
}
