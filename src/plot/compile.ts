// A formula as a function of doubles, for pixels and first guesses. NaN stands for undefined.
import { spend } from '../math/budget.js';
import { attempt, CalcError } from '../math/errors.js';
import { evaluate, holds } from '../math/evaluate.js';
import type { Formula } from '../math/formula.js';
import { findFunction } from '../math/functions/table.js';
import { LIMITS } from '../math/limits.js';
import { isRational } from '../math/numbers/real.js';
import { roughly, type Sign } from '../math/numbers/refine.js';
import { type BinaryOperator, descendants, isCondition, type Node } from '../math/syntax/tree.js';
import type { Value } from '../math/units/quantity.js';

export type Fn = (x: number) => number;

/** Takes the values of the parameters in scope. */
type Compiled = (values: number[]) => number;

class NeedsEngine extends Error {}

const OPERATORS: Partial<Record<BinaryOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '+%': (a, b) => a * (1 + b),
  '-%': (a, b) => a * (1 - b),
  '*': (a, b) => a * b,
  of: (a, b) => a * b,
  '/': (a, b) => a / b,
  mod: (a, b) => a - b * Math.floor(a / b),
  div: (a, b) => Math.floor(a / b),
  '^': (a, b) => (Number.isNaN(a) ? a : a ** b),
};

const LOGIC: typeof OPERATORS = {
  and: (a, b) => a * b,
  or: (a, b) => Math.max(a, b),
  xor: (a, b) => Math.abs(a - b),
};

class Compiler {
  private readonly formula: Formula;
  private readonly functions = new Map<string, { body: Compiled }>();
  private depth = 0;

  constructor(formula: Formula) {
    this.formula = formula;
  }

  compile(node: Node, parameters: string[]): Compiled {
    const constant = this.constant(node, parameters);
    if (constant) {
      if (constant.units.length > 0) throw new NeedsEngine();
      const value = roughly(constant.real);
      return () => value;
    }
    const part = (child: Node): Compiled => this.compile(child, parameters);
    switch (node.kind) {
      case 'name': {
        const at = parameters.indexOf(node.name);
        return (values) => values[at] ?? Number.NaN;
      }
      case 'unary':
        return this.unary(node, part(node.operand));
      case 'binary':
        return this.binary(node, part(node.left), part(node.right), parameters);
      case 'compare': {
        const operands = [node.first, ...node.rest.map(({ operand }) => operand)].map(part);
        return (values) => {
          const all = operands.map((operand) => operand(values));
          if (all.some(Number.isNaN)) return Number.NaN;
          return Number(
            node.rest.every(({ comparison }, at) =>
              holds(comparison, Math.sign((all[at] ?? 0) - (all[at + 1] ?? 0)) as Sign),
            ),
          );
        };
      }
      case 'call':
        return this.call(node.name, node.args.map(part));
      default:
        throw new NeedsEngine();
    }
  }

  /** A part that does not depend on x is worked out once, and exactly. */
  private constant(node: Node, parameters: string[]): Value | undefined {
    if (descendants(node).some((one) => one.kind === 'name' && parameters.includes(one.name))) return undefined;
    const { scope, angle } = this.formula;
    const value = attempt(() => evaluate(node, { scope, angle, trace: {} }));
    return value instanceof CalcError ? undefined : value;
  }

  private unary(node: Node & { kind: 'unary' }, operand: Compiled): Compiled {
    if (node.operator === '!') return this.builtIn('factorial', [operand]);
    if (node.operator === '-') return (values) => -operand(values);
    if (node.operator === '%') return (values) => operand(values) / 100;
    if (!isCondition(node)) throw new NeedsEngine();
    return (values) => 1 - operand(values);
  }

  private binary(node: Node & { kind: 'binary' }, left: Compiled, right: Compiled, parameters: string[]): Compiled {
    const exponent = node.operator === '^' ? this.constant(node.right, parameters)?.real : undefined;
    if (exponent && isRational(exponent) && exponent.denominator > 1n && exponent.denominator % 2n === 1n) {
      // An odd root of a negative number is real, which doubles do not know.
      const [power, sign] = [roughly(exponent), exponent.numerator % 2n === 0n ? 1 : -1];
      return (values) => {
        const base = left(values);
        return base < 0 ? sign * (-base) ** power : base ** power;
      };
    }
    const operate = (isCondition(node) ? LOGIC : OPERATORS)[node.operator];
    if (!operate) throw new NeedsEngine();
    return (values) => operate(left(values), right(values));
  }

  private call(name: string, args: Compiled[]): Compiled {
    const own = this.formula.scope.functionOf(name);
    if (!own) return this.builtIn(name, args);
    if (own.parameters.length !== args.length) throw new NeedsEngine();
    // The holder goes in before the body is compiled, since the function may call itself.
    const holder = this.functions.get(name) ?? { body: () => Number.NaN };
    if (!this.functions.has(name)) {
      this.functions.set(name, holder);
      holder.body = this.compile(own.body, own.parameters);
    }
    return (values) => {
      spend(1);
      if (++this.depth > LIMITS.recursion) throw new RangeError('too deep');
      const result = holder.body(args.map((arg) => arg(values)));
      this.depth--;
      return result;
    };
  }

  private builtIn(name: string, args: Compiled[]): Compiled {
    const entry = findFunction(name);
    const [condition, then, otherwise] = args;
    if (entry?.name === 'if' && condition && then && otherwise) {
      return (values) => {
        const truth = condition(values);
        return Number.isNaN(truth) ? truth : (truth === 0 ? otherwise : then)(values);
      };
    }
    const quick = entry?.quick;
    if (!quick) throw new NeedsEngine();
    const unit = this.formula.angle === 'degrees' ? Math.PI / 180 : 1;
    const [inward, outward] = [entry.angles === 'takes' ? unit : 1, entry.angles === 'gives' ? unit : 1];
    if (condition && args.length === 1) return (values) => quick(condition(values) * inward) / outward;
    return (values) => quick(...args.map((arg) => arg(values))) / outward;
  }

  /** Recursion that runs too deep at some x leaves the curve undefined there. */
  run(compiled: Compiled, x: number): number {
    this.depth = 0;
    spend(1);
    try {
      return compiled([x]);
    } catch (error) {
      if (error instanceof RangeError) return Number.NaN;
      throw error;
    }
  }
}

/** Undefined if the formula needs the engine: it has units, bit operators or a function of whole numbers. */
export function compile(formula: Formula): Fn | undefined {
  const compiler = new Compiler(formula);
  try {
    const compiled = compiler.compile(formula.tree, ['x']);
    return (x) => compiler.run(compiled, x);
  } catch (error) {
    if (error instanceof NeedsEngine) return undefined;
    throw error;
  }
}
