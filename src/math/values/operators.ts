// The operator table. It finds the overload for two kinds, and where there is none it tries them as numbers.

import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { compare } from '../numbers/arithmetic.js';
import { asQuantity, describeKind, KINDS, kindOfValue, promoted } from './kinds.js';
import { operate } from './number.js';
import { convert } from './quantity.js';
import type { BinaryOperator, Comparison, Conditions, Overload, UnaryOperator, Value } from './value.js';

const TABLE = new Map<string, Overload>();
for (const row of Object.values(KINDS).flatMap(({ overloads }) => overloads)) {
  for (const operator of row.operators) TABLE.set(`${row.left}${operator}${row.right}`, row);
}

export function applyBinary(operator: BinaryOperator, a: Value, b: Value, conditions: Conditions): Value {
  if (a.kind === 'number' && b.kind === 'number' && operator !== '&&' && operator !== '||')
    return operate(operator, a, b);
  const result = TABLE.get(`${a.kind}${operator}${b.kind}`)?.apply(a as never, b as never, operator, conditions);
  if (result) return result;
  const [left = a, right = b] = [promoted(a), promoted(b)];
  if (left !== a || right !== b) return applyBinary(operator, left, right, conditions);
  const args = { operator: signOfOperator(operator), left: describeKind(a), right: describeKind(b) };
  throw new CalcError('units', message('mismatch.kinds', args));
}

export function applyUnary(operator: UnaryOperator, value: Value, conditions: Conditions): Value {
  const rule = kindOfValue(value).unary?.[operator];
  return rule ? rule(value, conditions) : applyUnary(operator, asQuantity(value, operator), conditions);
}

const SIGNS = new Map(
  Object.entries({ '-': '−', '+%': '+', '-%': '−', '*': '×', '/': '÷', '<=': '≤', '>=': '≥', '!=': '≠' }),
);

export const signOfOperator = (operator: BinaryOperator | Comparison): string => SIGNS.get(operator) ?? operator;

const HOLDS: Record<Comparison, (sign: number) => boolean> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
  '==': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
};

/** `sign` is that of the left side less the right. */
export const holds = (comparison: Comparison, sign: number): boolean => HOLDS[comparison](sign);

export function compareValues(comparison: Comparison, a: Value, b: Value): boolean {
  const [left, right] = [asQuantity(a, signOfOperator(comparison)), asQuantity(b, signOfOperator(comparison))];
  return holds(comparison, compare(left.real, convert(right, left.units, 'mismatch.compare').real));
}
