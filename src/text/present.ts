// A value as its value line and the notes that go under it.
import {
  abs,
  asQuantity,
  attempt,
  CalcError,
  deviation,
  exactBits,
  first,
  floor,
  holdsZero,
  inFirstUnit,
  integer,
  isExactlyZero,
  isRational,
  isWhole,
  type KindName,
  LIMITS,
  median,
  message,
  multiply,
  type Notation,
  ONE,
  plainReal,
  type Quantity,
  quantity,
  type Real,
  roughly,
  round,
  soleUnit,
  someInterval,
  sorted,
  subtract,
  type Truth,
  total,
  type Units,
  unitSuffix,
  type Value,
  type ValueOf,
  ZERO,
} from '../math/index.js';
import { exactForm, helpfulForm, inBase } from './forms.js';
import { asOperand, asResult, type Format, isLongWhole, type Shown, show } from './number.js';
import { say } from './say.js';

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

function showQuantity({ real, units }: Quantity, format: Format): Shown {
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
  throw new CalcError('limit', message('value.tooLongWrite', { limit: LIMITS.shownDigits }));
}

function presentInBase(value: Quantity, notation: keyof typeof BASES, format: Format): Presented {
  const real = plainReal(value, `"to ${notation}"`);
  if (!isWhole(real)) throw new CalcError('domain', message('value.needsWholeNumber', { notation }));
  const n = real.numerator;
  const text = withinLength(inBase(n, BASES[notation]));
  const sizes = n < 0n ? WORD_SIZES.filter((bits) => BigInt.asIntN(bits, n) === n) : [];
  const complements = sizes
    .filter((bits, at) => at === 0 || (notation === 'hex' && bits <= 64))
    .map((bits) => say('value.inBits', { pattern: inBase(BigInt.asUintN(bits, n), BASES[notation]), bits }));
  const notes = [say('value.decimal', { value: asOperand(show(real, { ...format, places: undefined })) })];
  return {
    shown: { text, exact: true },
    notes: complements.length
      ? [...notes, say('value.twosComplement', { complements: complements.join(', ') })]
      : notes,
  };
}

function presentAsFraction(value: Quantity, format: Format): Presented {
  const { real, units } = value;
  if (real.kind !== 'exact') throw new CalcError('domain', message('value.valueNotKnown'));
  if (!isRational(real))
    throw new CalcError('domain', message('value.valueIrrationalSo'), {
      hint: exactBits(real) < 200 ? message('value.itIs', { form: exactForm(real) }) : undefined,
    });
  const text = withUnits(withinLength(exactForm(real)), units);
  return { shown: { text, exact: true }, notes: real.denominator === 1n ? [] : [asResult(showValue(value, format))] };
}

function presentQuantity(value: Quantity, format: Format): Presented {
  const { real, units } = value;
  const shown = showQuantity(value, format);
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

interface ValueFormat<V extends Value> {
  /** Text that can be typed back. */
  show(value: V, format: Format): Shown;
  present(value: V, format: Format): Presented;
}

const showTruth = ({ isTrue }: Truth, format: Format): Shown => show(isTrue ? ONE : ZERO, format);

const FORMATS: { [K in KindName]: ValueFormat<ValueOf<K>> } = {
  number: { show: showQuantity, present: presentQuantity },
  truth: {
    show: showTruth,
    present: (value, format) => ({
      shown: showTruth(value, format),
      notes: [say(value.isTrue ? 'value.true' : 'value.false')],
    }),
  },
};

const formatFor = (value: Value): ValueFormat<Value> => FORMATS[value.kind] as ValueFormat<Value>;

export const showValue = (value: Value, format: Format): Shown => formatFor(value).show(value, format);

export function present(value: Value, format: Format, notation?: Notation): Presented {
  if (!notation || notation === 'decimal') return formatFor(value).present(value, format);
  const number = asQuantity(value, `"to ${notation}"`);
  return notation === 'fraction' ? presentAsFraction(number, format) : presentInBase(number, notation, format);
}

/** The notes of `stats`. */
export function describeSample(sample: Quantity[], format: Format): string[] {
  const values = inFirstUnit(sample);
  const write = (real: Real): string => asOperand(showValue(quantity(real, first(sample).units), format));
  const inOrder = (): string => {
    const shown = sorted(values).slice(0, MAX_SAMPLE_SHOWN).map(write);
    const list = [...shown, ...(values.length > shown.length ? ['…'] : [])].join('; ');
    return say('value.order', { list });
  };
  const figures = [
    say('sample.count', { count: `${values.length}` }),
    ...optional(() => say('sample.sum', { value: write(total(values)) })),
    ...optional(() => say('sample.median', { value: write(median(values)) })),
    ...optional(() => (values.length > 1 ? say('sample.deviation', { value: write(deviation(values)) }) : undefined)),
  ];
  return [figures.join(' · '), ...optional(inOrder)];
}
