// Finds the sum in ordinary text: the longest run of words that parses and does something.
import {
  attempt,
  CalcError,
  descendants,
  findUnit,
  NOTATIONS,
  parseStatement,
  Scope,
  type Statement,
  spend,
  tidy,
  tidyCharacters,
  tokenize,
} from '../math/index.js';
import type { Context } from './context.js';

/** How many words a run may lose at each end. */
const MAX_TRIMMED = 3;
const PART_OF_A_SUM = /^(in|thousand|million|billion|trillion|square|cubic|x|k)$/;

/** Links, mentions, emoji, dates, clock times and phone numbers hold digits and signs, but are no sums. */
const NOISE =
  /https?:\/\/\S+|<[@#:at/][^<>\s]*>|\b\d{4}-\d\d-\d\d\b|\b\d\d?\/\d\d?\/\d{4}\b|\b\d\d?:\d\d\b|\b\d{3}-\d{3}-\d{4}\b/g;

/** "2 + 3 in total" has no inches. */
const STRAY_IN = /(?<=^[^a-z]*) in$/i;

const PHRASES: [RegExp, string][] = [
  [/\bdivided by\b/gi, '/'],
  [/\bmultiplied by\b/gi, '*'],
  [/\bto the power of\b/gi, '^'],
  [/ squared\b/gi, '^2'],
  [/ cubed\b/gi, '^3'],
  [/[\p{Sc}«»“”]/gu, ''],
  [/ percent\b/gi, '%'],
  [/\bsquare root of\b/gi, 'sqrt'],
];

function couldBelong(word: string, scope: Scope): boolean {
  const tokens = attempt(() => tokenize(word, scope));
  if (tokens instanceof CalcError) return false;
  return tokens.every(
    ({ kind, text, written }) =>
      kind !== 'name' ||
      scope.isValue(text) ||
      scope.arityOf(text) ||
      findUnit(written) ||
      NOTATIONS.has(text) ||
      PART_OF_A_SUM.test(text),
  );
}

function runsOf(sentence: string, scope: Scope): string[][] {
  const runs: string[][] = [[]];
  for (const word of tidyCharacters(sentence).split(' ')) {
    if (couldBelong(word, scope)) runs.at(-1)?.push(word);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** `5 km` and `2 a` are amounts, and `wow 5!` is excitement. */
function doesSomething(text: string, { body, notation }: Statement, scope: Scope, isWholeMessage: boolean): boolean {
  const nodes = descendants(body);
  if (nodes.some((node) => node.kind === 'name' && !scope.isValue(node.name))) return false;
  if (isWholeMessage && nodes.length > 1 && body.kind !== 'quantity') return true;
  const hasSign = /[-+*/^%:<>&|]|\b(plus|minus|times|mod|div|xor)\b|\d ?x ?\d/i.test(text.slice(1));
  const operates = nodes.some(
    ({ kind }) => kind === 'call' || kind === 'convert' || (hasSign && (kind === 'binary' || kind === 'compare')),
  );
  return /[\dπ]|\bpi\b/.test(text) && (operates || notation !== undefined);
}

function* candidatesIn(run: string[]): Generator<string> {
  for (let dropped = 0; dropped < Math.min(run.length, 2 * MAX_TRIMMED + 1); dropped++) {
    for (let front = Math.max(0, dropped - MAX_TRIMMED); front <= Math.min(dropped, MAX_TRIMMED); front++) {
      yield run
        .slice(front, run.length - dropped + front)
        .join(' ')
        .replace(/^["']|[.,;:]+$/g, '')
        .replace(/^\(([^)]*)$|^([^(]*)\)$/, '$1$2')
        .replace(STRAY_IN, '');
    }
  }
}

/** The result defines nothing: somebody else's `x = 5` must not become the user's. */
export function findInChat(message: string, { format, stored }: Context): string | undefined {
  const scope = new Scope(stored);
  const isSum = (text: string, isWholeMessage = false): boolean => {
    spend(10);
    // A leading operator in chat is a bullet or emphasis, and never goes on from ans.
    if (/^\s*([*/^:×÷·•]|to\b|per\b|times\b|->)/i.test(tidyCharacters(text))) return false;
    const statement = attempt(() => parseStatement(tidy(text), scope, format.style, () => false));
    return (
      !(statement instanceof CalcError) && !statement.head && doesSomething(text, statement, scope, isWholeMessage)
    );
  };
  const text = PHRASES.reduce((whole, [phrase, sign]) => whole.replace(phrase, sign), message.replace(NOISE, '\n'));
  if (!text.includes('\n') && isSum(text, true)) return text;
  return text
    .split(/\n|\?|[.:] |!+(?= \p{L}|$)/u)
    .flatMap((sentence) => runsOf(sentence, scope))
    .map((run) => [...candidatesIn(run)].find((candidate) => isSum(candidate)) ?? '')
    .reduce(
      (longest: string | undefined, found) => (found.length > (longest?.length ?? 0) ? found : longest),
      undefined,
    );
}
