// A value with its units as text: `3/2@kilometer^1*hour^-1`.
import { DamagedData, decodeReal, encodeReal, encodeWithin, SHORTEST_ENCODING, storable } from '../numbers/codec.js';
import { unitOf } from './catalogue.js';
import type { Units, Value } from './quantity.js';

const encodeUnits = (units: Units): string =>
  units.length === 0 ? '' : `@${units.map(({ id, power }) => `${id}^${power}`).join('*')}`;

export const encodeValue = ({ real, units }: Value): string => encodeReal(storable(real)) + encodeUnits(units);

/** Undefined if the units alone leave too little room. */
export function encodeValueWithin({ real, units }: Value, room: number): string | undefined {
  const suffix = encodeUnits(units);
  return room - suffix.length < SHORTEST_ENCODING ? undefined : encodeWithin(real, room - suffix.length) + suffix;
}

export function decodeValue(text: string): Value {
  const [real = '', units] = text.split('@');
  const terms = (units?.split('*') ?? []).map((term) => {
    const [, id, power] = /^([a-z-]+)\^(-?\d{1,3})$/.exec(term) ?? [];
    if (!id || !unitOf(id)) throw new DamagedData();
    return { id, power: Number(power) };
  });
  return { real: decodeReal(real), units: terms };
}
