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
import type { Scope } from './scope.js';
import { type Arity, type BinaryOperator, type Comparison, isCondition, type Node } from './syntax/tree.js';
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
    return visit(node, environment);
  } catch (error) {
    // Deep recursion through long bodies can fill the stack before it reaches the limit on calls.
    if (error instanceof RangeError && error.message.includes('call stack')) throw tooRecursive();
    throw error;
  }
}

function visit(node: Node, environment: Environment): Value {
  if (node.kind === 'number') return plain(node.real);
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
      return binary(node.operator, visit(node.left, environment), visit(node.right, environment));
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
    const { scope, angle, trace } = environment;
    return visit(body, { scope, angle, trace, locals, calls });
  }
  const entry = findFunction(name);
  if (!entry) throw new CalcError('name', 'Unknown function');
  checkArity(entry.signature, entry.arity, args.length);
  if ('choose' in entry) return entry.choose((index) => visit(args[index] as Node, environment));
  const values = args.map((arg) => visit(arg, environment));
  return entry.run(values, { name: entry.name, angle: environment.angle, trace: environment.trace });
}
