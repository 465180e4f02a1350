// The arithmetic of values: exact where it can be, and otherwise able to give any number of digits.

import { spend } from '../budget.js';
import { applyFunction } from '../functions/apply.js';
import type { FunctionEntry } from '../functions/entry.js';
import { ONE } from '../numbers/real.js';
import { signOf } from '../numbers/refine.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import { asQuantity } from '../values/kinds.js';
import { eachItem, isCollection } from '../values/list.js';
import { applyBinary, applyUnary, compareValues, convertValue, finished } from '../values/operators.js';
import { plain, quantity } from '../values/quantity.js';
import { truth } from '../values/truth.js';
import type { Comparison, Conditions, Value } from '../values/value.js';
import type { Scope } from './scope.js';
import { type Arithmetic, type Compiled, located, Walk, withinStack } from './walk.js';

export class ExactArithmetic implements Arithmetic<Value> {
  protected readonly conditions: Conditions;

  constructor(conditions: Conditions) {
    this.conditions = conditions;
  }

  fromValue(value: Value): Value {
    return value;
  }

  unary(node: NodeOf<'unary' | 'quantity' | 'convert'>): (x: Value) => Value {
    const { conditions } = this;
    if (node.kind === 'unary') return (x) => applyUnary(node.operator, x, conditions);
    if (node.kind === 'quantity') return (x) => applyBinary('*', x, quantity(ONE, node.units), conditions);
    return (x) => convertValue(x, node.units, conditions);
  }

  binary({ operator }: NodeOf<'binary'>): (a: Value, b: Value) => Value {
    return (a, b) => applyBinary(operator, a, b, this.conditions);
  }

  call(entry: FunctionEntry): (args: Value[]) => Value {
    return (args) => applyFunction(entry, args, this.conditions);
  }

  compareItems(comparison: Comparison, a: Value, b: Value): Value | undefined {
    if ((comparison === '==' || comparison === '!=') && isCollection(a) && isCollection(b)) return undefined;
    return eachItem([a, b], ([left = a, right = b]) => truth(this.compare(comparison, left, right)));
  }

  compare(comparison: Comparison, a: Value, b: Value): boolean {
    return compareValues(comparison, a, b, this.conditions);
  }

  isTrue(x: Value): boolean {
    return signOf(asQuantity(x, 'if').real) !== 0;
  }

  fromTruth(isTrue = false): Value {
    return truth(isTrue);
  }
}

/** The tree as a function of its parameters. Names are resolved once, however often it is called. */
export function compileExact(tree: Node, parameters: string[], scope: Scope, conditions: Conditions): Compiled<Value> {
  const compiled = withinStack(() => new Walk(new ExactArithmetic(conditions), scope).compile(tree, parameters));
  return (locals) => withinStack(() => compiled(locals));
}

const MAX_FOLDED_DEPTH = 40;

const isLiteralArithmetic = (node: Node, depth: number): boolean =>
  node.kind === 'number' ||
  (node.kind === 'binary' &&
    depth < MAX_FOLDED_DEPTH &&
    isLiteralArithmetic(node.right, depth + 1) &&
    isLiteralArithmetic(node.left, depth + 1));

function fold(node: Node, conditions: Conditions): Value {
  if (node.kind !== 'binary') return plain((node as NodeOf<'number'>).real);
  const left = fold(node.left, conditions);
  const right = fold(node.right, conditions);
  spend(1);
  try {
    return applyBinary(node.operator, left, right, conditions);
  } catch (error) {
    throw located(error, node);
  }
}

/** Most input is operators on numbers, which has no name to resolve, and so skips the walk. */
export function evaluate(tree: Node, scope: Scope, conditions: Conditions): Value {
  return finished(
    isLiteralArithmetic(tree, 0)
      ? fold(tree, conditions)
      : withinStack(() => new Walk(new ExactArithmetic(conditions), scope).compile(tree, [])([])),
  );
}

/** Throws at the first wrong name or call, without working anything out. Gives the built-in functions that the tree calls. */
export function checkNames(tree: Node, parameters: string[], scope: Scope): Walk<Value>['calls'] {
  const walk = new Walk(new ExactArithmetic({ angle: 'radians', trace: {} }), scope, true);
  withinStack(() => walk.compile(tree, parameters));
  return walk.calls;
}
