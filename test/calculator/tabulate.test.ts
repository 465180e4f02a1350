import { expect, test } from 'vitest';
import { tabulate } from '../../src/calculator/tabulate.js';
import { contextFor, refusalOf } from '../support/typing.js';

const rows = (request) =>
  tabulate(request, contextFor({ digits: 4 }))
    .rows.map(({ x, cells: [{ y }] }) => `${x.text}:${y.text ?? y}`)
    .join(' ');

test.each([
  [{ expression: 'x^3' }, '1:1 2:8 3:27 4:64 5:125 6:216 7:343 8:512 9:729 10:1,000'],
  [{ expression: 'y = 1/(x-0.3)', from: '0.1', to: '0.4', step: '0.1' }, '0.1:-5 0.2:-10 0.3:undefined 0.4:10'],
  [{ expression: 'sin(x)', from: '0', to: 'pi', step: 'pi/2' }, '0:0 1.571:1 3.142:0'],
  [{ expression: 'x', from: '3', to: '1' }, '3:3 2:2 1:1'],
  [{ expression: 'x', from: '0', to: '1', step: '0.4' }, '0:0 0.4:0.4 0.8:0.8'],
  [{ expression: 'x', from: '0', to: '2e', step: 'e' }, '0:0 2.718:2.718 5.437:5.437'],
  [{ expression: '2n', from: '1000.1', to: '1000.2', step: '0.1' }, '1,000.1:2,000 1,000.2:2,000'],
  [{ expression: '9^9^x', from: '9', to: '9' }, '9:too large'],
])('%o', (request, expected) => expect(rows(request)).toBe(expected));

test.each([
  [{ expression: 'x', step: '0' }, 'The step cannot be zero'],
  [{ expression: 'x', from: '0', to: '1000' }, 'Too many rows: the limit is 1,000'],
  [{ expression: 'x', to: '1e999' }, 'Too many rows: the limit is 1,000'],
  [{ expression: 'x', to: 'lots' }, 'In "to": Unknown name: lots'],
  [{ expression: 'x + y' }, 'Unknown name: y'],
  [{ expression: 'x km + 1' }, 'Cannot add a length and a plain number'],
])('%o is refused', (request, message) => expect(refusalOf(() => rows(request))).toBe(message));
