// Letters as unknowns. In algebra a letter is an unknown before it is a unit or a constant.

import { children, type Names, type Node } from './tree.js';

export const isLetter = (name: string): boolean => /^[a-df-hj-zA-Zα-ορσυ-ωΑ-Ω]$/.test(name);

/** The words that part an expression from what is said of it. */
export const ALGEBRA_WORDS = new Set(
  'for at wrt around about near order degree approaches tends goes when where respect up series polynomial partial fractions'.split(
    ' ',
  ),
);
const UNIT_WORDS = /^(km|cm|mm|kg|ft|lbs?|deg|rad|min|mph)$/;
/** `tax` and `fee` are names that were never set, and no products. */
const SYLLABLE = /^(?!sin|cos|tan|log|sec|cot)[b-df-hj-np-tv-w][aeiou][a-z]$/;
const MAX_LETTERS = 3;

/** How a letter is shown. One that is only ever a capital stays one, and so does one beside its small twin, unless a phone may have made it. */
function spellingOf(written: string, source: string, names: Names): string {
  const small = written.toLowerCase();
  if (written === small || names.isOwn(small)) return small;
  const letters = source.replace(/\p{L}{4,}|\b(for|and|sin|cos|tan|ln|log|exp|to|of|abs)\b/gu, '');
  return /[XY]/.test(written) || (letters.includes(small) && source.lastIndexOf(written) === 0) ? small : written;
}

export function withUnknowns(names: Names, source: string): Names {
  const isUnknown = (name: string): boolean => isLetter(name) && !names.arityOf(name);
  return {
    unknownOf: (written) =>
      isLetter(written) && !names.arityOf(written.toLowerCase()) ? spellingOf(written, source, names) : undefined,
    hasValue: (name) => names.isOwn(name),
    ownNames: () => names.ownNames(),
    isParameter: (name) => isUnknown(name) || names.isParameter?.(name) === true,
    isOwn: (name) => isUnknown(name) || names.isOwn(name),
    isValue: (name) => isUnknown(name) || names.isValue(name),
    arityOf: (name) => names.arityOf(name),
  };
}

/** The first part of a word such as `xy` or `xsinx`, if all of it is letters and functions. `rest` is the text after it. */
export function firstPart(word: string, rest: string, names: Names): string | undefined {
  const lower = word.toLowerCase();
  const isKeyword =
    lower === 'at'
      ? /^ (?![-+*/^=<>] |for\b)/.test(rest)
      : ALGEBRA_WORDS.has(lower) || /^(is|by|on|from|with|the|let)$/.test(lower);
  if (isKeyword || UNIT_WORDS.test(word) || SYLLABLE.test(word)) return word;
  const parts = (from: number, left: number): string | undefined => {
    for (let end = Math.min(word.length, from + 6); end > from; end--) {
      const part = lower.slice(from, end);
      const isOne = end === from + 1 && /\p{L}/u.test(part);
      if (
        (isOne
          ? left > 0
          : part === 'pi' ||
            /^(a?(sin|cos|tan)h?|sec|csc|cot|ln|log|exp|sqrt)$/.test(part) ||
            (names.isOwn(part) && part.length > 1)) &&
        (end === word.length || parts(end, left - Number(isOne)))
      )
        return word.slice(from, end);
    }
    return undefined;
  };
  return word.length > 20 ? undefined : parts(0, MAX_LETTERS);
}

/** The letters that stand in a tree, and that no call inside it binds. */
export function lettersOf(node: Node): string[] {
  if (node.kind === 'name') return isLetter(node.name) ? [node.name] : [];
  const all = children(node).map(lettersOf);
  const isClosed =
    node.kind === 'call' && isAlgebraCall(node) && node.args.length > 2 && !/^(diff|taylor)$/.test(node.name);
  return [
    ...new Set(
      isClosed ? [...(all[0] ?? []).filter((name) => name !== all[1]?.[0]), ...all.slice(2).flat()] : all.flat(),
    ),
  ];
}

/** `sum` and `factor` are algebra only in the form that the parser has marked. */
export const isAlgebraCall = (node: Node): boolean =>
  node.kind === 'call' &&
  !node.isOwn &&
  (node.isAlgebra === true || /^(solve|expand|simplify|apart|diff|integrate|limit|taylor|subs)$/.test(node.name));
