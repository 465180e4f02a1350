// Points: `(1, 2)`, or several.

import {
  children,
  isListNode,
  message,
  type Node,
  type NumberStyle,
  plainReal,
  printCompact,
  roughly,
  separatorOf,
} from '../../math/index.js';
import { boxAround, type CurveKind, formulaIn } from './curve.js';

const MAX_NAMED = 6;

export const pointsCurve: CurveKind = ({ tree }, setting) => {
  if (!isListNode(tree) || !children(tree).every(isListNode)) return undefined;
  const formulas = children(tree)
    .flatMap(children)
    .map((part) => formulaIn(part, setting, []));
  const values = formulas.map((formula) => roughly(plainReal(formula.valueAt(), message('thing.it'))));
  const dots = children(tree).map((_, at) => ({ x: values[2 * at] ?? 0, y: values[2 * at + 1] ?? 0 }));
  const label = (style: NumberStyle): string =>
    [
      ...children(tree)
        .slice(0, MAX_NAMED)
        .map((pair) => pairText(pair, style)),
      ...(dots.length > MAX_NAMED ? ['…'] : []),
    ].join(separatorOf(style));
  return { label, formulas, lines: [{ draw: () => ({ strokes: [], dots }), extent: () => boxAround(dots) }] };
};

export const pairText = (pair: Node, style: NumberStyle): string =>
  `(${children(pair)
    .map((part) => printCompact(part, style))
    .join(separatorOf(style))})`;
