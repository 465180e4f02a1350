// Typed input to its answer. Nothing is changed here: the answer says what to store.
import { attempt, CalcError, dataUnavailable } from './errors.js';
import { checkArity, type Environment, evaluate } from './evaluate.js';
import type { Base } from './format/forms.js';
import { asResult, type Format, type Shown } from './format/number.js';
import { PLAIN_STYLE } from './format/style.js';
import { type Angle, angleName, otherAngle } from './functions/entry.js';
import { findFunction } from './functions/table.js';
import { LIMITS } from './limits.js';
import { explainingFailures } from './names.js';
import { abs, subtract } from './numbers/arithmetic.js';
import { decimal } from './numbers/powers.js';
import { signIfKnown } from './numbers/refine.js';
import type { Losses, Word } from './numbers/words.js';
import { describeSample, present, showValue } from './present.js';
import { type Definition, type Definitions, isBuiltIn, Scope, withDefinition } from './scope.js';
import { isReservedWord } from './syntax/lexer.js';
import { print, printHead, printStatement } from './syntax/print.js';
import { parseStatement } from './syntax/statement.js';
import { tidy } from './syntax/tidy.js';
import { descendants, isCondition, type Statement } from './syntax/tree.js';
import { encodeValue } from './units/codec.js';
import { convert, type Value } from './units/quantity.js';

/** All that an answer depends on besides its input. */
export interface Context {
  format: Format;
  angle: Angle;
  stored: Definitions;
  /** Set for input on the programmer keypad. */
  word?: (Word & { base: Base }) | undefined;
}

export interface Answer {
  /** How the input was read. */
  reading: string;
  /** The value line. */
  line: string;
  /** On the value: its exact form, say. */
  notes: string[];
  /** On the sum: its angle unit, and how ambiguous parts were read. */
  remarks: string[];
  allDigits?: string | undefined;
  /** Absent when the input defines a function. */
  result?: { value: Value; shown: Shown; isRandom: boolean; losses: Losses | undefined };
  statement: Statement;
  /** The user's values and functions that it used, as they were. */
  used: Definition[];
  defines?: Definition | undefined;
}

const MAX_PARAMETERS = 10;
const MAX_STORED_BODY = 2 * LIMITS.inputLength;

export function calculate(input: string, context: Context): Answer {
  const source = tidy(input);
  return explainingFailures(source, context.stored, () => {
    const scope = new Scope(context.stored, context.word?.base);
    const isTaken = (name: string): boolean => isBuiltIn(name) && !scope.definitionOf(name);
    const statement = parseStatement(source, scope, context.format.style, isTaken);
    const { head } = statement;
    for (const name of head ? [head.name, ...(head.parameters ?? [])] : []) checkNewName(name);
    const outcome = head?.parameters
      ? defineFunction(statement, head.name, head.parameters, scope, context)
      : answer(statement, scope, context);
    if (context.stored.isReadOnly) outcome.defines = undefined;
    if (outcome.defines) checkRoom(outcome.defines, context.stored);
    return outcome;
  });
}

function checkRoom(added: Definition, { definitions, isUnavailable }: Definitions): void {
  if (isUnavailable) throw dataUnavailable();
  const all = withDefinition(definitions, added);
  const hint = 'Use a name again, or remove some in /history.';
  if (all.length > LIMITS.definitions) {
    throw new CalcError('limit', `Too many variables and functions: the limit is ${LIMITS.definitions}`, { hint });
  }
  if (Buffer.byteLength(JSON.stringify(all)) > LIMITS.definitionBytes) {
    throw new CalcError(
      'limit',
      `Your variables and functions would pass their limit of ${LIMITS.definitionBytes / 1000} kB`,
      { hint },
    );
  }
}

function checkNewName(name: string): void {
  if (name.length > LIMITS.nameLength)
    throw new CalcError('limit', `A name has at most ${LIMITS.nameLength} characters`);
  if (isReservedWord(name) || /[πτ]/.test(name))
    throw new CalcError('syntax', `${name} cannot be a name: it has a meaning of its own`);
}

function defineFunction(
  statement: Statement,
  name: string,
  parameters: string[],
  scope: Scope,
  { format }: Context,
): Answer {
  const { body, claim, notation, readings } = statement;
  if (claim || notation)
    throw new CalcError('syntax', 'A function is one expression', { hint: 'For example: f(x) = x^2 + 1' });
  if (parameters.length > MAX_PARAMETERS)
    throw new CalcError('limit', `A function has at most ${MAX_PARAMETERS} parameters`);
  if (new Set(parameters).size < parameters.length) throw new CalcError('syntax', 'Two parameters have the same name');
  for (const node of descendants(body)) {
    if (node.kind === 'name' && !parameters.includes(node.name) && !scope.isValue(node.name)) {
      throw new CalcError('name', 'Unknown name', { span: node });
    }
    const entry = node.kind === 'call' && !scope.definitionOf(node.name) && findFunction(node.name);
    if (entry) checkArity(entry.signature, entry.arity, node.args.length);
  }
  const text = print(body, PLAIN_STYLE);
  if (text.length > MAX_STORED_BODY) throw new CalcError('limit', 'This function is too long to keep');
  return {
    reading: printStatement(statement, format.style),
    line: `${printHead(name, parameters, format.style)} is defined`,
    notes: [],
    remarks: readings,
    defines: { name, parameters, body: text },
    statement,
    used: [],
  };
}

/** `2+2 = 4` passes, as does `1/3 ≈ 0.333`: a rounded claim may be off by one in its last digit. */
function checkClaim({ claim, body }: Statement, value: Value, environment: Environment, truth: Shown): void {
  if (!claim) return;
  const claimed = evaluate(claim.node, environment);
  const inSameUnit = claimed.units.length === 0 ? claimed.real : convert(claimed, value.units, 'compare').real;
  let gap = abs(subtract(value.real, inSameUnit));
  if (claim.isRounded) {
    const literal = descendants(claim.node).find((node) => node.kind === 'number');
    gap = subtract(gap, decimal(1n, literal?.kind === 'number' ? literal.lastPlace : 0));
  }
  if (signIfKnown(gap) !== 1) return;
  const message = `That is not so: the value is ${truth.exact ? '' : 'about '}${truth.text}`;
  const hint =
    body.kind === 'name' && isBuiltIn(body.name)
      ? `${body.name} is built in, and cannot be set.`
      : 'Equations are checked, not solved.';
  throw new CalcError('claim', message, { span: claim.node, hint });
}

function angleNote({ body }: Statement, environment: Environment, format: Format): string {
  const { angle, trace } = environment;
  const name = angleName(angle);
  if (trace.angle !== 'ambiguous' || trace.isRandom) return name;
  const other = otherAngle(angle);
  const there = attempt(() => asResult(showValue(evaluate(body, { ...environment, angle: other, trace: {} }), format)));
  if (there instanceof CalcError && there.code !== 'domain' && there.code !== 'zero') return name;
  return `${name} · in ${other} ${there instanceof CalcError ? 'it is undefined' : there}`;
}

function answer(statement: Statement, scope: Scope, { format, angle, word }: Context): Answer {
  const environment: Environment = { scope, angle, word, trace: {} };
  const { body, head, notation, readings } = statement;
  const value = evaluate(body, environment);
  const { shown, notes, allDigits } = present(value, format, notation);
  const { trace } = environment;
  const sample = body.kind === 'call' && body.name === 'stats' ? trace.sample : undefined;
  const remarks = sample ? describeSample(sample, format) : [];
  if (trace.angle) remarks.push(angleNote(statement, environment, format));
  if (isCondition(body)) remarks.push(signIfKnown(value.real) ? 'True' : 'False');
  checkClaim(statement, value, environment, shown);
  return {
    reading: printStatement(statement, format.style),
    line: asResult(shown),
    notes,
    remarks: [...remarks, ...new Set(readings)],
    allDigits,
    result: { value, shown, isRandom: trace.isRandom ?? false, losses: trace.losses },
    statement,
    used: scope.used,
    defines: head && { name: head.name, value: encodeValue(value) },
  };
}
