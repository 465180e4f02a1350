// The ids of the buttons that each carry one text: an Or its reading, Typeset its LaTeX, and Graph its curves.

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { seal, unseal } from '../calculator/envelope.js';
import { CalcError, message } from '../math/index.js';

export const OR = 'or';
export const OTHER_GRAPH = 'graph-or';
export const TYPESET = 'typeset';
export const GRAPH_OF = 'graph-of';

/** Old messages hold these tags. */
export const TEXT_TAGS = {
  or: (at: number): string => `${OR}:${at}:or1`,
  otherGraph: (at: number): string => `${OTHER_GRAPH}:${at}:request1`,
  typeset: `${TYPESET}:tex1`,
  graph: `${GRAPH_OF}:curves1`,
};

/** A text that is too long to carry is left out, and then lasts only as long as the process keeps it. */
export const idWithText = (tag: string, text: string): string =>
  seal(tag, deflateRawSync(text).toString('base64url')) ?? tag;

export function textInId(tag: string, id: string): string {
  try {
    return `${inflateRawSync(Buffer.from(unseal(tag, id), 'base64url'))}`;
  } catch {
    throw new CalcError(
      'unavailable',
      message(id.startsWith(`${OR}:`) ? 'answer.readingLost' : 'answer.answerCouldNot'),
      id.startsWith(`${OR}:`) ? {} : { hint: message('answer.editWorksOut') },
    );
  }
}
