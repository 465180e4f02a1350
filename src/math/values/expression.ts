// An expression in unknowns. It has no operators: its tree takes the place of its name before anything is worked out.

import { decodeText, encodeText } from '../numbers/codec.js';
import type { Expression, Kind } from './value.js';

export const EXPRESSION: Kind<Expression> = {
  overloads: [],
  encode: ({ tree }) => encodeText(tree),
  decode: (text) => ({ kind: 'expression', tree: decodeText(text) }),
};
