// The words of the user's language, as the English ones that the parser knows. Names of units, months and weekdays are CLDR's.

import { createRequire } from 'node:module';
import { outsideBudget } from '../budget.js';
import { findFunction } from '../functions/table.js';
import type { Language, OtherLanguage } from '../language.js';
import { findUnit, unitOf } from '../units/catalogue.js';
import { WORDS_BY_LANGUAGE, type Words } from './languages.js';
import { findMonth, MONTHS, NUMBER_WORDS, WEEKDAYS } from './words.js';

interface Entry {
  word: string;
  english: string[];
  /** Another symbol differs from it only in letter case. */
  isCaseExact: boolean;
  /** It is also a variable's letter, and a word only after a unit. */
  followsUnit: boolean;
}
interface Vocabulary {
  byInitial: Map<string, Entry[]>;
  months: Map<string, number>;
}

/** These scripts put no space after a word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u;

const ENGLISH_WORDS = /^(in|to|of|or|and|mod|per|pi|[a-z])$/;

const built = new Map<Language, Vocabulary>();
const small = (text: string): string => text.replaceAll('İ', 'i').toLowerCase();

/** Each number below a hundred, and each whole hundred, as far as the language's row gives them. */
function numberRows({ ones, tens, hundreds = '', joined }: Words): [string, string][] {
  const english = [...NUMBER_WORDS.keys()];
  const listed = (text: string, nameAt: (at: number) => string): [string, string][] =>
    text
      .split(' ')
      .flatMap((forms, at) =>
        forms
          .split('/')
          .flatMap((word): [string, string][] =>
            word && word !== '-' ? [[word.replaceAll('_', ' '), nameAt(at)]] : [],
          ),
      );
  const [first, second] = [listed(ones, (at) => english[at] ?? ''), listed(tens, (at) => english[20 + at] ?? '')];
  return [
    ...first,
    ...second,
    ...listed(hundreds, (at) => `${english[at + 1]} hundred`),
    ...(joined?.(first, second) ?? []),
  ];
}

const rowsOf = (text = ''): [string, string][] =>
  [...text.matchAll(/([^\s,][^,]*?)=([^,]*)/g)].flatMap(([, forms = '', english = '']) =>
    forms.split('/').map((word): [string, string] => [word, english]),
  );

function build(language: OtherLanguage): Vocabulary {
  const words = WORDS_BY_LANGUAGE[language];
  // Through the package's root, since the compiler does not copy data.
  const units = createRequire(import.meta.url)(`../../../src/math/units/names/${language}.json`) as Record<
    string,
    string
  >;
  const dated = (options: Intl.DateTimeFormatOptions, at: number, type: string): string =>
    small(
      new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' })
        .formatToParts(at)
        .find((part) => part.type === type)?.value ?? '',
    ).replace(/\.$/, '');
  const afterUnit = rowsOf(words.afterUnit);
  const rows: [string, string][] = [
    ...Object.entries(units).flatMap(([id, names]) =>
      names.split('|').flatMap((name): [string, string][] => {
        // An English spelling keeps its meaning, unless it is one only by chance, as Grad is of gigaradians.
        const known = findUnit(name);
        const { name: spelled, symbol } = unitOf(id);
        return findFunction(name) ||
          ENGLISH_WORDS.test(name) ||
          (known && (known.id === id || !known.isFolded || name.length < 4))
          ? []
          : [[name, spelled || symbol]];
      }),
    ),
    ...WEEKDAYS.map((day, at): [string, string] => [
      dated({ weekday: 'long' }, Date.UTC(2024, 0, at + 1), 'weekday'),
      day,
    ]),
    ...numberRows(words),
    ...rowsOf(words.phrases),
    ...afterUnit,
  ];
  const byInitial = new Map<string, Entry[]>();
  const meanings = new Map(rows);
  const symbols = [...meanings.keys()].filter((word) => word !== small(word));
  for (const [word, english] of [...meanings].sort(([a], [b]) => b.length - a.length)) {
    const [folded, initial] = [small(word), small(word.charAt(0))];
    const isCaseExact =
      ENGLISH_WORDS.test(folded) ||
      symbols.some((one) => one !== word && small(one) === folded) ||
      (word !== folded && (meanings.has(folded) || (findUnit(folded) !== undefined && !findUnit(folded)?.isFolded)));
    const followsUnit = afterUnit.some(([one]) => one === word);
    byInitial.set(initial, [
      ...(byInitial.get(initial) ?? []),
      { word, english: english ? english.split(' ') : [], isCaseExact, followsUnit },
    ]);
  }
  const forms: Intl.DateTimeFormatOptions[] = [
    { month: 'short', day: 'numeric' },
    { month: 'long' },
    { month: 'long', day: 'numeric' },
  ];
  return {
    byInitial,
    months: new Map(
      MONTHS.flatMap((_, at) => forms.map((form) => [dated(form, Date.UTC(2024, at, 15), 'month'), at + 1] as const)),
    ),
  };
}

function vocabularyOf(language: Language = 'en'): Vocabulary | undefined {
  if (language !== 'en' && !built.has(language))
    built.set(
      language,
      outsideBudget(() => build(language)),
    );
  return built.get(language);
}

export const monthIn = (word: string, language: Language | undefined): number | undefined =>
  findMonth(word) ?? vocabularyOf(language)?.months.get(small(word));

/** A symbol may be typed all in one case, but a capital in another place may be another prefix. */
function isSpelling(typed: string, { word, isCaseExact }: Entry): boolean {
  if (typed === word) return true;
  if (isCaseExact || small(typed) !== small(word)) return false;
  return word === small(word) || typed === small(typed) || typed === typed.toUpperCase();
}

/** The longest word or phrase of the language that starts here. */
export function translationAt(text: string, at: number, language: Language | undefined): Entry | undefined {
  return vocabularyOf(language)
    ?.byInitial.get(small(text.charAt(at)))
    ?.find((entry) => {
      const { word } = entry;
      const next = text.charAt(at + word.length);
      return (
        isSpelling(text.slice(at, at + word.length), entry) &&
        (UNSPACED.test(word) || UNSPACED.test(next) || !/[\p{L}\p{M}_]/u.test(next))
      );
    });
}

export const putsPercentFirst = (language: Language | undefined): boolean =>
  language !== undefined && language !== 'en' && WORDS_BY_LANGUAGE[language].isPercentFirst === true;

/** `km` of `kmをマイル`. */
export const beforeUnspaced = (word: string): string => word.split(UNSPACED)[0] || word;

/** The text with each word of the language, that stands between spaces, replaced by what `write` makes of its English. */
export const withWordsReplaced = (
  text: string,
  language: Language,
  write: (english: string) => string | undefined = (english) => english,
): string =>
  language === 'en'
    ? text
    : text.replace(/\p{L}+/gu, (word) => {
        const found = translationAt(word, 0, language);
        return (
          (found?.word.length === word.length && !found.followsUnit ? write(found.english.join(' ')) : undefined) ??
          word
        );
      });
