// Any value as the short ASCII text that records and messages hold.

import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { DamagedData } from '../numbers/codec.js';
import { KINDS, kindOfValue } from './kinds.js';
import { encodeQuantityWithin } from './number.js';
import type { Value } from './value.js';

export const encodeValue = (value: Value): string => kindOfValue(value).encode(value);

/** A number is rounded to fit. Undefined if the value cannot be made to. */
export function encodeValueWithin(value: Value, room: number): string | undefined {
  if (value.kind === 'number') return encodeQuantityWithin(value, room);
  const text = encodeValue(value);
  return text.length <= room ? text : undefined;
}

export function decodeValue(text: string): Value {
  for (const { decode } of Object.values(KINDS)) {
    const value = decode(text);
    if (value) return value;
  }
  throw new DamagedData();
}

/** As `decodeValue`, but damage is an error for the user. */
export const decodeStored = (text: string): Value => readable(() => decodeValue(text));

export function readable<T>(decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof DamagedData ? new CalcError('unavailable', message('value.savedValueCannot')) : error;
  }
}
