// Arithmetic on two's complement words. Every step wraps, as a processor's does.
import { CalcError } from '../math/errors.js';
import { checkDivisor } from '../math/numbers/arithmetic.js';
import { bitwise } from '../math/numbers/bits.js';
import { floorDivide } from '../math/numbers/integers.js';
import { integer, isWhole } from '../math/numbers/real.js';
import { isInBase } from '../math/syntax/literals.js';
import { type BinaryOperator, descendants, type Node } from '../math/syntax/tree.js';
import { plain } from '../math/units/quantity.js';
import type { Result, WordSize } from './state.js';

type Operation = (a: bigint, b: bigint, bits: bigint) => bigint;

function divisor(n: bigint): bigint {
  checkDivisor(integer(n));
  return n;
}

const OPERATIONS: Partial<Record<BinaryOperator, Operation>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / divisor(b),
  mod: (a, b) => a - b * floorDivide(a, divisor(b)),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  // A shift by the word's size has already pushed out every bit.
  '<<': (a, b, bits) => bitwise('<<', a, b > bits ? bits : b),
  '>>': (a, b) => bitwise('>>', a, b),
};

function isWordNode(node: Node): boolean {
  if (node.kind === 'number') return isWhole(node.real);
  if (node.kind === 'unary') return node.operator === '-' || node.operator === 'not';
  return node.kind === 'binary' && node.operator in OPERATIONS;
}

/** Whether the programmer keypad's own keys could have entered it. */
export const isWordArithmetic = (root: Node): boolean => descendants(root).every(isWordNode);

export function evaluateWords(root: Node, bits: WordSize): Result {
  let isWrapped = false;
  const wrap = (n: bigint): bigint => {
    const word = BigInt.asIntN(bits, n);
    isWrapped ||= word !== n;
    return word;
  };
  const visit = (node: Node): bigint => {
    if (node.kind === 'number' && isWhole(node.real)) {
      const n = node.real.numerator;
      // In another base a number is a pattern of bits, and 0xFF fits in eight.
      return isInBase(node.text) && n === BigInt.asUintN(bits, n) ? BigInt.asIntN(bits, n) : wrap(n);
    }
    if (node.kind === 'unary') {
      const { operator, operand } = node;
      // -128 fits in eight bits, though 128 does not.
      if (operator === '-' && operand.kind === 'number' && isWhole(operand.real)) return wrap(-operand.real.numerator);
      return wrap(operator === '-' ? -visit(operand) : ~visit(operand));
    }
    const operation = node.kind === 'binary' && OPERATIONS[node.operator];
    if (!operation) throw new CalcError('domain', 'This keypad works on whole numbers');
    return wrap(operation(visit(node.left), visit(node.right), BigInt(bits)));
  };
  const value = plain(integer(visit(root)));
  return { value, isWrapped };
}
