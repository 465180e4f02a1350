// Numbers with units. A value stays in the unit it was written in until a sum or a conversion needs another.
import { CalcError } from '../errors.js';
import { raised } from '../format/forms.js';
import { add, divide, multiply, subtract } from '../numbers/arithmetic.js';
import { power, ratio } from '../numbers/powers.js';
import { integer, isRational, ONE, type Real, ZERO } from '../numbers/real.js';
import { type UnitTerm, unitOf } from './catalogue.js';
import { DIMENSIONS, type Dimension, describeDimension, isSameDimension } from './dimensions.js';

export type Units = readonly UnitTerm[];

export interface Value {
  real: Real;
  units: Units;
}

export const MAX_UNIT_POWER = 100;
const NO_UNITS: Units = [];
const BASE_UNITS = ['meter', 'kilogram', 'second', 'kelvin-difference', 'bit', 'revolution'];
const SCALES = new Set(['celsius', 'fahrenheit', 'kelvin', 'rankine']);

export const plain = (real: Real): Value => ({ real, units: NO_UNITS });
export const single = (id: string): Units => [{ id, power: 1 }];
export const soleUnit = (units: Units): string | undefined =>
  units.length === 1 && units[0]?.power === 1 ? units[0].id : undefined;

export const dimensionOf = (units: Units): Dimension =>
  BASE_UNITS.map((_, axis) =>
    units.reduce((sum, term) => sum + term.power * (unitOf(term.id).dimension[axis] ?? 0), 0),
  );

export const isAngle = (units: Units): boolean =>
  units.length > 0 && isSameDimension(dimensionOf(units), DIMENSIONS.angle);

/** A point on a scale, as against a difference of two. */
const isTemperature = (units: Units): boolean => SCALES.has(soleUnit(units) ?? '');

const factorOf = (units: Units): Real =>
  units.reduce<Real>((factor, term) => multiply(factor, power(unitOf(term.id).factor, integer(term.power))), ONE);

/** `km/h`, `kg·m/s²`, `s⁻¹` */
export function unitText(units: Units): string {
  const write = (id: string, times: number): string => raised(unitOf(id).symbol, times);
  const above = units.filter((term) => term.power > 0).map((term) => write(term.id, term.power));
  if (above.length === 0) return units.map((term) => write(term.id, term.power)).join('·');
  const below = units.filter((term) => term.power < 0).map((term) => `/${write(term.id, -term.power)}`);
  return above.join('·') + below.join('');
}

/** What follows the number: ` km`, `°`, or nothing. */
export const unitSuffix = (units: Units): string =>
  units.length === 0 ? '' : soleUnit(units) === 'degree' ? '°' : ` ${unitText(units)}`;

function rescaled(value: Value, units: Units, failure: (from: string, to: string) => string): Real {
  const [from, to] = [dimensionOf(value.units), dimensionOf(units)];
  if (!isSameDimension(from, to)) {
    const isInverse = from.every((times, axis) => times === -(to[axis] ?? 0));
    const hint = isInverse ? 'A unit binds to its number first. For half a cup, write (1/2) cup.' : undefined;
    throw new CalcError('units', failure(describeDimension(from), describeDimension(to)), { hint });
  }
  return multiply(value.real, divide(factorOf(value.units), factorOf(units)));
}

export const differenceUnits = (units: Units): Units =>
  isTemperature(units) ? single(`${soleUnit(units)}-difference`) : units;

export function convert(value: Value, units: Units, verb = 'convert'): Value {
  if (value.units.length === 0 && units.length === 0) return value;
  const real = rescaled(
    value,
    units,
    (from, to) => `Cannot ${verb} ${from} ${verb === 'convert' ? 'to' : 'with'} ${to}`,
  );
  if (!isTemperature(units)) return { real, units };
  if (!isTemperature(value.units)) return { real, units: differenceUnits(units) };
  const [from, to] = [value.units, units].map((scale) => unitOf(soleUnit(scale) ?? '').offset ?? ZERO);
  return { real: add(real, divide(subtract(from ?? ZERO, to ?? ZERO), factorOf(units))), units };
}

export function addValues(a: Value, b: Value): Value {
  if (a.units.length === 0 && b.units.length === 0) return plain(add(a.real, b.real));
  if (isTemperature(b.units) && !isTemperature(a.units) && a.units.length > 0) return addValues(b, a);
  const step = rescaled(b, a.units, (second, first) => `Cannot add ${first} and ${second}`);
  return { real: add(a.real, step), units: a.units };
}

export function subtractValues(a: Value, b: Value): Value {
  if (a.units.length === 0 && b.units.length === 0) return plain(subtract(a.real, b.real));
  if (isTemperature(a.units) && isTemperature(b.units)) {
    return { real: subtract(a.real, convert(b, a.units).real), units: differenceUnits(a.units) };
  }
  const step = rescaled(b, a.units, (second, first) => `Cannot subtract ${second} from ${first}`);
  return { real: subtract(a.real, step), units: a.units };
}

const raise = (units: Units, times: number): UnitTerm[] =>
  units.map((term) => ({ ...term, power: term.power * times }));
const expand = (units: Units): UnitTerm[] =>
  units.flatMap((term) => raise(unitOf(term.id).parts ?? single(term.id), term.power));
const areAlike = (a: UnitTerm, b: UnitTerm): boolean => isSameDimension(unitOf(a.id).dimension, unitOf(b.id).dimension);

function checked(real: Real, units: UnitTerm[]): Value {
  if (units.some((term) => Math.abs(term.power) > MAX_UNIT_POWER)) {
    throw new CalcError('limit', `Powers of a unit go up to ${MAX_UNIT_POWER}`);
  }
  return { real, units: units.filter((term) => term.power !== 0) };
}

/** Joins two lists of units. Those of one kind merge into the first, so that mph × min is in miles. */
function join(real: Real, left: Units, right: Units): Value {
  if (left.length === 0 || right.length === 0) return { real, units: left.length ? left : right };
  const overlaps = expand(left).some((a) => expand(right).some((b) => areAlike(a, b)));
  const terms = overlaps ? expand([...left, ...right]) : [...left, ...right];
  const merged: UnitTerm[] = [];
  for (const term of terms) {
    const earlier = merged.find((other) => areAlike(other, term));
    if (earlier) earlier.power += term.power;
    else merged.push({ ...term });
  }
  const units = isSameDimension(dimensionOf(merged), DIMENSIONS['a plain number']) ? [] : merged;
  return checked(multiply(real, divide(factorOf(terms), factorOf(units))), units);
}

export const multiplyValues = (a: Value, b: Value): Value => join(multiply(a.real, b.real), a.units, b.units);

export const divideValues = (a: Value, b: Value): Value =>
  join(ratio(a.real, b.real), a.units, b.units.length ? raise(b.units, -1) : NO_UNITS);

export function plainReal(value: Value, user: string): Real {
  if (value.units.length === 0) return value.real;
  throw new CalcError('units', `${user} needs a plain number, not ${describeDimension(dimensionOf(value.units))}`);
}

export function powerOfValue(base: Value, exponent: Real): Value {
  if (base.units.length === 0) return plain(power(base.real, exponent));
  const dimension = dimensionOf(base.units);
  const inBaseUnits = BASE_UNITS.map((id, axis) => ({ id, power: dimension[axis] ?? 0 })).filter((term) => term.power);
  for (const units of [base.units, inBaseUnits]) {
    if (!isRational(exponent) || units.some((term) => BigInt(term.power) % exponent.denominator !== 0n)) continue;
    const terms = units.map(({ id, power: times }) => ({
      id,
      power: Number((BigInt(times) * exponent.numerator) / exponent.denominator),
    }));
    return checked(power(convert(base, units).real, exponent), terms);
  }
  throw new CalcError('units', `This power of ${describeDimension(dimension)} has no unit`);
}
