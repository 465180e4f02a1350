import { expect, test } from 'vitest';
import { curveOf } from '../../src/plot/curves/kinds.js';
import { plotGraph } from '../../src/plot/graph.js';
import { readRequest } from '../../src/plot/request.js';
import { contextFor } from '../support/typing.js';

const SIDE = { from: -5, to: 5 };
const VIEW = { x: SIDE, y: SIDE };
const curveFor = (expression) =>
  curveOf(readRequest({ expression }, contextFor(), { met: [] }).shapes[0], contextFor());
const drawn = (expression) => curveFor(expression).lines[0].draw(VIEW);

test.each([
  ['x^2 + y^2 = 9', ({ x, y }) => Math.hypot(x, y) - 3],
  ['(x^2 + y^2 - 4)^2 = 0', ({ x, y }) => Math.hypot(x, y) - 2],
  ['(x - 1)^2 + (y - 1)^2 = 0.0001', ({ x, y }) => Math.hypot(x - 1, y - 1) - 0.01],
  ['(x - 1)^2 + y^2 = 0', ({ x, y }) => Math.hypot(x - 1, y)],
  ['1/(x - y) = 1', ({ x, y }) => x - y - 1],
  [
    'floor(x) + y = 0.5',
    ({ x, y }) => Math.min(...[-0.05, 0.05].map((slip) => Math.abs(Math.floor(x + slip) + y - 0.5))),
  ],
  ['r = 4 cos θ', ({ x, y }) => Math.hypot(x - 2, y) - 2],
  ['(2 cos t, sin t)', ({ x, y }) => Math.hypot(x / 2, y) - 1],
  ['x^2 + y^2 = 9 {y > 1}', ({ y }) => Math.min(y - 1, 0)],
])('%s is drawn, and only where it holds', (expression, distance) => {
  const points = drawn(expression).strokes.flat();
  expect([points.length > 0, points.filter((point) => !(Math.abs(distance(point)) < 0.01))]).toEqual([true, []]);
});

test('a circle is one closed stroke', () => {
  const { strokes } = drawn('x^2 + y^2 = 9');
  expect([strokes.length, strokes[0].at(-1)]).toEqual([1, strokes[0][0]]);
});

test('the shade has the area of its region, and a strict edge is dashed', () => {
  const { shade, lines } = curveFor('x^2 + y^2 < 4');
  const area = shade(VIEW).reduce((sum, { x, y }) => sum + (x.to - x.from) * (y.to - y.from), 0);
  expect([area, lines[0].isDashed, curveFor('y >= x').lines[0].isDashed]).toEqual([
    expect.closeTo(4 * Math.PI, 1),
    true,
    false,
  ]);
});

test.each([
  [
    '(1,2); (3,-4)',
    [
      { x: 1, y: 2 },
      { x: 3, y: -4 },
    ],
  ],
  [
    '[(1, 2), (0.5, 4)]',
    [
      { x: 1, y: 2 },
      { x: 0.5, y: 4 },
    ],
  ],
  [
    'fib(n) {0 < n < 4}',
    [
      { x: 1, y: 1 },
      { x: 2, y: 1 },
      { x: 3, y: 2 },
    ],
  ],
])('%s is dots', (expression, dots) => expect(drawn(expression)).toEqual({ strokes: [], dots }));

test.each([
  ['x^2 - 7x + 10', ({ from }) => from < 0],
  ['1 - (1 - 1/512)^x', ({ to }) => to > 1000 && to < 4000],
  ['x^3 from -1 to 2', ({ from, to }) => from === -1 && to === 2],
])('the range of %s shows what matters', (expression, isRight) =>
  expect(plotGraph({ expression }, contextFor()).spec.home).toSatisfy(isRight),
);

test('ticks of an angle are in π, and only a hole is hollow', () => {
  const hollow = (expression) =>
    plotGraph({ expression }, contextFor()).svg.match(/<circle[^>]*fill="#1b1d23"/g)?.length ?? 0;
  expect(plotGraph({ expression: 'sin(x)' }, contextFor()).svg).toContain('>2π<');
  expect([hollow('x^3 - x'), hollow('(x^3 - x)/x')]).toEqual([0, 1]);
});
