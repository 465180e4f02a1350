// Infinity, as the end of a range or the value of a limit.

import type { Infinite, Kind } from './value.js';

export const infinity = (sign: number): Infinite => ({ kind: 'infinity', sign: sign < 0 ? -1 : 1 });

export const INFINITY: Kind<Infinite> = {
  overloads: [],
  unary: { '-': ({ sign }) => infinity(-sign) },
  encode: ({ sign }) => `${sign}`,
  decode: (text) => infinity(Number(text)),
};
