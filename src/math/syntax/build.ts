// Makes nodes without the parser. A node takes its span from its parts, if they have one.

import { integer } from '../numbers/real.js';
import type { Units } from '../units/units.js';
import type { BinaryOperator, UnaryOperator } from '../values/value.js';
import type { Node } from './tree.js';

export const wholeNode = (n: number | bigint): Node => ({
  kind: 'number',
  real: integer(n),
  text: `${n}`,
  lastPlace: 0,
});

export const nameNode = (name: string): Node => ({ kind: 'name', name });

export const binaryNode = (operator: BinaryOperator, left: Node, right: Node): Node => ({
  kind: 'binary',
  operator,
  left,
  right,
  start: left.start,
  end: right.end,
});

export const quantityNode = (amount: Node, units: Units, end?: number): Node => ({
  kind: 'quantity',
  amount,
  units,
  start: amount.start,
  end,
});

export const callNode = (name: string, ...args: Node[]): Node => ({ kind: 'call', name, args });

export const unaryNode = (operator: UnaryOperator, operand: Node, start = operand.start, end = operand.end): Node => ({
  kind: 'unary',
  operator,
  operand,
  start,
  end,
});
