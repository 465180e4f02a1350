// Makes nodes without the parser. A node takes its span from its parts, if they have one.

import { powerOfTen } from '../numbers/integers.js';
import { integer, isRational, isWhole } from '../numbers/real.js';
import type { Units } from '../units/units.js';
import { negative } from '../values/number.js';
import type { BinaryOperator, UnaryOperator, Value } from '../values/value.js';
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

/** The same value as a complex number, so that a function takes its principal branch. */
export const complexNode = (node: Node): Node => ({
  ...binaryNode('+', node, binaryNode('*', wholeNode(0), { kind: 'constant', name: 'i' })),
  end: node.end,
});

const MAX_DECIMALS = 12;

/** The value as a decimal if it has a short one, and else as it is. */
export function valueNode(value: Value): Node {
  if (value.kind !== 'number' || !isRational(value.real) || value.units.length > 0) return { kind: 'value', value };
  const { real } = value;
  if (real.numerator < 0n) return unaryNode('-', valueNode(negative(value)));
  if (isWhole(real)) return wholeNode(real.numerator);
  if (powerOfTen(MAX_DECIMALS) % real.denominator !== 0n)
    return binaryNode('/', wholeNode(real.numerator), wholeNode(real.denominator));
  const digits = `${(real.numerator * powerOfTen(MAX_DECIMALS)) / real.denominator}`.padStart(MAX_DECIMALS + 1, '0');
  const decimals = digits.slice(-MAX_DECIMALS).replace(/0+$/, '');
  return { kind: 'number', real, text: `${digits.slice(0, -MAX_DECIMALS)}.${decimals}`, lastPlace: -decimals.length };
}
