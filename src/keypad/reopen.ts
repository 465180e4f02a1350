// A typed sum on the scientific keypad can be worked out in the other angle unit, and edited by keys.

import { evaluate } from '../math/evaluate.js';
import { PLAIN_STYLE } from '../math/format/style.js';
import type { Angle } from '../math/functions/entry.js';
import { Scope } from '../math/scope.js';
import { isInBase } from '../math/syntax/literals.js';
import { LEVEL } from '../math/syntax/precedence.js';
import { levelOf } from '../math/syntax/print.js';
import { parseExpression } from '../math/syntax/statement.js';
import { tidyCharacters } from '../math/syntax/tidy.js';
import { isPercentage, type Node } from '../math/syntax/tree.js';
import type { Value } from '../math/units/quantity.js';
import type { Key } from './keys.js';
import type { Result, Scientific, Typed } from './state.js';
import { EXPONENT_SIGN, type Token, tokenOf } from './tokens.js';
import { kept } from './values.js';

const CALLS: Record<string, Key> = {
  sqrt: 'sqrt',
  sin: 'sin',
  cos: 'cos',
  tan: 'tan',
  asin: 'asin',
  acos: 'acos',
  atan: 'atan',
  ln: 'ln',
  log: 'log',
  log10: 'log',
};
const OPERATORS: Record<string, string> = {
  '+': '+',
  '-': '-',
  '+%': '+',
  '-%': '-',
  '*': '*',
  of: '*',
  '/': '/',
  '^': '^',
};

function parsed({ source, given }: Typed, angle: Angle): { tree: Node; valueOf(node: Node): Value } | undefined {
  if (source === undefined) return undefined;
  const scope = new Scope({ definitions: [], given });
  const tree = parseExpression(tidyCharacters(source), scope, PLAIN_STYLE).body;
  return { tree, valueOf: (node) => kept(evaluate(node, { scope, angle, trace: {} })) };
}

export function reworked({ typed, value }: Result, angle: Angle): Value {
  const sum = typed && parsed(typed, angle);
  return sum ? sum.valueOf(sum.tree) : value;
}

/** Undefined for a node that no key makes. */
function keysFor(node: Node, part: (child: Node, level: number) => Token[]): Token[] | undefined {
  switch (node.kind) {
    case 'number':
      return isInBase(node.text) ? undefined : [...node.text.replace('e', 'X').replace('-', EXPONENT_SIGN)];
    case 'name':
      return node.name === 'pi' ? ['p'] : node.name === 'e' ? ['e'] : undefined;
    case 'unary':
      if (node.operator === 'not') return undefined;
      return node.operator === '-'
        ? ['-', ...part(node.operand, LEVEL.sign)]
        : [...part(node.operand, LEVEL.atom), node.operator];
    case 'call': {
      const [key, [argument, extra]] = [Object.hasOwn(CALLS, node.name) && CALLS[node.name], node.args];
      return key && argument && !extra ? [tokenOf(key) as Token, ...part(argument, 0), ')'] : undefined;
    }
    case 'binary': {
      const { operator, left, right } = node;
      const [code, level] = [OPERATORS[operator], levelOf(node)];
      if (operator === '^') return [...part(left, LEVEL.postfix), '^', ...part(right, level)];
      // Without brackets, a percentage that is added would become a change by so many percent.
      const isPlainPercentage = (operator === '+' || operator === '-') && isPercentage(right);
      return code
        ? [...part(left, level), code, ...part(right, isPlainPercentage ? LEVEL.atom : level + 1)]
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The keypad as if its typed sum had been entered by keys. A part that no key makes stands as its value. */
export function reopened(keypad: Scientific): Scientific {
  const { result } = keypad;
  const sum = result?.typed && parsed(result.typed, keypad.angle);
  if (!result || !sum) return { ...keypad, result: result && { value: result.value } };
  const part = (node: Node, level: number): Token[] => {
    const tokens = keysFor(node, part);
    return !tokens ? [sum.valueOf(node)] : levelOf(node) < level ? ['(', ...tokens, ')'] : tokens;
  };
  const tokens = part(sum.tree, 0);
  return { ...keypad, tokens, cursor: tokens.length, result: { value: result.value } };
}
