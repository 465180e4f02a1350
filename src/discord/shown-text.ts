// Reads the text of an answer back. This is for what its ids do not carry: messages of the first release, and long input.
import { fitted, heading, unescaped } from './views/markdown.js';

const VALUE_LINE = /^#{1,3} (.*)$/m;

export const valueLineOf = (markdown: string): string => unescaped(VALUE_LINE.exec(markdown)?.[1] ?? '');

export const withValueLine = (markdown: string, line: string): string =>
  fitted(markdown.replace(VALUE_LINE, () => heading(line)).split('\n'));

/** The input of a typed answer, as its text shows it. Empty if it was cut short there. */
export function inputShownIn(markdown: string): string {
  const [, raw, reading] = /^-# (?:`(.*)`|(.*))\n#/.exec(markdown) ?? /^```\n(.*)$/m.exec(markdown) ?? [];
  const input = raw ?? unescaped(reading ?? '');
  return input.includes('…') ? '' : input;
}
