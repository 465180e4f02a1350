// A table of a formula's values. Each x is from + n × step, exactly, so no error builds up.

import {
  abs,
  add,
  attempt,
  CalcError,
  compare,
  divide,
  integer,
  isWhole,
  LIMITS,
  message,
  multiply,
  negate,
  ONE,
  type Real,
  roughly,
  signIfKnown,
  signOf,
  subtract,
  TEN,
  TWO,
  tidy,
  unitText,
} from '../math/index.js';
import { angleName } from '../text/functions.js';
import { type Format, type Shown, show } from '../text/number.js';
import type { Context } from './context.js';
import { type Formula, readFormula, readOption } from './formula.js';

export interface TableRequest {
  expression: string;
  from?: string | undefined;
  to?: string | undefined;
  step?: string | undefined;
}

export interface Row {
  x: Shown;
  y: Shown | Gap;
  unit: string;
}

export interface Table {
  expression: string;
  notes: string[];
  rows: Row[];
  /** The decimal mark of the rows' numbers. */
  decimal: string;
}

const DEFAULT_STEPS = integer(9);

/** Why a row has no value. The names are also those of the CSV file. */
export type Gap = 'undefined' | 'too large' | 'too small' | 'undecided' | 'past a limit';

const FAILURES: Partial<Record<CalcError['code'], Gap>> = {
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
  if (given && !signIfKnown(given)) throw new CalcError('domain', message('answer.stepCannotZero'));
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
    throw new CalcError('limit', message('answer.tooManyRows', { limit: LIMITS.tableRows }), {
      hint: message('answer.takeLargerStep'),
    });
  }
  return { from, step, count };
}

function rowAt(formula: Formula, x: Real, format: Format): Row {
  const cells = attempt(() => {
    const { real, units } = formula.valueAt(x);
    return { y: show(real, format), unit: unitText(units) };
  });
  if (!(cells instanceof CalcError)) return { x: show(x, format), ...cells };
  const failure = FAILURES[cells.code];
  if (!failure) throw new CalcError(cells.code, cells.reason, { hint: cells.hint });
  return { x: show(x, format), y: failure, unit: '' };
}

export function tabulate(request: TableRequest, context: Context): Table {
  const formula = readFormula(tidy(request.expression), context);
  const { from, step, count } = readRange(request, context);
  const { format } = context;
  const rows = Array.from({ length: count }, (_, at) => rowAt(formula, add(from, multiply(integer(at), step)), format));
  return {
    expression: formula.expression,
    notes: formula.usesAngle ? [angleName(formula.angle)] : [],
    rows,
    decimal: format.style.decimal,
  };
}
