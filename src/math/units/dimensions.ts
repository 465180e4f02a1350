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
  'data rate': [0, 0, -1, 0, 1, 0],
  'a plain number': [0, 0, 0, 0, 0, 0],
} as const satisfies Record<string, Dimension>;

export type DimensionName = keyof typeof DIMENSIONS;

export const isSameDimension = (a: Dimension, b: Dimension): boolean => a.every((power, axis) => power === b[axis]);

/** `speed`, or `mass × length^-3` for one with no name. */
export function describeDimension(dimension: Dimension): string {
  const named = Object.entries(DIMENSIONS).find(([, known]) => isSameDimension(known, dimension));
  if (named) return named[0];
  const axes = Object.keys(DIMENSIONS);
  return dimension
    .flatMap((power, axis) => (power ? `${axes[axis]}${power === 1 ? '' : `^${power}`}` : []))
    .join(' × ');
}
