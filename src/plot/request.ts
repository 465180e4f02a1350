// Reads what the user asked to have drawn.
import type { Context } from '../calculator/context.js';
import { type Formula, readFormula, readOption } from '../calculator/formula.js';
import { CalcError, compare, LIMITS, message, roughly, tidy } from '../math/index.js';
import { chooseX, DEFAULT_RANGE } from './ranges.js';
import { samplerOf } from './sampler.js';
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
  if (parts.length === 0)
    throw new CalcError('syntax', message('graph.thereNothingDraw'), { hint: message('graph.tryX') });
  if (parts.length > LIMITS.curves)
    throw new CalcError('limit', message('graph.tooManyFunctions', { limit: LIMITS.curves }));
  const formulas = [
    ...new Map(parts.map((part) => readFormula(part, context)).map((one) => [one.expression, one])).values(),
  ];
  if (formulas.some(({ isRandom }) => isRandom)) throw new CalcError('domain', message('graph.randomValueNo'));
  return formulas;
}

export function readRange(request: GraphRequest, formulas: Formula[], context: Context): Range {
  const [first, last] = (['from', 'to'] as const).map((name) => readOption(name, request[name], context));
  if (first && last && compare(first, last) >= 0) throw new CalcError('domain', message('graph.rangeEmptyFrom'));
  let [from, to] = [first, last].map((end) => end && roughly(end));
  if (from === undefined || to === undefined) {
    const own = chooseX(formulas.map((formula) => samplerOf(formula, DEFAULT_RANGE).at));
    const width = Math.max(widthOf(own), Math.abs(from ?? to ?? 0) / 2);
    from ??= to === undefined || own.from < to - width / 4 ? own.from : to - width;
    to ??= own.to > from + width / 4 ? own.to : from + width;
  }
  if (isDrawable({ from, to })) return { from, to };
  throw new CalcError('limit', message('graph.rangeTooWide'), {
    hint: message('graph.endsGoUp'),
  });
}
