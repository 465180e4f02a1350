// The marks of a graph as lines of text.

import { type NumberStyle, separatorOf } from '../math/index.js';
import { clip } from '../text/clip.js';
import { listOf, say } from '../text/say.js';
import type { Mark } from './marks.js';

/** Of a formula that is named in a line. */
export const MAX_NAME = 30;

const KINDS: Mark['kind'][] = ['zero', 'maximum', 'minimum', 'crossing'];

export function findingsOf(marks: Mark[], expressions: string[], style: NumberStyle): string[] {
  const lines = new Map<string, string[]>();

  for (const { kind, curves, text } of marks.toSorted(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || `${a.curves}`.localeCompare(`${b.curves}`),
  )) {
    const names = listOf(curves.map((at) => clip(expressions[at] ?? '', MAX_NAME)));
    const heading = expressions.length > curves.length ? say(`marks.${kind}Of`, { names }) : say(`marks.${kind}`);
    lines.set(heading, [...(lines.get(heading) ?? []), text]);
  }
  return [...lines].map(([heading, texts]) => `${heading} ${texts.join(separatorOf(style))}`);
}
