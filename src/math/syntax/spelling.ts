// Slips of the finger.

import { distance } from 'fastest-levenshtein';
import { spend } from '../budget.js';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The candidate that `word` is most likely a slip for, if any. A slip seldom hits the first letter, unless by a swap. */
export function closest(word: string, candidates: string[], tolerance = word.length > 5 ? 2 : 1): string | undefined {
  let best: string | undefined;
  let least = word.length > 2 ? tolerance + 0.1 : 0;
  spend(candidates.length / 20);
  for (const name of candidates) {
    const lower = name.toLowerCase();
    if (Math.abs(lower.length - word.length) > tolerance) continue;
    // Swapped letters are the commonest slip, and plain edit distance counts them twice.
    const isSwap = lower.length === word.length && sortedLetters(lower) === sortedLetters(word);
    const cost = isSwap
      ? distance(word, lower) - 1.5
      : lower[0] === word[0]
        ? distance(word, lower)
        : Number.POSITIVE_INFINITY;
    if (cost < least) [best, least] = [name, cost];
  }
  return best;
}
