// Words for functions and their settings.
import type { Angle, FunctionEntry } from '../math/index.js';
import { say, sayIfKnown } from './say.js';

export const descriptionOf = ({ name }: FunctionEntry): string => sayIfKnown(`function.${name}`) ?? '';

export const angleName = (angle: Angle): string => say(`angle.${angle}`);
