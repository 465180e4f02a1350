// A typed sum's answer, with what its buttons need to carry the value on.

import {
  attempt,
  CalcError,
  DamagedData,
  type Definition,
  decodeStored,
  descendants,
  encodeValueWithin,
  kept,
  kindOnly,
  LIMITS,
  message,
  type NumberStyle,
  type Value,
} from '../math/index.js';
import { asResult } from '../text/number.js';
import { showValue } from '../text/present.js';
import { calculate, describeOther, RefusalWithOffers } from './calculate.js';
import { type Changes, changesOfAnswer } from './changes.js';
import type { Context, Display } from './context.js';
import { roomIn, seal, unseal } from './envelope.js';
import type { Answer, OtherReading } from './statement.js';
import { latexOfAnswer } from './typeset-answer.js';

/** Old messages hold this format: a change needs a new tag. */
export const VALUE_TAG = 'value1';
const DIGIT_STEPS = [50, 250, LIMITS.shownDigits];

export interface TypedAnswer {
  display: Display;
  allDigits?: string | undefined;
  /** The value as text, if it is too long for the value line. */
  whole?: string | undefined;
  value?: Value | undefined;
  /** The value as a custom id, rounded if it is too long for one. */
  sealedValue?: string | undefined;
  hasMoreDigits?: boolean;
  /** What the Typeset and Graph buttons draw. */
  latex?: string | undefined;
  graph?: string | undefined;
  changes?: Changes;
  /** The user's values and functions that it used. */
  used: Definition[];
  others: OtherReading[];
}

/** Whether the input reads this name, and also sets it. Every input sets `ans`. */
export const isChangedBy = ({ statements, defines }: Answer, name: string): boolean =>
  (name === 'ans' || defines.some((one) => one.name === name)) &&
  statements.some(({ body }) => descendants(body).some((node) => node.kind === 'name' && node.name === name));

/** With `lostValues`, input that needs a value which it would itself change is refused, since that has moved on. */
export function answerTyped(input: string, context: Context, lostValues = false): TypedAnswer {
  const answer = attempt(() => calculate(input, context));
  if (answer instanceof RefusalWithOffers) {
    const { others } = answer;
    return {
      display: { expression: '', line: '', notes: others.map(describeOther), problem: answer.toProblem() },
      used: [],
      others,
    };
  }
  if (answer instanceof CalcError) throw answer;
  if (lostValues && answer.used.some(({ name }) => isChangedBy(answer, name))) {
    throw new CalcError('unavailable', message('answer.valuesSumFirst'), {
      hint: message('answer.writeNumberPlace'),
    });
  }
  const { expression, line, notes, remarks, result } = answer;
  const { allDigits, whole, grid, timestamp } = answer.extras ?? {};
  const value = result && (result.value.kind === 'number' ? kept(result.value) : result.value);
  const text = value && encodeValueWithin(value, roomIn(VALUE_TAG));
  return {
    display: { expression, line, notes: [...answer.others.map(describeOther), ...notes, ...remarks], grid, timestamp },
    whole,
    latex: latexOfAnswer(answer, context.format),
    graph: answer.extras?.graph,
    others: answer.others,
    allDigits,
    value,
    // The Keypad button is there for any value, to say why it cannot hold one.
    sealedValue: value && seal(VALUE_TAG, text ?? kindOnly(value)),
    hasMoreDigits:
      result?.shown.exact === false &&
      value?.kind === 'number' &&
      !answer.extras?.solutions &&
      !allDigits &&
      !answer.statements.at(-1)?.notation &&
      (/[1-9]/.test(line) || context.format.places !== undefined),
    changes: changesOfAnswer(answer),
    used: answer.used,
  };
}

/** The stored form of a sealed value. */
export function unsealValue(sealed: string): string {
  try {
    return unseal(VALUE_TAG, sealed);
  } catch (error) {
    if (!(error instanceof DamagedData)) throw error;
    throw new CalcError('unavailable', message('answer.answerCouldNot'), { hint: message('answer.editWorksOut') });
  }
}

const significantDigits = (line: string): number => line.replace(/e.*/, '').replace(/^[^1-9]*|\D/g, '').length;

/** The next longer value line after `line`. A value that was stored rounded may have no more to give. */
export function withMoreDigits(
  value: Value | string,
  line: string,
  style: NumberStyle,
): { line: string; hasMoreDigits: boolean } {
  const before = significantDigits(line);
  const digits = DIGIT_STEPS.find((step) => step > before + 1) ?? LIMITS.shownDigits;
  const shown = showValue(typeof value === 'string' ? decodeStored(value) : value, { digits, style });
  const after = significantDigits(shown.text);
  return {
    line: after < before && !shown.exact ? line : asResult(shown),
    hasMoreDigits: !shown.exact && after >= digits && digits < LIMITS.shownDigits,
  };
}
