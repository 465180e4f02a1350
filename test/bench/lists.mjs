import { calculate } from '../../dist/calculator/calculate.js';
import { loadEngine } from '../../dist/math/index.js';
import { contextOf, NEW_USER } from '../../dist/sessions/user-data.js';
import { figure, race } from './measure.mjs';

const INPUTS = ['sum(1..N)', '(1..N) * 2.5', 'stdev(1..N)', 'median((1..N)^2 mod 997)', 'sum(sqrt(1..N))'];

export default async function () {
  await loadEngine();
  const context = contextOf(NEW_USER, 'en-US');
  const table = {};
  for (const input of INPUTS) {
    const [short, long] = race(
      [1000, 10_000].map((length) => () => calculate(input.replace('N', length), context)),
      1,
      5,
    );
    table[input] = {
      '1,000 items, ms': figure(short / 1000),
      '10,000 items, ms': figure(long / 1000),
      ratio: figure(long / short),
    };
  }
  console.table(table);
}
