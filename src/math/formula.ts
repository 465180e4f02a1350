// Expressions in x, and the ends of their range, for graphs and tables.
import type { Context } from './calculate.js';
import { CalcError } from './errors.js';
import { checkArity, evaluate } from './evaluate.js';
import { type Angle, unitsOfAngle } from './functions/entry.js';
import { findFunction } from './functions/table.js';
import { explainingFailures } from './names.js';
import type { Real } from './numbers/real.js';
import { type Definition, Scope } from './scope.js';
import { print } from './syntax/print.js';
import { parseExpression, withParameters } from './syntax/statement.js';
import { tidy } from './syntax/tidy.js';
import { descendants, type Node } from './syntax/tree.js';
import { convert, isAngle, plain, plainReal, type Value } from './units/quantity.js';

export interface Formula {
  tree: Node;
  /** How it was read. */
  reading: string;
  scope: Scope;
  angle: Angle;
  usesAngle: boolean;
  isRandom: boolean;
  /** The user's variables and functions that it needs, `ans` among them. */
  needs: Definition[];
}

const LEADING_NAME = /^(?:y|\p{L}\w* ?\( ?x ?\)) ?=(?!=) ?/iu;

/** Goes through every function that the tree calls, so that a mistake is told once and not for each x. */
function survey(tree: Node, scope: Scope): Pick<Formula, 'usesAngle' | 'isRandom' | 'needs'> {
  const found = { usesAngle: false, isRandom: false, needs: [] as Definition[] };
  const bodies = [{ body: tree, parameters: ['x'] }];
  for (const { body, parameters } of bodies) {
    for (const node of descendants(body)) {
      if ((node.kind !== 'name' && node.kind !== 'call') || parameters.includes(node.name)) continue;
      const span = body === tree ? node : tree;
      if (node.kind === 'name' && !scope.isValue(node.name)) throw new CalcError('name', 'Unknown name', { span });
      if (node.kind === 'name') scope.valueOf(node.name);
      const own = scope.definitionOf(node.name);
      const entry = own || node.kind === 'name' ? undefined : findFunction(node.name);
      if (entry && node.kind === 'call') checkArity(entry.signature, entry.arity, node.args.length);
      found.usesAngle ||=
        entry?.angles === 'gives' ||
        (entry?.angles === 'takes' && !descendants(node).some(({ kind }) => kind === 'quantity'));
      found.isRandom ||= entry?.name === 'random';
      if (!own || found.needs.some(({ name }) => name === own.name)) continue;
      found.needs.push(own);
      const called = scope.functionOf(own.name);
      if (called) bodies.push(called);
    }
  }
  return found;
}

/** Of tidied text. `y =` or `f(x) =` in front is fine. */
export function readFormula(text: string, { stored, format, angle }: Context): Formula {
  const source = text.trim().replace(LEADING_NAME, '');
  return explainingFailures(source, stored, () => {
    const scope = new Scope(stored);
    const tree = parseExpression(source, withParameters(scope, ['x']), format.style).body;
    return { tree, reading: print(tree, format.style), scope, angle, ...survey(tree, scope) };
  });
}

export function valueAt({ tree, scope, angle }: Formula, x: Real): Value {
  return evaluate(tree, { scope, angle, trace: {}, locals: new Map([['x', plain(x)]]) });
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
      const value = evaluate(parseExpression(source, scope, format.style).body, { scope, angle, trace: {} });
      return isAngle(value.units) ? convert(value, unitsOfAngle(angle)).real : plainReal(value, 'It');
    });
  } catch (error) {
    if (error instanceof CalcError) error.message = `In "${name}": ${error.message}`;
    throw error;
  }
}
