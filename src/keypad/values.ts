// How keypads keep, recall and write their values.
import { dataUnavailable } from '../math/errors.js';
import { helpfulForm } from '../math/format/forms.js';
import { asOperand, asResult, asValue, DEFAULT_DIGITS, type Format } from '../math/format/number.js';
import type { NumberStyle } from '../math/format/style.js';
import { storable } from '../math/numbers/codec.js';
import { ZERO } from '../math/numbers/real.js';
import { present, showValue } from '../math/present.js';
import { decodeStored } from '../math/scope.js';
import { plain, type Value } from '../math/units/quantity.js';
import type { UserContext } from './state.js';

/** What fits in the notes of a keypad on a phone. */
const MAX_DIGITS_IN_NOTES = 64;

/** Caps the value's size, so that a long run of keys cannot grow it without end. */
export const kept = ({ real, units }: Value): Value => ({ real: storable(real), units });

/** Zero if nothing is saved, but an error if that cannot be known. */
export function recall(saved: string | undefined, { stored }: UserContext): Value {
  if (stored.isUnavailable) throw dataUnavailable();
  return saved === undefined ? plain(ZERO) : decodeStored(saved);
}

/** A value as one operand of an expression: `12`, `(1/3)`, `≈0.6931471805599453`. It may start with a minus. */
export function operandText(value: Value, style: NumberStyle): string {
  const shown = showValue(value, { digits: DEFAULT_DIGITS, style });
  const form = shown.exact || value.units.length > 0 ? undefined : helpfulForm(value.real, shown);
  if (form) return /^(π|√\d+)$/.test(form) ? form : `(${form})`;
  return value.units.length > 0 ? `(${asOperand(shown)})` : asOperand(shown);
}

export const bracketNegative = (text: string): string => (/^≈?-/.test(text) ? `(${text})` : text);

/** The value line and its notes. */
export function valueLines(value: Value, format: Format, isResult: boolean): { line: string; notes: string[] } {
  const { shown, notes, allDigits } = present(value, format);
  if (allDigits && allDigits.length <= MAX_DIGITS_IN_NOTES) notes.push(allDigits);
  else if (allDigits && isResult) notes.push('/calc with the expression ans gives all its digits');
  return { line: isResult ? asResult(shown) : asValue(shown), notes };
}
