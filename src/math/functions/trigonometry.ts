import type { Real } from '../numbers/real.js';
import { acos, acot, acsc, asec, asin, atan, atan2, cos, cot, csc, sec, sin, tan } from '../numbers/trigonometry.js';
import { type FunctionEntry, ofAngle, toAngle } from './entry.js';

const circular = (
  name: string,
  example: [string, string],
  compute: (x: Real) => Real,
  float: (x: number) => number,
): FunctionEntry => ({ name, parameters: ['angle'], example, run: ofAngle(compute), float, angles: 'takes' });

const OTHER_NAMES: Record<string, string[]> = { asin: ['arcsen', 'asen'], atan: ['arctg', 'atg'] };

const inverse = (
  name: string,
  example: [string, string],
  compute: (x: Real) => Real,
  float: (x: number) => number,
): FunctionEntry => ({
  name,
  parameters: ['x'],
  example,
  aliases: [`arc${name.slice(1)}`, ...(OTHER_NAMES[name] ?? [])],
  run: toAngle(compute),
  float,
  angles: 'gives',
});

// biome-ignore format: one function a line reads as the table that it is
export const TRIGONOMETRY: FunctionEntry[] = [
  { ...circular('sin', ['sin(30°)', '= 0.5'], sin, Math.sin), aliases: ['sen'] },
  circular('cos', ['cos(pi)', '= -1'], cos, Math.cos),
  { ...circular('tan', ['tan(pi/4)', '= 1'], tan, Math.tan), aliases: ['tg'] },
  circular('sec', ['sec(60°)', '= 2'], sec, (x) => 1 / Math.cos(x)),
  { ...circular('csc', ['csc(30°)', '= 2'], csc, (x) => 1 / Math.sin(x)), aliases: ['cosec'] },
  { ...circular('cot', ['cot(45°)', '= 1'], cot, (x) => 1 / Math.tan(x)), aliases: ['ctg', 'cotg'] },
  inverse('asin', ['asin(0.5)', '≈ 0.5235987755982989'], asin, Math.asin),
  inverse('acos', ['acos(0) to deg', '= 90°'], acos, Math.acos),
  inverse('atan', ['atan(1) to deg', '= 45°'], atan, Math.atan),
  inverse('asec', ['asec(2) to deg', '= 60°'], asec, (x) => Math.acos(1 / x)),
  inverse('acsc', ['acsc(2) to deg', '= 30°'], acsc, (x) => Math.asin(1 / x)),
  inverse('acot', ['acot(-1) to deg', '= -45°'], acot, (x) => Math.atan(1 / x)),
  { name: 'atan2', parameters: ['y', 'x'], example: ['atan2(1, -1) to deg', '= 135°'], run: toAngle(atan2), float: Math.atan2, angles: 'gives' },
];
