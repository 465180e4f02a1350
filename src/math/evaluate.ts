// A tree to a value.
import { spend } from './budget.js';
import { CalcError } from './errors.js';
import { type Angle, type Trace, unitsOfAngle } from './functions/entry.js';
import { findFunction } from './functions/table.js';
import { LIMITS } from './limits.js';
import { add, compare, divide, multiply, negate, subtract } from './numbers/arithmetic.js';
import { bitwise } from './numbers/bits.js';
import { factorial } from './numbers/counting.js';
import { HUNDRED, integer, ONE } from './numbers/real.js';
import type { Sign } from './numbers/refine.js';
import { modulo, wholeNumber, wholeQuotient } from './numbers/rounding.js';
import { fitWord, type Word } from './numbers/words.js';
import type { Scope } from './scope.js';
import { isInBase } from './syntax/literals.js';
import {
  type Arity,
  type BinaryOperator,
  type Comparison,
  isCondition,
  isPercentage,
  type Node,
} from './syntax/tree.js';
import {
  addValues,
  convert,
  divideValues,
  isAngle,
  multiplyValues,
  plain,
  plainReal,
  powerOfValue,
  subtractValues,
  type Value,
} from './units/quantity.js';

export interface Environment {
  scope: Scope;
  angle: Angle;
  trace: Trace;
  /** Parameters, and the x of a graph. */
  locals?: Map<string, Value>;
  /** User functions under way. */
  calls?: number;
  /** If set, every step is cut to fit this word. */
  word?: Word | undefined;
}

const HOLDS: Record<Comparison, (sign: Sign) => boolean> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
  '==': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
};

export const holds = (comparison: Comparison, sign: Sign): boolean => HOLDS[comparison](sign);

const truth = (isTrue: boolean): Value => plain(integer(isTrue ? 1 : 0));
const bitsOf = (value: Value): bigint => wholeNumber(plainReal(value, 'A bit operator'), 'A bit operator');

const tooRecursive = (): CalcError =>
  new CalcError('limit', `Too much recursion: the limit is ${LIMITS.recursion} calls deep`, {
    hint: 'A function that calls itself needs an if(…) that ends it.',
  });

export function evaluate(node: Node, environment: Environment): Value {
  try {
    const value = visit(node, environment);
    return environment.word ? inWord(value, environment.word, environment.trace) : value;
  } catch (error) {
    // Deep recursion through long bodies can fill the stack before it reaches the limit on calls.
    if (error instanceof RangeError && error.message.includes('call stack')) throw tooRecursive();
    throw error;
  }
}

/** Any value as a word. The trace learns what it lost. */
export function inWord({ real, units }: Value, word: Word, trace: Trace): Value {
  trace.losses ??= {};
  if (units.length > 0) trace.losses.unit = true;
  return plain(fitWord(real, word, trace.losses));
}

/** Cuts each step to the word. An amount with a unit and a percentage are no steps: they stay whole until they are used. */
function visitInWord(node: Node, word: Word, environment: Environment): Value {
  const isLiteral = (one: Node): boolean => one.kind === 'number' && !isInBase(one.text);
  const isWhole = node.kind === 'quantity' || isPercentage(node);
  // -128 fits in eight bits, though 128 does not.
  const isNegativeLiteral = node.kind === 'unary' && node.operator === '-' && isLiteral(node.operand);
  const value =
    node.kind === 'number' || isWhole || isNegativeLiteral
      ? visit(node, { ...environment, word: undefined })
      : step(node, environment);
  if (isWhole || value.units.length > 0) return value;
  // A pattern of bits loses nothing by being read as signed or unsigned.
  const isPattern =
    node.kind === 'number'
      ? isInBase(node.text) && bitsOf(value) >> BigInt(word.bits) === 0n
      : node.kind === 'unary' && node.operator === 'not';
  return inWord(value, word, isPattern ? {} : environment.trace);
}

function visit(node: Node, environment: Environment): Value {
  if (environment.word) return visitInWord(node, environment.word, environment);
  return node.kind === 'number' ? plain(node.real) : step(node, environment);
}

function step(node: Exclude<Node, { kind: 'number' }>, environment: Environment): Value {
  spend(1);
  try {
    return compute(node, environment);
  } catch (error) {
    // Places inside a user's function are not places in the input.
    if (error instanceof CalcError && !environment.calls) error.span ??= { start: node.start, end: node.end };
    throw error;
  }
}

function compute(node: Exclude<Node, { kind: 'number' }>, environment: Environment): Value {
  switch (node.kind) {
    case 'name':
      return environment.locals?.get(node.name) ?? environment.scope.valueOf(node.name);
    case 'quantity':
      return multiplyValues(visit(node.amount, environment), { real: ONE, units: node.units });
    case 'convert': {
      const value = visit(node.operand, environment);
      if (value.units.length > 0 || !isAngle(node.units)) return convert(value, node.units);
      environment.trace.angle ??= 'used';
      return convert({ real: value.real, units: unitsOfAngle(environment.angle) }, node.units);
    }
    case 'unary':
      return unary(node, visit(node.operand, environment));
    case 'binary':
      return operate(node.operator, visit(node.left, environment), visit(node.right, environment), environment);
    case 'compare': {
      let left = visit(node.first, environment);
      for (const { comparison, operand } of node.rest) {
        const right = visit(operand, environment);
        if (!holds(comparison, compare(left.real, convert(right, left.units, 'compare').real))) return truth(false);
        left = right;
      }
      return truth(true);
    }
    case 'call':
      return call(node.name, node.args, environment);
  }
}

function operate(operator: BinaryOperator, left: Value, right: Value, { word }: Environment): Value {
  // A shift by the word's size has already pushed out every bit.
  return binary(
    operator,
    left,
    word && operator === '<<' && bitsOf(right) > word.bits ? plain(integer(word.bits)) : right,
  );
}

function unary(node: Node & { kind: 'unary' }, value: Value): Value {
  switch (node.operator) {
    case '-':
      return { real: negate(value.real), units: value.units };
    case 'not':
      return isCondition(node) ? truth(bitsOf(value) === 0n) : plain(integer(~bitsOf(value)));
    case '!':
      return plain(factorial(plainReal(value, 'A factorial')));
    case '%':
      return plain(divide(plainReal(value, 'A percentage'), HUNDRED));
  }
}

export function binary(operator: BinaryOperator, a: Value, b: Value): Value {
  switch (operator) {
    case '+':
      return addValues(a, b);
    case '-':
      return subtractValues(a, b);
    case '+%':
    case '-%':
      return { real: multiply(a.real, (operator === '+%' ? add : subtract)(ONE, b.real)), units: a.units };
    case '*':
    case 'of':
      return multiplyValues(a, b);
    case '/':
      return divideValues(a, b);
    case 'mod':
      return { real: modulo(a.real, convert(b, a.units, 'mix').real), units: a.units };
    case 'div':
      return plain(wholeQuotient(a.real, convert(b, a.units, 'mix').real));
    case '^':
      return powerOfValue(a, plainReal(b, 'An exponent'));
    default:
      return plain(integer(bitwise(operator, bitsOf(a), bitsOf(b))));
  }
}

export function checkArity(signature: string, { min, max }: Arity, count: number): void {
  if (count >= min && count <= max) return;
  const wanted = min === max ? `${min}` : count < min ? `at least ${min}` : `at most ${max}`;
  const noun = (count < min ? min : max) === 1 ? 'value' : 'values';
  throw new CalcError('syntax', `${signature} takes ${wanted} ${noun}, not ${count}`);
}

function call(name: string, args: Node[], environment: Environment): Value {
  const own = environment.scope.functionOf(name);
  if (own) {
    const { parameters, body } = own;
    checkArity(`${name}(${parameters.join(', ')})`, { min: parameters.length, max: parameters.length }, args.length);
    const calls = (environment.calls ?? 0) + 1;
    if (calls > LIMITS.recursion) throw tooRecursive();
    spend(2);
    const locals = new Map(args.map((arg, at) => [parameters[at] ?? '', visit(arg, environment)]));
    const { scope, angle, trace, word } = environment;
    return visit(body, { scope, angle, trace, word, locals, calls });
  }
  const entry = findFunction(name);
  if (!entry) throw new CalcError('name', 'Unknown function');
  checkArity(entry.signature, entry.arity, args.length);
  if ('choose' in entry) return entry.choose((index) => visit(args[index] as Node, environment));
  const values = args.map((arg) => visit(arg, environment));
  return entry.run(values, { name: entry.name, angle: environment.angle, trace: environment.trace });
}
