// Sizes, signs and steps.
import { message } from '../message.js';
import { abs } from '../numbers/arithmetic.js';
import { integer, type Real } from '../numbers/real.js';
import { signOf } from '../numbers/refine.js';
import { ceil, floor, round, toPlaces, trunc, wholeNumber } from '../numbers/rounding.js';
import { plain, plainReal, quantity } from '../values/quantity.js';
import { type FunctionEntry, first } from './entry.js';

const PLACES = message('thing.places');

const stepping = (
  name: string,
  example: [string, string],
  compute: (x: Real) => Real,
  float: (x: number) => number,
): FunctionEntry => ({
  name,
  parameters: ['x'],
  optional: ['places'],
  keepsKind: true,
  example,
  run: (args) => {
    const { real, units } = first(args);
    return quantity(
      args[1] ? toPlaces(compute, real, wholeNumber(plainReal(args[1], name), PLACES)) : compute(real),
      units,
    );
  },
  float: (x, places = 0) => float(x * 10 ** places) / 10 ** places,
});

// biome-ignore format: one function a line reads as the table that it is
export const ROUNDING: FunctionEntry[] = [
  { name: 'abs', parameters: ['x'], example: ['abs(-4)', '= 4'], keepsKind: true, run: (args) => ({ ...first(args), real: abs(first(args).real) }), float: Math.abs },
  { name: 'sign', parameters: ['x'], example: ['sign(-4)', '= -1'], aliases: ['sgn'], run: (args) => plain(integer(signOf(first(args).real))), float: Math.sign },
  stepping('floor', ['floor(-2.5)', '= -3'], floor, Math.floor),
  { ...stepping('ceil', ['ceil(2.1)', '= 3'], ceil, Math.ceil), aliases: ['ceiling'] },
  stepping('round', ['round(2.675, 2)', '= 2.68'], round, (x) => Math.sign(x) * Math.round(Math.abs(x))),
  stepping('trunc', ['trunc(-2.7)', '= -2'], trunc, Math.trunc),
];
