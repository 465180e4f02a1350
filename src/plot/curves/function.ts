// y = f(x).
import { print } from '../../math/index.js';
import { samplerOf } from '../sampler.js';
import { scan } from '../scan.js';
import { trace } from '../trace.js';
import type { CurveKind } from './curve.js';

export const functionCurve: CurveKind = (formula) => ({
  formula,
  label: (style) => `y = ${print(formula.tree, style)}`,
  within(x) {
    const sampler = samplerOf(formula, x);
    return { asFunction: { sampler, scan: scan(sampler.at, x) }, strokes: (y) => trace(sampler.at, x, y) };
  },
});
