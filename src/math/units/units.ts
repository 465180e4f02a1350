// A product of powers of units: its dimension, its size, and its written and stored forms.

import { multiply } from '../numbers/arithmetic.js';
import { DamagedData } from '../numbers/codec.js';
import { power } from '../numbers/powers.js';
import { integer, ONE, type Real } from '../numbers/real.js';
import { type UnitTerm, unitOf } from './catalogue.js';
import { DIMENSIONS, type Dimension, isSameDimension } from './dimensions.js';

const superscript = (power: number): string =>
  String(power).replace(/./g, (character) => (character === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(character))));

export const raised = (symbol: string, power: number): string => (power === 1 ? symbol : symbol + superscript(power));

export type Units = readonly UnitTerm[];

export const MAX_UNIT_POWER = 100;
export const NO_UNITS: Units = [];
export const BASE_UNITS = ['meter', 'kilogram', 'second', 'kelvin-difference', 'bit', 'revolution'];
export const single = (id: string): Units => [{ id, power: 1 }];
export const soleUnit = (units: Units): string | undefined =>
  units.length === 1 && units[0]?.power === 1 ? units[0].id : undefined;

export const dimensionOf = (units: Units): Dimension =>
  BASE_UNITS.map((_, axis) =>
    units.reduce((sum, term) => sum + term.power * (unitOf(term.id).dimension[axis] ?? 0), 0),
  );

export const isAngle = (units: Units): boolean =>
  units.length > 0 && isSameDimension(dimensionOf(units), DIMENSIONS.angle);

export const factorOf = (units: Units): Real =>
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

/** `kilometer^1*hour^-1` */
export const encodeUnits = (units: Units): string => units.map(({ id, power }) => `${id}^${power}`).join('*');

export function decodeUnits(text: string): Units {
  return (text ? text.split('*') : []).map((term) => {
    const [, id, power] = /^([a-z-]+)\^(-?\d{1,3})$/.exec(term) ?? [];
    if (!id || !unitOf(id)) throw new DamagedData();
    return { id, power: Number(power) };
  });
}
