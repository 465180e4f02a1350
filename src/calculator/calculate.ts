// Typed input to its answer by the usual reading, with the other readings that would give another value.

import {
  attempt,
  CalcError,
  type Choices,
  FORMS,
  type FormId,
  MAX_OTHERS,
  PLAIN_STYLE,
  printCompact,
  printStatement,
  Scope,
} from '../math/index.js';
import { clip } from '../text/clip.js';
import { say } from '../text/say.js';
import type { Context } from './context.js';
import { checkRoom } from './definitions.js';
import { answerLines, withLine } from './lines.js';
import type { Answer, OtherReading } from './statement.js';

const MAX_OTHER_NOTE = 300;

function otherReading({ expression, line, statements, isAlgebra }: Answer, { stored }: Context): OtherReading {
  const taken = [...new Scope(stored).ownNames(), ...statements.flatMap(({ head }) => head?.name ?? [])];
  const sources = statements.map((statement) =>
    isAlgebra && !statement.head
      ? printCompact(statement.body, PLAIN_STYLE)
      : printStatement(statement, PLAIN_STYLE, (symbol) => taken.includes(symbol)),
  );
  return { expression, line, source: sources.join('; ') };
}

export const describeOther = ({ expression, line }: OtherReading): string =>
  say('answer.other', { reading: withLine(clip(expression, MAX_OTHER_NOTE), line) });

/** What an answer comes to, for telling readings apart. Two draws of one random value do not count as two. */
const outcomeOf = ({ result, line, expression, isAlgebra }: Answer): string =>
  isAlgebra || (result && !result.isRandom) ? line : expression;

/** A refusal beside which other readings have a value. */
export class RefusalWithOffers extends CalcError {
  readonly others: OtherReading[];

  constructor(refusal: CalcError, others: OtherReading[]) {
    super(refusal.code, refusal.reason, refusal);
    this.others = others;
  }
}

function chooseReading(usual: Answer | CalcError, forms: FormId[], input: string, context: Context): Answer {
  const isError = usual instanceof CalcError;
  const answers = isError ? [] : [usual];
  const offers: Answer[] = [];
  for (const form of forms) {
    if (answers.length > MAX_OTHERS || (FORMS[form].isFallback && answers.length > 0)) continue;
    const other = attempt(() => answerLines(input, context, { flipped: form, met: [] }));
    if (other instanceof CalcError && other.code === 'rates' && answers.length === 0) throw other;
    if (other instanceof CalcError || answers.some((one) => outcomeOf(one) === outcomeOf(other))) continue;
    (FORMS[form].isOnlyOffered && answers.length === 0 ? offers : answers).push(other);
  }
  const [chosen, ...others] = answers;
  if (!chosen)
    throw isError && offers.length > 0
      ? new RefusalWithOffers(
          usual,
          offers.slice(0, MAX_OTHERS).map((one) => otherReading(one, context)),
        )
      : usual;
  if (isError) chosen.remarks.push(say('answer.readAs', { expression: clip(chosen.expression, MAX_OTHER_NOTE) }));
  return { ...chosen, others: others.map((other) => otherReading(other, context)) };
}

export function calculate(input: string, context: Context): Answer {
  const choices: Choices = { met: [] };
  const usual = attempt(() => answerLines(input, context, choices));
  if (usual instanceof CalcError && (usual.code === 'unavailable' || usual.code === 'rates')) throw usual;
  const isPlain = choices.met.length === 0 && !(usual instanceof CalcError);
  const calculation = isPlain ? usual : chooseReading(usual, choices.met, input, context);
  if (context.stored.isReadOnly) calculation.defines = [];
  if (calculation.defines.length > 0) checkRoom(calculation.defines, context.stored);
  return calculation;
}
