import type { Span } from '../errors.js';
import type { Base } from '../format/forms.js';
import type { BitOperator } from '../numbers/bits.js';
import type { Real } from '../numbers/real.js';
import type { Units } from '../units/quantity.js';

/** `+%` and `-%` change the left side by a percentage; their right side is a `%` node. */
export type BinaryOperator = '+' | '-' | '+%' | '-%' | '*' | '/' | 'mod' | 'div' | 'of' | '^' | BitOperator;
export type UnaryOperator = '-' | 'not' | '!' | '%';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

export interface Literal {
  real: Real;
  /** With a point for its decimal mark, and no grouping. */
  text: string;
  /** The power of ten of the last digit written. */
  lastPlace: number;
}

export type Node = Span &
  (
    | ({ kind: 'number' } & Literal)
    | { kind: 'name'; name: string }
    | { kind: 'quantity'; amount: Node; units: Units }
    | { kind: 'convert'; operand: Node; units: Units }
    | { kind: 'unary'; operator: UnaryOperator; operand: Node }
    | { kind: 'binary'; operator: BinaryOperator; left: Node; right: Node }
    | { kind: 'compare'; first: Node; rest: { comparison: Comparison; operand: Node }[] }
    | { kind: 'call'; name: string; args: Node[] }
  );

export type Notation = 'hex' | 'binary' | 'octal' | 'decimal' | 'fraction';

export interface Statement {
  /** What the input defines. With parameters, it is a function. */
  head: { name: string; parameters: string[] | undefined } | undefined;
  body: Node;
  notation: Notation | undefined;
  /** What the input says the answer is: the `4` of `2+2 = 4`. */
  claim: { node: Node; isRounded: boolean } | undefined;
  /** How ambiguous parts were read. */
  readings: string[];
}

export interface Arity {
  min: number;
  max: number;
}

/** What the parser must know of names, since `a(2)` is a call or a product depending on `a`. All in lower case. */
export interface Names {
  /** A word of digits with no prefix is in this base, as on the programmer keypad. */
  base?: Base | undefined;
  isValue(name: string): boolean;
  arityOf(name: string): Arity | undefined;
}

export function children(node: Node): Node[] {
  switch (node.kind) {
    case 'number':
    case 'name':
      return [];
    case 'quantity':
      return [node.amount];
    case 'convert':
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'compare':
      return [node.first, ...node.rest.map((step) => step.operand)];
    case 'call':
      return node.args;
  }
}

/** Every node of the tree, parents first. */
export function descendants(root: Node): Node[] {
  const all = [root];
  for (const node of all) all.push(...children(node));
  return all;
}

/** Whether the node gives 1 or 0 for true or false. */
export function isCondition(node: Node): boolean {
  if (node.kind === 'unary') return node.operator === 'not' && isCondition(node.operand);
  if (node.kind !== 'binary') return node.kind === 'compare';
  return ['and', 'or', 'xor'].includes(node.operator) && isCondition(node.right) && isCondition(node.left);
}

export const isPercentage = (node: Node): boolean =>
  node.kind === 'unary' && (node.operator === '%' || (node.operator === '-' && isPercentage(node.operand)));

/** `5%`, or `5% + 3%`. */
export const isSumOfPercentages = (node: Node): boolean =>
  node.kind === 'binary'
    ? (node.operator === '+' || node.operator === '-') && isPercentage(node.right) && isSumOfPercentages(node.left)
    : isPercentage(node);
