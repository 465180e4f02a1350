// The marks of a graph as lines of text.
import { clip } from '../math/format/clip.js';
import { type NumberStyle, separatorOf } from '../math/format/style.js';
import type { Mark } from './marks.js';

/** Of a formula that is named in a line. */
export const MAX_NAME = 30;

const HEADINGS: Record<Mark['kind'], [title: string, lead: string]> = {
  zero: ['Zeros', ':'],
  maximum: ['Maxima', ' ≈'],
  minimum: ['Minima', ' ≈'],
  crossing: ['Crossings', ' ≈'],
};

export function findingsOf(marks: Mark[], readings: string[], style: NumberStyle): string[] {
  const lines = new Map<string, string[]>();
  const kinds = Object.keys(HEADINGS);
  for (const { kind, curves, text } of marks.toSorted(
    (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || `${a.curves}`.localeCompare(`${b.curves}`),
  )) {
    const [title, lead] = HEADINGS[kind];
    const names = curves.map((at) => clip(readings[at] ?? '', MAX_NAME)).join(' and ');
    const heading = `${title}${readings.length > curves.length ? ` of ${names}` : ''}${lead}`;
    lines.set(heading, [...(lines.get(heading) ?? []), text]);
  }
  return [...lines].map(([heading, texts]) => `${heading} ${texts.join(separatorOf(style))}`);
}
