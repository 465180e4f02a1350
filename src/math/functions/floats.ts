// Functions on doubles that JavaScript lacks. They place pixels, and never give a digit that is shown.

export const floatRoot = (x: number, degree: number): number =>
  x < 0 && Math.abs(degree % 2) === 1 ? -((-x) ** (1 / degree)) : x ** (1 / degree);

export const floatSum = (...values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Stirling's series is good to about 14 digits from here on. */
const STIRLING_FROM = 20;

export function floatGamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? Number.NaN : Math.PI / (Math.sin(Math.PI * x) * floatGamma(1 - x));
  if (x < STIRLING_FROM) return floatGamma(x + 1) / x;
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return Math.exp((x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series);
}
