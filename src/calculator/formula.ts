// Expressions in x, and the ends of their range, for graphs and tables.

import {
  type Angle,
  asQuantity,
  CalcError,
  checkNames,
  compileExact,
  convert,
  type Definition,
  descendants,
  evaluate,
  isAngle,
  message,
  type Node,
  parseExpression,
  plain,
  plainReal,
  print,
  type Quantity,
  type Real,
  Scope,
  tidy,
  unitsOfAngle,
  withParameters,
} from '../math/index.js';
import type { Context } from './context.js';
import { explainingFailures } from './names.js';

export interface Formula {
  tree: Node;
  /** How it was read. */
  expression: string;
  scope: Scope;
  angle: Angle;
  /** Throws a CalcError where it has no value. */
  valueAt(x: Real): Quantity;
  usesAngle: boolean;
  isRandom: boolean;
  /** The user's variables and functions that it needs, `ans` among them. */
  needs: Definition[];
}

const IT = message('thing.it');
const LEADING_NAME = /^(?:y|\p{L}\w* ?\( ?x ?\)) ?=(?!=) ?/iu;

/** Checks every name and call, so that a mistake is told once and not for each x. */
export function formulaOf(tree: Node, scope: Scope, { format, angle }: Context): Formula {
  const calls = checkNames(tree, ['x'], scope);
  const hasOwnUnit = (node: Node): boolean => descendants(node).some(({ kind }) => kind === 'quantity');
  const compiled = compileExact(tree, ['x'], scope, { angle, trace: {} });
  return {
    tree,
    expression: print(tree, format.style),
    scope,
    angle,
    valueAt: (x) => asQuantity(compiled([plain(x)]), 'y'),
    usesAngle: calls.some(
      ({ entry, node }) => entry.angles === 'gives' || (entry.angles === 'takes' && !hasOwnUnit(node)),
    ),
    isRandom: calls.some(({ entry }) => entry.name === 'random'),
    needs: scope.used,
  };
}

/** Reads text that has been through `tidy`. It may start with `y =` or `f(x) =`. */
export function readFormula(text: string, context: Context): Formula {
  const { stored, format } = context;
  const source = text.trim().replace(LEADING_NAME, '');
  return explainingFailures(source, stored, () => {
    const tree = parseExpression(source, withParameters(new Scope(stored), ['x']), format.style).body;
    // A scope of its own, so that it lists only what the tree needs, and not all that the parser asked about.
    return formulaOf(tree, new Scope(stored), context);
  });
}

/** Reads an option such as `from`, if it was given. An angle is taken in the user's unit. */
export function readOption(
  name: string,
  input: string | undefined,
  { stored, format, angle }: Context,
): Real | undefined {
  if (input === undefined) return undefined;
  const source = tidy(input);
  try {
    return explainingFailures(source, stored, () => {
      const scope = new Scope(stored);
      const value = asQuantity(
        evaluate(parseExpression(source, scope, format.style).body, scope, { angle, trace: {} }),
        IT,
      );
      return isAngle(value.units) ? convert(value, unitsOfAngle(angle)).real : plainReal(value, IT);
    });
  } catch (error) {
    if (error instanceof CalcError) error.reason = message('option.failed', { name, reason: error.reason });
    throw error;
  }
}
