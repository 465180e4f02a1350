// A table of a formula's values. Each x is from + n × step, exactly, so no error builds up.
import type { Context } from './calculate.js';
import { attempt, CalcError } from './errors.js';
import { type Format, type Shown, show } from './format/number.js';
import { type Formula, readFormula, readOption, valueAt } from './formula.js';
import { angleName } from './functions/entry.js';
import { LIMITS } from './limits.js';
import { abs, add, compare, divide, multiply, negate, subtract } from './numbers/arithmetic.js';
import { integer, isWhole, ONE, type Real, TEN, TWO } from './numbers/real.js';
import { roughly, signIfKnown, signOf } from './numbers/refine.js';
import { tidy } from './syntax/tidy.js';
import { unitText } from './units/quantity.js';

export interface TableRequest {
  expression: string;
  from?: string | undefined;
  to?: string | undefined;
  step?: string | undefined;
}

export interface Row {
  x: Shown;
  /** Or, in a word or two, why it has none. */
  y: Shown | string;
  unit: string;
}

export interface Table {
  reading: string;
  notes: string[];
  rows: Row[];
  /** The decimal mark of the rows' numbers. */
  decimal: string;
}

const DEFAULT_STEPS = integer(9);

const FAILURES: Partial<Record<CalcError['code'], string>> = {
  zero: 'undefined',
  domain: 'undefined',
  'too-large': 'too large',
  'too-small': 'too small',
  undecided: 'undecided',
  limit: 'past a limit',
};

/** Whole steps where the range has them, else tenths of it. */
function defaultStep(span: Real): Real {
  if (signOf(span) === 0) return ONE;
  return isWhole(span) && compare(abs(span), TWO) >= 0 ? integer(signOf(span)) : divide(span, TEN);
}

function readRange(request: TableRequest, context: Context): { from: Real; step: Real; count: number } {
  const [first, last, given] = (['from', 'to', 'step'] as const).map((name) =>
    readOption(name, request[name], context),
  );
  if (given && !signIfKnown(given)) throw new CalcError('domain', 'The step cannot be zero');
  const reach = multiply(given ?? ONE, DEFAULT_STEPS);
  const from = first ?? (last && compare(last, ONE) <= 0 ? subtract(last, reach) : ONE);
  const span = last ? subtract(last, from) : reach;
  const size = given ?? defaultStep(span);
  const step = signOf(span) * signOf(size) < 0 ? negate(size) : size;
  const steps = Math.round(roughly(divide(span, step)));
  const overshoots =
    steps <= LIMITS.tableRows && signIfKnown(subtract(multiply(integer(steps), step), span)) === signOf(step);
  const count = overshoots ? steps : steps + 1;
  if (count > LIMITS.tableRows) {
    throw new CalcError('limit', `Too many rows: the limit is ${LIMITS.tableRows.toLocaleString('en')}`, {
      hint: 'Take a larger step.',
    });
  }
  return { from, step, count };
}

function rowAt(formula: Formula, x: Real, format: Format): Row {
  const cells = attempt(() => {
    const { real, units } = valueAt(formula, x);
    return { y: show(real, format), unit: unitText(units) };
  });
  if (!(cells instanceof CalcError)) return { x: show(x, format), ...cells };
  const failure = FAILURES[cells.code];
  if (!failure) throw new CalcError(cells.code, cells.message, { hint: cells.hint });
  return { x: show(x, format), y: failure, unit: '' };
}

export function tabulate(request: TableRequest, context: Context): Table {
  const formula = readFormula(tidy(request.expression), context);
  const { from, step, count } = readRange(request, context);
  const { format } = context;
  const rows = Array.from({ length: count }, (_, at) => rowAt(formula, add(from, multiply(integer(at), step)), format));
  return {
    reading: formula.reading,
    notes: formula.usesAngle ? [angleName(formula.angle)] : [],
    rows,
    decimal: format.style.decimal,
  };
}
