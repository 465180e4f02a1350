// Reads what the user asked to have drawn.
import type { Context } from '../math/calculate.js';
import { CalcError } from '../math/errors.js';
import { type Formula, readFormula, readOption } from '../math/formula.js';
import { LIMITS } from '../math/limits.js';
import { compare } from '../math/numbers/arithmetic.js';
import { roughly } from '../math/numbers/refine.js';
import { tidy } from '../math/syntax/tidy.js';
import { curveOf } from './curve.js';
import { chooseX, DEFAULT_RANGE } from './ranges.js';
import { isDrawable, type Range, widthOf } from './view.js';

export interface GraphRequest {
  expression: string;
  from?: string | undefined;
  to?: string | undefined;
}

/** A semicolon inside brackets parts arguments. */
function splitFormulas(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (character === ';' && depth <= 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.filter((part) => part.trim() !== '');
}

export function readFormulas(expression: string, context: Context): Formula[] {
  const parts = splitFormulas(tidy(expression));
  if (parts.length === 0) throw new CalcError('syntax', 'There is nothing to draw', { hint: 'Try x^2 - 1.' });
  if (parts.length > LIMITS.curves) throw new CalcError('limit', `Too many functions: the limit is ${LIMITS.curves}`);
  const formulas = [
    ...new Map(parts.map((part) => readFormula(part, context)).map((one) => [one.reading, one])).values(),
  ];
  if (formulas.some(({ isRandom }) => isRandom)) throw new CalcError('domain', 'A random value has no graph');
  return formulas;
}

export function readRange(request: GraphRequest, formulas: Formula[], context: Context): Range {
  const [first, last] = (['from', 'to'] as const).map((name) => readOption(name, request[name], context));
  if (first && last && compare(first, last) >= 0)
    throw new CalcError('domain', 'The range is empty: "from" must be less than "to"');
  let [from, to] = [first, last].map((end) => end && roughly(end));
  if (from === undefined || to === undefined) {
    const own = chooseX(formulas.map((formula) => curveOf(formula, DEFAULT_RANGE).at));
    const width = Math.max(widthOf(own), Math.abs(from ?? to ?? 0) / 2);
    from ??= to === undefined || own.from < to - width / 4 ? own.from : to - width;
    to ??= own.to > from + width / 4 ? own.to : from + width;
  }
  if (isDrawable({ from, to })) return { from, to };
  throw new CalcError('limit', 'This range is too wide or too narrow to draw', {
    hint: 'Its ends go up to ±1e300, and must differ within their first 9 digits.',
  });
}
