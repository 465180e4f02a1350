// A value as its value line and the notes that go under it.
import { attempt, CalcError } from './errors.js';
import { exactForm, helpfulForm, inBase } from './format/forms.js';
import { asOperand, asResult, type Format, isLongWhole, type Shown, show } from './format/number.js';
import { first, inFirstUnit } from './functions/entry.js';
import { deviation, median, sorted, total } from './functions/statistics.js';
import { LIMITS } from './limits.js';
import { abs, multiply, subtract } from './numbers/arithmetic.js';
import { exactBits } from './numbers/exact.js';
import { holdsZero } from './numbers/interval.js';
import { integer, isExactlyZero, isRational, isWhole, type Real } from './numbers/real.js';
import { roughly, someInterval } from './numbers/refine.js';
import { floor, round } from './numbers/rounding.js';
import type { Notation } from './syntax/tree.js';
import { plainReal, soleUnit, type Units, unitSuffix, type Value } from './units/quantity.js';

export interface Presented {
  shown: Shown;
  notes: string[];
  /** Every digit of a whole number that the value line rounds. */
  allDigits?: string | undefined;
}

const BASES = { hex: 16, binary: 2, octal: 8 } as const;
const WORD_SIZES = [8, 16, 32, 64, 128];
const MAX_SAMPLE_SHOWN = 100;
const WHOLENESS_BITS = 400;

export function showValue({ real, units }: Value, format: Format): Shown {
  const shown = show(real, format);
  return units.length === 0 ? shown : { text: shown.text + unitSuffix(units), exact: shown.exact };
}

/** For a note, which is left out if it cannot be computed. */
export function optional(write: () => string | undefined): string[] {
  const note = attempt(write);
  return typeof note === 'string' ? [note] : [];
}

function feetAndInches(feet: Real, format: Format): string | undefined {
  const whole = floor(abs(feet));
  const inches = multiply(subtract(abs(feet), whole), integer(12));
  if (isExactlyZero(whole) || isExactlyZero(inches) || roughly(whole) > 1e6) return undefined;
  const shown = show(inches, { ...format, digits: Math.min(format.digits, 4) });
  const text = `${roughly(feet) < 0 ? '-' : ''}${show(whole, { ...format, places: undefined }).text} ft ${shown.text} in`;
  return asResult({ text, exact: shown.exact });
}

/** Digits that round to a whole number must not pass for one. Says nothing if the two cannot be told apart at once. */
function distanceFromWhole(real: Real, format: Format): string | undefined {
  const gap = subtract(real, round(real));
  const interval = someInterval(gap, WHOLENESS_BITS);
  if (holdsZero(interval)) return undefined;
  const size = show(abs(gap), { ...format, digits: 2, places: undefined });
  return `Not whole: ${size.exact ? '' : 'about '}${size.text} ${interval.low > 0n ? 'more' : 'less'}`;
}

const looksWhole = (text: string, { style }: Format): boolean =>
  /[1-9]/.test(text) && !/[^0]/.test(text.split(style.decimal)[1] ?? '') && !text.includes('e');

/** A conversion's fraction is seldom of use to anyone. */
const isShortInexact = (real: Real, shown: Shown): boolean =>
  !shown.exact && real.kind === 'exact' && real.denominator < 100n;

/** A unit binds to its number first, so a fraction needs brackets. */
const withUnits = (form: string, units: Units): string =>
  (units.length > 0 && form.includes('/') ? `(${form})` : form) + unitSuffix(units);

function withinLength(text: string): string {
  if (text.length <= LIMITS.shownDigits + 3) return text;
  throw new CalcError('limit', `Too long to write out: the limit is ${LIMITS.shownDigits} digits`);
}

function presentInBase(value: Value, notation: keyof typeof BASES, format: Format): Presented {
  const real = plainReal(value, `"to ${notation}"`);
  if (!isWhole(real)) throw new CalcError('domain', `"to ${notation}" needs a whole number`);
  const n = real.numerator;
  const text = withinLength(inBase(n, BASES[notation]));
  const sizes = n < 0n ? WORD_SIZES.filter((bits) => BigInt.asIntN(bits, n) === n) : [];
  const complements = sizes
    .filter((bits, at) => at === 0 || (notation === 'hex' && bits <= 64))
    .map((bits) => `${inBase(BigInt.asUintN(bits, n), BASES[notation])} (${bits}-bit)`);
  const notes = [`Decimal ${asOperand(show(real, { ...format, places: undefined }))}`];
  return {
    shown: { text, exact: true },
    notes: complements.length ? [...notes, `Two's complement ${complements.join(', ')}`] : notes,
  };
}

function presentAsFraction(value: Value, format: Format): Presented {
  const { real, units } = value;
  if (real.kind !== 'exact') throw new CalcError('domain', 'This value is not known to be a fraction');
  if (!isRational(real))
    throw new CalcError('domain', 'This value is irrational, so it is no fraction', {
      hint: exactBits(real) < 200 ? `It is ${exactForm(real)}.` : undefined,
    });
  const text = withUnits(withinLength(exactForm(real)), units);
  return { shown: { text, exact: true }, notes: real.denominator === 1n ? [] : [asResult(showValue(value, format))] };
}

export function present(value: Value, format: Format, notation?: Notation): Presented {
  if (notation === 'fraction') return presentAsFraction(value, format);
  if (notation && notation !== 'decimal') return presentInBase(value, notation, format);
  const { real, units } = value;
  const shown = showValue(value, format);
  const form = units.length === 0 || isShortInexact(real, shown) ? helpfulForm(real, shown) : undefined;
  const notes = form ? [withUnits(form, units)] : [];
  const couldMislead = !shown.exact && !form && format.places === undefined && looksWhole(shown.text, format);
  if (couldMislead) notes.push(...optional(() => distanceFromWhole(real, format)));
  if (soleUnit(units) === 'foot') notes.push(...optional(() => feetAndInches(real, format)));
  return {
    shown,
    notes,
    allDigits: !shown.exact && isLongWhole(real) && isWhole(real) ? real.numerator.toString() : undefined,
  };
}

/** The notes of `stats`. */
export function describeSample(sample: Value[], format: Format): string[] {
  const values = inFirstUnit(sample);
  const write = (real: Real): string => asOperand(showValue({ real, units: first(sample).units }, format));
  const inOrder = (): string => {
    const shown = sorted(values).slice(0, MAX_SAMPLE_SHOWN).map(write);
    return `In order: ${[...shown, ...(values.length > shown.length ? ['…'] : [])].join('; ')}`;
  };
  const figures = [
    `Count ${values.length}`,
    ...optional(() => `sum ${write(total(values))}`),
    ...optional(() => `median ${write(median(values))}`),
    ...optional(() => (values.length > 1 ? `sample deviation ${write(deviation(values))}` : undefined)),
  ];
  return [figures.join(' · '), ...optional(inOrder)];
}
