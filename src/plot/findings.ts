// The marks of a graph as text: one line a kind, however many curves there are.

import { type NumberStyle, separatorOf } from '../math/index.js';
import { say } from '../text/say.js';
import type { Mark } from './marks.js';

const KINDS: Mark['kind'][] = ['zero', 'intercept', 'maximum', 'minimum', 'crossing', 'hole', 'asymptote'];
const MAX_LISTED = 12;

export const findingsOf = (marks: Mark[], style: NumberStyle): string[] =>
  KINDS.flatMap((kind) => {
    const texts = marks.flatMap((mark) => (mark.kind === kind ? mark.text : []));
    const listed = texts.length > MAX_LISTED ? [...texts.slice(0, MAX_LISTED), '…'] : texts;
    return texts.length > 0 ? say(`marks.${kind}`, { list: listed.join(separatorOf(style)) }) : [];
  });
