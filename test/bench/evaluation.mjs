import { all, create } from 'mathjs';
import { calculate } from '../../dist/calculator/calculate.js';
import { engineHeapBytes, loadEngine } from '../../dist/math/numbers/gmp.js';
import { contextOf, NEW_USER } from '../../dist/sessions/user-data.js';
import { figure, race } from './measure.mjs';

/** Written so that both read them alike. */
const MIXES = {
  arithmetic: [
    '1.1 + 2.2',
    '19.99 * 3 - 5',
    '(120 + 80) / 7',
    '2^32 - 1',
    '1500 * 1.045^10',
    '365 * 24 * 60 * 60',
    '1/3 + 1/6',
    '(48.5 - 12.25) * 4 / 3 + 0.75',
  ],
  functions: [
    'sqrt(2)',
    'sin(1) + cos(1)',
    'log10(250)',
    'exp(0.5) * 100',
    'sqrt(3^2 + 4^2)',
    'atan(0.75)',
    'pi * 2.5^2',
    'tan(0.3) / log2(10)',
  ],
};

const sumOf = (terms) => Array.from({ length: terms }, (_, at) => `${12 + at}.5 * ${3 + (at % 7)}`).join(' + ');

export default async function () {
  await loadEngine();
  const mathjs = create(all, { number: 'BigNumber', precision: 64 });
  const context = contextOf(NEW_USER, 'en-US');
  const ours = (input) => calculate(input, context).line;
  const theirs = (input) => mathjs.format(mathjs.evaluate(input), { precision: 16 });
  const table = {};
  for (const [name, inputs] of Object.entries(MIXES)) {
    // Each stage is 17,600 calls, and the engine is still compiling both sides during the first.
    for (const stage of ['warming up', 'warm']) {
      const [own, other] = race([() => inputs.map(ours), () => inputs.map(theirs)], 200);
      table[`${name}, ${stage}`] = {
        'calculator, µs': figure(own / inputs.length),
        'mathjs, µs': figure(other / inputs.length),
        'times as fast': figure(other / own),
      };
    }
  }
  console.table(table);

  const inputs = [3, 30, 150].map(sumOf);
  const times = race(
    inputs.map((input) => () => ours(input)),
    200,
  );
  console.table(
    inputs.map(({ length }, at) => ({
      characters: length,
      µs: figure(times[at]),
      'µs a character': figure(times[at] / length),
    })),
  );

  const before = engineHeapBytes();
  for (let count = 1; count <= 100_000; count++) ours(`sin(${count}) + ln(${count}.5)`);
  console.log(`WebAssembly heap: ${before} bytes before 100,000 evaluations, ${engineHeapBytes()} after`);
}
