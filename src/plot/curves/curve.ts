// What a graph asks of each thing that it draws.

import type { Formula } from '../../calculator/formula.js';
import type { NumberStyle } from '../../math/index.js';
import type { Sampler } from '../sampler.js';
import type { Scan } from '../scan.js';
import type { Stroke } from '../trace.js';
import type { Range } from '../view.js';

/** A curve within one range of x. */
export interface Sampled {
  /** Set for a curve that has one y for each x. Such curves get marks, and the range of y follows them. */
  asFunction?: { sampler: Sampler; scan: Scan };
  strokes(y: Range): Stroke[];
}

export interface Curve {
  formula: Formula;
  /** For the title and the legend, such as `y = x^2`. */
  label(style: NumberStyle): string;
  within(x: Range): Sampled;
}

/** One kind of curve. Undefined if the formula is not of this kind. */
export type CurveKind = (formula: Formula) => Curve | undefined;
