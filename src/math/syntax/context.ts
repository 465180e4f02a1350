// What the rest of a sum says about one of its words.

import { findUnit, unitOf } from '../units/catalogue.js';
import { DIMENSIONS, type Dimension, type DimensionName, isSameDimension } from '../units/dimensions.js';
import type { Cursor } from './cursor.js';
import { SCALE_WORDS } from './words.js';

const ELECTRICAL_AXIS = DIMENSIONS.current.indexOf(1);

/** A letter that is tight to a number may be a suffix, as in `350k`. */
export function isSuffixAt({ tokens }: Cursor, at: number): boolean {
  const token = tokens[at];
  return (
    token !== undefined &&
    tokens[at - 1]?.kind === 'number' &&
    (SCALE_WORDS.has(token.text) || (!token.spaced && /^[kmb]$/.test(token.text)))
  );
}

/** The dimensions of the words in the sum that can only be units. */
function unitsMentioned(cursor: Cursor): Dimension[] {
  cursor.mentioned ??= cursor.tokens.flatMap((token, at) => {
    const isUnit =
      token.kind === 'name' &&
      !cursor.names.isValue(token.text) &&
      !isSuffixAt(cursor, at) &&
      cursor.tokens[at + 1]?.text !== '(';
    const unit = isUnit && token.text !== 'in' ? findUnit(token.written.replace(' ', '')) : undefined;
    return unit ? [unitOf(unit.id).dimension] : [];
  });
  return cursor.mentioned;
}

export const mentions = (cursor: Cursor, ...kinds: DimensionName[]): boolean =>
  unitsMentioned(cursor).some(
    (dimension) => kinds.length === 0 || kinds.some((kind) => isSameDimension(dimension, DIMENSIONS[kind])),
  );

export const isElectrical = (cursor: Cursor): boolean =>
  unitsMentioned(cursor).some((dimension) => dimension[ELECTRICAL_AXIS]);

/** Whether the sum has a suffix other than this one. */
export const hasOtherSuffix = (cursor: Cursor, own: string): boolean =>
  cursor.tokens.some(({ written }, at) => written !== own && isSuffixAt(cursor, at));
