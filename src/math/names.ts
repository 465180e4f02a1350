// Help with names: what an unknown one may have meant, and how a started one may go on.
import { distance } from 'fastest-levenshtein';
import { attempt, CalcError, dataUnavailable } from './errors.js';
import { CONSTANTS, FUNCTIONS } from './functions/table.js';
import { LIMITS } from './limits.js';
import type { Definitions } from './scope.js';
import { noExchangeRates } from './syntax/lexer.js';
import { findUnit, unitNames, unitOf } from './units/catalogue.js';
import { describeDimension } from './units/dimensions.js';
import { CURRENCY_NAMES } from './units/table.js';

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

function explain(error: CalcError, source: string, stored: Definitions): CalcError {
  const { span } = error;
  if (!span) return error;
  const written = source.slice(span.start, span.end);
  const word = written.toLowerCase();
  if (!/^[\p{L}\p{M}\d_]+$/u.test(word)) {
    return new CalcError('name', `${error.message} inside this function`, {
      span,
      hint: '/history lists what you have defined.',
    });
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
  const remedy = error.message === 'Unknown name' ? `Give it a value first: ${name} = 5` : '/help lists what there is.';
  return new CalcError('name', `${error.message}: ${name}`, { span, hint: guess ? `Did you mean ${guess}?` : remedy });
}

/** Runs `work` on `source`. A failure comes out pointing into it, and an unknown name with its remedy. */
export function explainingFailures<T>(source: string, stored: Definitions, work: () => T): T {
  const result = attempt(work);
  if (!(result instanceof CalcError)) return result;
  const isUnknown = result.code === 'name' && result.message.startsWith('Unknown');
  const error = isUnknown ? explain(result, source, stored) : result;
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
      detail: `unit of ${describeDimension(unitOf(findUnit(name)?.id ?? 'meter').dimension)}`,
    }));
  if (isTarget)
    return [...NOTATION_NAMES.filter(fits).map((name) => ({ insert: name, detail: `as ${name}` })), ...units];
  return [
    ...stored.definitions
      .filter(({ name }) => fits(name))
      .map((own) =>
        'body' in own
          ? { insert: `${own.name}(`, detail: `${own.name}(${own.parameters.join(', ')}) = ${own.body}` }
          : { insert: own.name, detail: 'your variable' },
      ),
    ...FUNCTIONS.filter(({ name }) => fits(name)).map(({ name, signature, description }) => ({
      insert: `${name}(`,
      detail: `${signature}: ${description}`,
    })),
    ...[...CONSTANTS.keys()].filter(fits).map((name) => ({ insert: name, detail: 'constant' })),
    ...(fits('ans') ? [{ insert: 'ans', detail: 'your last answer' }] : []),
    ...(start.length > 1 ? units : []),
  ];
}
