// Typed input to its answer. Nothing is changed here: the answer says what to store.
import {
  abs,
  asQuantity,
  attempt,
  CalcError,
  type Conditions,
  checkNames,
  convert,
  type Definition,
  type Definitions,
  dataUnavailable,
  decimal,
  descendants,
  encodeTree,
  encodeValue,
  evaluate,
  evaluateInWord,
  isBuiltIn,
  isReservedWord,
  LIMITS,
  type Losses,
  message,
  otherAngle,
  parseStatement,
  printHead,
  printStatement,
  Scope,
  type Statement,
  signIfKnown,
  subtract,
  tidy,
  type Value,
  withDefinition,
} from '../math/index.js';
import { angleName } from '../text/functions.js';
import { asResult, type Format, type Shown } from '../text/number.js';
import { describeSample, present, showValue } from '../text/present.js';
import { say, tell } from '../text/say.js';
import type { Context } from './context.js';
import { explainingFailures } from './names.js';

export interface Answer {
  /** How the input was read. */
  expression: string;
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
const MAX_STORED_BODY = 4 * LIMITS.inputLength;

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
  const hint = message('answer.useNameAgain');
  if (all.length > LIMITS.definitions) {
    throw new CalcError('limit', message('answer.tooManyVariables', { limit: LIMITS.definitions }), { hint });
  }
  if (Buffer.byteLength(JSON.stringify(all)) > LIMITS.definitionBytes) {
    throw new CalcError('limit', message('answer.variablesFunctionsWould', { limit: LIMITS.definitionBytes / 1000 }), {
      hint,
    });
  }
}

function checkNewName(name: string): void {
  if (name.length > LIMITS.nameLength)
    throw new CalcError('limit', message('answer.nameMostCharacters', { limit: LIMITS.nameLength }));
  if (isReservedWord(name) || /[πτ]/.test(name))
    throw new CalcError('syntax', message('answer.cannotNameMeaning', { name }));
}

function defineFunction(
  statement: Statement,
  name: string,
  parameters: string[],
  scope: Scope,
  { format }: Context,
): Answer {
  const { body, claim, notation } = statement;
  if (claim || notation)
    throw new CalcError('syntax', message('answer.functionOneExpression'), { hint: message('answer.exampleFX') });
  if (parameters.length > MAX_PARAMETERS)
    throw new CalcError('limit', message('answer.functionMostParameters', { limit: MAX_PARAMETERS }));
  if (new Set(parameters).size < parameters.length) throw new CalcError('syntax', message('answer.twoParametersSame'));
  const defines = { name, parameters, tree: encodeTree(body) };
  // Its other names must exist now. An older function that it calls is checked when it is called.
  const others = scope.stored.definitions.map(
    (one): Definition => ('value' in one ? one : { name: one.name, parameters: one.parameters, tree: '#0' }),
  );
  checkNames(
    body,
    parameters,
    new Scope({
      ...scope.stored,
      ans: scope.stored.ans ?? '0',
      definitions: withDefinition(others, { ...defines, tree: '#0' }),
    }),
  );
  if (defines.tree.length > MAX_STORED_BODY) throw new CalcError('limit', message('answer.functionTooLong'));
  return {
    expression: printStatement(statement, format.style),
    line: say('answer.defined', { head: printHead(name, parameters, format.style) }),
    notes: [],
    remarks: statement.notes.map(tell),
    defines,
    statement,
    used: [],
  };
}

/** `2+2 = 4` passes, as does `1/3 ≈ 0.333`: a rounded claim may be off by one in its last digit. */
function checkClaim(
  { claim, body }: Statement,
  result: Value,
  scope: Scope,
  conditions: Conditions,
  shown: Shown,
): void {
  if (!claim) return;
  const [value, claimed] = [asQuantity(result, '='), asQuantity(evaluate(claim.node, scope, conditions), '=')];
  const inSameUnit = claimed.units.length === 0 ? claimed.real : convert(claimed, value.units, 'mismatch.compare').real;
  let gap = abs(subtract(value.real, inSameUnit));
  if (claim.isRounded) {
    const literal = descendants(claim.node).find((node) => node.kind === 'number');
    gap = subtract(gap, decimal(1n, literal?.kind === 'number' ? literal.lastPlace : 0));
  }
  if (signIfKnown(gap) !== 1) return;
  const reason = message(shown.exact ? 'answer.notSo' : 'answer.notSoRounded', { value: shown.text });
  const hint =
    (body.kind === 'constant' || body.kind === 'name') && isBuiltIn(body.name)
      ? message('answer.builtIn', { name: body.name })
      : message('answer.notSolved');
  throw new CalcError('claim', reason, { span: claim.node, hint });
}

function angleNote({ body }: Statement, scope: Scope, conditions: Conditions, format: Format): string {
  const { angle, trace } = conditions;
  const name = angleName(angle);
  if (trace.angle !== 'ambiguous' || trace.isRandom) return name;
  const other = otherAngle(angle);
  const there = attempt(() =>
    asResult(showValue(evaluate(body, scope, { ...conditions, angle: other, trace: {} }), format)),
  );
  if (there instanceof CalcError && there.code !== 'domain' && there.code !== 'zero') return name;
  const value = there instanceof CalcError ? say('answer.undefined') : there;
  return say(other === 'degrees' ? 'answer.inDegrees' : 'answer.inRadians', { value });
}

function answer(statement: Statement, scope: Scope, { format, angle, word }: Context): Answer {
  const conditions: Conditions = { angle, trace: {} };
  const { body, head, notation } = statement;
  const value = word ? evaluateInWord(body, scope, conditions, word) : evaluate(body, scope, conditions);
  const { shown, notes, allDigits } = present(value, format, notation);
  const { trace } = conditions;
  const sample = body.kind === 'call' && body.name === 'stats' ? trace.sample : undefined;
  const remarks = sample ? describeSample(sample, format) : [];
  if (trace.angle) remarks.push(angleNote(statement, scope, conditions, format));

  checkClaim(statement, value, scope, conditions, shown);
  return {
    expression: printStatement(statement, format.style),
    line: asResult(shown),
    notes,
    remarks: [...remarks, ...new Set(statement.notes.map(tell))],
    allDigits,
    result: { value, shown, isRandom: trace.isRandom ?? false, losses: trace.losses },
    statement,
    used: scope.used,
    defines: head && { name: head.name, value: encodeValue(value) },
  };
}
