import { type Message, message } from '../message.js';
/** Powers of length, mass, time, temperature, data and angle. */
export type Dimension = readonly number[];

export const DIMENSIONS = {
  length: [1, 0, 0, 0, 0, 0],
  mass: [0, 1, 0, 0, 0, 0],
  time: [0, 0, 1, 0, 0, 0],
  temperature: [0, 0, 0, 1, 0, 0],
  data: [0, 0, 0, 0, 1, 0],
  angle: [0, 0, 0, 0, 0, 1],
  area: [2, 0, 0, 0, 0, 0],
  volume: [3, 0, 0, 0, 0, 0],
  speed: [1, 0, -1, 0, 0, 0],
  acceleration: [1, 0, -2, 0, 0, 0],
  frequency: [0, 0, -1, 0, 0, 0],
  force: [1, 1, -2, 0, 0, 0],
  pressure: [-1, 1, -2, 0, 0, 0],
  energy: [2, 1, -2, 0, 0, 0],
  power: [2, 1, -3, 0, 0, 0],
  dataRate: [0, 0, -1, 0, 1, 0],
  plain: [0, 0, 0, 0, 0, 0],
} as const satisfies Record<string, Dimension>;

export type DimensionName = keyof typeof DIMENSIONS;

export const isSameDimension = (a: Dimension, b: Dimension): boolean => a.every((power, axis) => power === b[axis]);

/** `speed`, or `mass × length^-3` for one with no name. */
export function describeDimension(dimension: Dimension): Message {
  const names = Object.keys(DIMENSIONS) as DimensionName[];
  const named = names.find((name) => isSameDimension(DIMENSIONS[name], dimension));
  if (named) return message(`dimension.${named}`);
  const powers = dimension.flatMap((power, axis) => (power ? `${names[axis]}${power === 1 ? '' : `^${power}`}` : []));
  return message('dimension.other', { powers: powers.join(' × ') });
}
