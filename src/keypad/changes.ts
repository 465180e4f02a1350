// What a press or a typed sum wants saved for its user. Computing it changes nothing.
import type { Answer } from '../math/calculate.js';
import { clip } from '../math/format/clip.js';
import type { Angle } from '../math/functions/entry.js';
import type { Definition } from '../math/scope.js';
import { encodeValue, encodeValueWithin } from '../math/units/codec.js';
import type { Value } from '../math/units/quantity.js';
import type { Mode } from './state.js';

export interface Sum {
  expression: string;
  line: string;
  value: string;
}

export interface Changes {
  /** Null empties it. */
  memory?: string | null;
  ans?: string;
  sum?: Sum | undefined;
  defines?: Definition | undefined;
  mode?: Mode;
  angle?: Angle;
}

const MAX_SUM_TEXT = 160;
const MAX_SUM_VALUE = 500;

/** A finished sum becomes `ans`. It goes into the history too, unless it has no expression. */
export function changesOfResult(expression: string, line: string, value: Value): Changes {
  const ans = encodeValue(value);
  const short = expression && (ans.length <= MAX_SUM_VALUE ? ans : encodeValueWithin(value, MAX_SUM_VALUE));
  if (!short) return { ans };
  // A number that is cut short would show wrong digits, so a long line is left to the entry's value.
  return {
    ans,
    sum: { expression: clip(expression, MAX_SUM_TEXT), line: line.length > MAX_SUM_TEXT ? '= …' : line, value: short },
  };
}

export function changesOfAnswer({ reading, line, result, defines }: Answer): Changes {
  return result ? { ...changesOfResult(reading, line, result.value), defines } : { defines };
}
