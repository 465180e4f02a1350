// A number, with or without units, as its value line and notes.

import {
  abs,
  attempt,
  floor,
  holdsZero,
  integer,
  isExactlyZero,
  isWhole,
  multiply,
  type Quantity,
  type Real,
  roughly,
  round,
  signIfKnown,
  soleUnit,
  someInterval,
  subtract,
  type Units,
  unitSuffix,
} from '../math/index.js';
import { helpfulForm, surdForm, withMixedNumber } from './forms.js';
import { asResult, type Format, isLongWhole, type Shown, show } from './number.js';
import { say } from './say.js';

export interface Presented {
  shown: Shown;
  notes: string[];
  /** Every digit of a whole number that the value line rounds. */
  allDigits?: string | undefined;
}

const WHOLENESS_BITS = 400;

export function showQuantity({ real, units }: Quantity, format: Format): Shown {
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
  const amount = size.exact ? size.text : say('value.about', { value: size.text });
  return say(interval.low > 0n ? 'value.aboveWhole' : 'value.belowWhole', { amount });
}

function looksWhole(text: string, { style }: Format): boolean {
  const mark = text.indexOf(style.decimal);
  return (
    (mark < 0 || text[mark + 1] === '0') &&
    /[1-9]/.test(text) &&
    !/[^0]/.test(mark < 0 ? '' : text.slice(mark + 1)) &&
    !text.includes('e')
  );
}

/** A conversion's fraction is seldom of use to anyone. */
const isShortInexact = (real: Real, shown: Shown): boolean =>
  !shown.exact && real.kind === 'exact' && real.denominator < 100n;

/** A unit binds to its number first, so a fraction needs brackets. */
export const withUnits = (form: string, units: Units): string =>
  (units.length > 0 && form.includes('/') ? `(${form})` : form) + unitSuffix(units);

export function presentQuantity(value: Quantity, format: Format): Presented {
  const { real, units } = value;
  const shown = showQuantity(value, format);
  if (shown.exact && units.length === 0 && isWhole(real)) return { shown, notes: [] };
  const form = units.length === 0 || isShortInexact(real, shown) ? helpfulForm(real, shown) : undefined;
  const surds = form || units.length > 0 ? undefined : surdForm(real);
  const notes = form ? [units.length > 0 ? withUnits(form, units) : withMixedNumber(form, real)] : surds ? [surds] : [];
  if (!shown.exact && shown.text === `0${unitSuffix(units)}`)
    notes.push(...optional(() => (signIfKnown(real) === undefined ? say('value.nearZero') : undefined)));
  const couldMislead = !shown.exact && !form && format.places === undefined && looksWhole(shown.text, format);
  if (couldMislead) notes.push(...optional(() => distanceFromWhole(real, format)));
  if (soleUnit(units) === 'foot') notes.push(...optional(() => feetAndInches(real, format)));
  return {
    shown,
    notes,
    allDigits: !shown.exact && isLongWhole(real) && isWhole(real) ? real.numerator.toString() : undefined,
  };
}
