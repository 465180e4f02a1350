// Help with names: what an unknown one may have meant, and how a started one may go on.
import { distance } from 'fastest-levenshtein';
import {
  attempt,
  CalcError,
  CONSTANTS,
  CURRENCY_NAMES,
  type Definitions,
  dataUnavailable,
  describeDimension,
  FUNCTIONS,
  findUnit,
  LIMITS,
  type MessageId,
  message,
  noExchangeRates,
  PLAIN_STYLE,
  signatureOf,
  unitNames,
  unitOf,
} from '../math/index.js';
import { descriptionOf } from '../text/functions.js';
import { DEFAULT_DIGITS } from '../text/number.js';
import { say } from '../text/say.js';
import { describeDefinition } from './describe.js';

export interface Completion {
  /** What replaces the started name. */
  insert: string;
  detail: string;
}

const NOTATION_NAMES = ['hex', 'binary', 'octal', 'fraction'];

const sortedLetters = (word: string): string => [...word].sort().join('');

export function closest(word: string, candidates: string[]): string | undefined {
  // Swapped letters are the commonest slip, and plain edit distance counts them twice.
  const cost = (name: string): number =>
    distance(word, name.toLowerCase()) -
    (name.length === word.length && sortedLetters(name) === sortedLetters(word) ? 1.5 : 0);
  const [best] = candidates.map((name) => ({ name, cost: cost(name) })).sort((a, b) => a.cost - b.cost);
  return best && word.length > 2 && best.cost <= (word.length > 5 ? 2 : 1) ? best.name : undefined;
}

const UNKNOWN = new Set<MessageId>(['name.unknown', 'name.unknownFunction', 'name.unknownUnit']);

function explain(error: CalcError, source: string, stored: Definitions): CalcError {
  const { span, reason } = error;
  if (!span) return error;
  const [written, word] = [source.slice(span.start, span.end), `${reason.args?.name}`.toLowerCase()];
  if (written.toLowerCase() !== word) {
    return new CalcError('name', message('name.insideFunction', { name: word }), { span });
  }
  if (CURRENCY_NAMES.has(word)) return noExchangeRates(span);
  if (stored.isUnavailable) return dataUnavailable();
  const own = stored.isForOwner ? stored.definitions.map(({ name }) => name) : [];
  const known = [
    ...own,
    ...FUNCTIONS.map(({ name }) => name),
    ...CONSTANTS.keys(),
    'ans',
    ...NOTATION_NAMES,
    ...unitNames(),
  ];
  const guess = word.length <= LIMITS.nameLength && !findUnit(written) ? closest(word, known) : undefined;
  const name = written.slice(0, LIMITS.nameLength);
  const remedy = reason.id === 'name.unknown' ? message('name.setFirst', { name }) : message('name.seeHelp');
  return new CalcError(
    'name',
    { id: reason.id, args: { name } },
    { span, hint: guess ? message('name.didYouMean', { guess }) : remedy },
  );
}

/** Runs `work` on `source`. A failure comes out pointing into it, and an unknown name with its remedy. */
export function explainingFailures<T>(source: string, stored: Definitions, work: () => T): T {
  const result = attempt(work);
  if (!(result instanceof CalcError)) return result;
  const error = UNKNOWN.has(result.reason.id) ? explain(result, source, stored) : result;
  error.source ??= source;
  throw error;
}

/** The names that start with `start`: the user's first. After `to`, only targets. */
export function completions(start: string, stored: Definitions, isTarget: boolean): Completion[] {
  const fits = (name: string): boolean => name.toLowerCase().startsWith(start.toLowerCase());
  const units = unitNames()
    .filter(fits)
    .map((name) => ({
      insert: name,
      detail: say('suggest.unit', { dimension: describeDimension(unitOf(findUnit(name)?.id ?? 'meter').dimension) }),
    }));
  if (isTarget)
    return [
      ...NOTATION_NAMES.filter(fits).map((name) => ({ insert: name, detail: say('suggest.notation', { name }) })),
      ...units,
    ];
  return [
    ...stored.definitions
      .filter(({ name }) => fits(name))
      .map((own) =>
        'parameters' in own
          ? { insert: `${own.name}(`, detail: describeDefinition(own, { digits: DEFAULT_DIGITS, style: PLAIN_STYLE }) }
          : { insert: own.name, detail: say('suggest.variable') },
      ),
    ...FUNCTIONS.filter(({ name }) => fits(name)).map((entry) => ({
      insert: `${entry.name}(`,
      detail: `${signatureOf(entry)}: ${descriptionOf(entry)}`,
    })),
    ...[...CONSTANTS.keys()].filter(fits).map((name) => ({ insert: name, detail: say('suggest.constant') })),
    ...(fits('ans') ? [{ insert: 'ans', detail: say('suggest.ans') }] : []),
    ...(start.length > 1 ? units : []),
  ];
}
