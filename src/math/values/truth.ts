// True and false. A truth shows and counts as 1 or 0, but `not`, `and`, `or` and `xor` treat it as logic and not as bits.

import { ONE, ZERO } from '../numbers/real.js';
import { plain } from './quantity.js';
import { type Kind, overload, type Truth } from './value.js';

export const truth = (isTrue: boolean): Truth => ({ kind: 'truth', isTrue });

export const TRUTH: Kind<Truth> = {
  overloads: [
    overload('truth', ['and'], 'truth', (a, b) => truth(a.isTrue && b.isTrue)),
    overload('truth', ['or'], 'truth', (a, b) => truth(a.isTrue || b.isTrue)),
    overload('truth', ['xor'], 'truth', (a, b) => truth(a.isTrue !== b.isTrue)),
  ],
  unary: { not: ({ isTrue }) => truth(!isTrue) },
  promote: ({ isTrue }) => plain(isTrue ? ONE : ZERO),
  encode: ({ isTrue }) => (isTrue ? '1' : '0'),
  decode: (text) => truth(text === '1'),
};
