// What to offer while the user types. A suggestion's text may be sent in place of its input, so it must mean the same.
import {
  attempt,
  CalcError,
  type Definitions,
  INLINE_BUDGET,
  REMARK,
  withinBudget,
  withoutRemark,
} from '../math/index.js';
import { clip } from '../text/clip.js';
import { hintOf, say, tell } from '../text/say.js';
import { type Answer, calculate } from './calculate.js';
import type { Context } from './context.js';
import { completions } from './names.js';

export interface Suggestion {
  text: string;
  input: string;
}

const SHORTEST_REMARK = 12;
const STARTED_NAME = /(?<![\p{L}_]|\b0[xob]\w*)[\p{L}_][\p{L}\d_]*$/u;

/** The remark is cut to fit, or left out. The input never is. */
export function remarked(input: string, remark: string, length: number, mark: string = REMARK.hint): Suggestion {
  const text = `${input} ${mark} ${remark}`;
  return { text: input.length + SHORTEST_REMARK > length ? input : clip(text, length), input };
}

function answered(input: string, answer: Answer, context: Context, length: number): Suggestion {
  const { result, line, expression } = answer;
  if (!result) return remarked(input, say('suggest.defines'), length);
  if (result.isRandom) return remarked(input, say('suggest.random'), length);
  // `f(a) = 5` would define f, and `sqrt(4 = 2` would compare.
  const equation = `${input} ${line}`;
  const echo = equation.length <= length ? attempt(() => calculate(equation, context)) : undefined;
  if (echo && !(echo instanceof CalcError) && echo.expression === expression && !answer.defines)
    return { text: equation, input };
  const text = `${input} ${REMARK.hint} ${line}`;
  return { text: text.length <= length ? text : input, input };
}

export function completionsOf(input: string, stored: Definitions, length: number): Suggestion[] {
  const start = STARTED_NAME.exec(input)?.[0];
  if (!start) return [];
  const before = input.slice(0, -start.length);
  return completions(start, stored, /\b(to|in) $/i.test(before))
    .map(({ insert, detail }) => remarked(before + insert, detail, length))
    .filter((suggestion) => suggestion.input.length <= length && suggestion.input !== input);
}

/** Nothing is offered for input longer than `length`, since it could only come back cut short. */
export function suggest(typed: string, context: Context, length: number): Suggestion[] {
  const input = withoutRemark(typed).trim();
  if (input === '' || input.length > length) return [];
  const completed = completionsOf(input, context.stored, length);
  const own = withinBudget(INLINE_BUDGET, () =>
    attempt(() => answered(input, calculate(input, context), context, length)),
  );
  if (!(own instanceof CalcError)) return [own ?? remarked(input, say('suggest.slow'), length), ...completed];
  const failure = remarked(input, [tell(own.reason), hintOf(own)].filter(Boolean).join('. '), length, REMARK.error);
  return [...completed, failure];
}
