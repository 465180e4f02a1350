import type { BinaryOperator } from '../values/value.js';

/** How tightly each kind of operator binds. */
export const LEVEL = {
  convert: 1,
  logicalOr: 2,
  logicalXor: 3,
  logicalAnd: 4,
  compare: 5,
  or: 6,
  xor: 7,
  and: 8,
  shift: 9,
  sum: 10,
  product: 11,
  sign: 12,
  unit: 13,
  power: 14,
  postfix: 15,
  atom: 16,
} as const;

const LEVELS: Record<BinaryOperator, number> = {
  '||': LEVEL.logicalOr,
  '&&': LEVEL.logicalAnd,
  or: LEVEL.or,
  xor: LEVEL.xor,
  and: LEVEL.and,
  '<<': LEVEL.shift,
  '>>': LEVEL.shift,
  '+': LEVEL.sum,
  '-': LEVEL.sum,
  '+%': LEVEL.sum,
  '-%': LEVEL.sum,
  '*': LEVEL.product,
  '/': LEVEL.product,
  mod: LEVEL.product,
  div: LEVEL.product,
  of: LEVEL.product,
  '^': LEVEL.power,
  '..': LEVEL.shift,
  '∠': LEVEL.sign,
  with: LEVEL.unit,
  to: LEVEL.convert,
};

const BY_OPERATOR = new Map(Object.entries(LEVELS));

export const levelOfOperator = (operator: BinaryOperator): number => BY_OPERATOR.get(operator) as number;
