// The standard keypad works from left to right. This follows what precedence would make of the same keys.

import { attempt, CalcError } from '../math/errors.js';
import { binary } from '../math/evaluate.js';
import { asValue, type Format, type Shown } from '../math/format/number.js';
import { negate } from '../math/numbers/arithmetic.js';
import { optional, showValue } from '../math/present.js';
import type { Value } from '../math/units/quantity.js';
import type { Held, Terms } from './state.js';
import { kept } from './values.js';

/** The terms once `right` has joined the sum. Undefined while the two orders cannot differ, or if precedence fails. */
export function termsAfter({ operator, value, terms }: Held, right: Value): Terms | undefined {
  const next = attempt((): Terms | undefined => {
    if (operator === '*' || operator === '/') {
      return terms && { finished: terms.finished, current: kept(binary(operator, terms.current, right)) };
    }
    const current = operator === '-' ? { real: negate(right.real), units: right.units } : right;
    return { finished: terms ? kept(binary('+', terms.finished, terms.current)) : value, current };
  });
  return next instanceof CalcError ? undefined : next;
}

/** A note with the value by precedence, if it would show as another than `shown`. */
export function precedenceNotes(terms: Terms | undefined, shown: Shown, format: Format): string[] {
  return optional(() => {
    const other = terms && showValue(binary('+', terms.finished, terms.current), format);
    return other && other.text !== shown.text ? `With × and ÷ first: ${asValue(other)}` : undefined;
  });
}
