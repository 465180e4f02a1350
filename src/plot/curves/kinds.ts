// Every kind of curve. The first that takes a formula draws it.

import type { Formula } from '../../calculator/formula.js';
import { CalcError, message } from '../../math/index.js';
import type { Curve, CurveKind } from './curve.js';
import { functionCurve } from './function.js';

const CURVE_KINDS: CurveKind[] = [functionCurve];

export function curveOf(formula: Formula): Curve {
  for (const kind of CURVE_KINDS) {
    const curve = kind(formula);
    if (curve) return curve;
  }
  throw new CalcError('domain', message('graph.cannotDrawn'));
}
