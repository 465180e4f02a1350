// Holds the docs to the product. `npm run docs` rewrites the tables that are made from the source.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { VARIABLES } from '../src/config.js';
import { signatureOf } from '../src/math/functions/entry.js';
import { FUNCTIONS } from '../src/math/functions/table.js';
import { LIMITS } from '../src/math/limits.js';
import { UNIT_TABLE } from '../src/math/units/table.js';
import { descriptionOf } from '../src/text/functions.js';
import { say } from '../src/text/say.js';
import { Pad } from './support/pad.js';
import { typed } from './support/typing.js';

const urlOf = (page) => new URL(`../${page}`, import.meta.url);
const read = (page) => readFileSync(urlOf(page), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(urlOf('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const count = (n) => n.toLocaleString('en');

const MADE = {
  functions: table(
    ['Function', 'Meaning', 'Example', 'Also written'],
    FUNCTIONS.map((entry) => [
      `\`${signatureOf(entry)}\``,
      descriptionOf(entry),
      `\`${entry.example[0]}\` ${entry.example[1]}`,
      (entry.aliases ?? []).join(', '),
    ]),
  ),
  units: table(
    ['Kind', 'Units'],
    Object.entries(UNIT_TABLE).map(([kind, rows]) => [
      say(`dimension.${kind}`),
      rows.map(({ symbols, prefixes }) => symbols[0] + (prefixes ? '†' : '')).join(', '),
    ]),
  ),
  limits: table(
    ['What', 'Limit'],
    [
      ['Input', `${count(LIMITS.inputLength)} characters`],
      ['Nesting', `${LIMITS.nesting} levels`],
      ['Recursion', `${LIMITS.recursion} calls deep`],
      ['Size of a value', `About 1e-${LIMITS.decimalExponent} to 1e${LIMITS.decimalExponent}`],
      [
        'An exact value',
        `${count(LIMITS.exactDigits)} digits, or ${count(LIMITS.storedDigits)} once it is stored. A longer one is marked ≈`,
      ],
      ['Digits shown', count(LIMITS.shownDigits)],
      [
        'Variables and functions',
        `${LIMITS.definitions} a user, ${LIMITS.definitionBytes / 1000} kB in all, with names of ${LIMITS.nameLength} characters`,
      ],
      ['Functions in a graph', LIMITS.curves],
      ['Rows in a table', count(LIMITS.tableRows)],
      ['Time', `${LIMITS.seconds} seconds`],
    ],
  ),
};

test('the tables of functions, units and limits follow the source', async () => {
  const fresh = read('docs/expressions.md').replace(
    /(<!-- (\w+): npm run docs -->\n)[\s\S]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n${MADE[name]}\n\n${end}`,
  );
  for (const made of Object.values(MADE)) expect(fresh).toContain(made);
  await expect(fresh).toMatchFileSnapshot(fileURLToPath(urlOf('docs/expressions.md')));
});

/** Table rows whose first two cells are code. */
const examplesIn = (text) =>
  [...text.matchAll(/^\| `([^`]+)` \| `([^`]+)` \|/gm)].map(([, input, line]) => [input.replaceAll('\\|', '|'), line]);

describe('typed examples', () => {
  test.each([...examplesIn(read('docs/expressions.md')), ...examplesIn(read('README.md'))])('%s', (input, line) =>
    expect(typed(input).line).toBe(line),
  );
});

describe.each(['Standard', 'Scientific', 'Programmer'])('%s keypad examples', (mode) => {
  const section = read('docs/keypads.md')
    .split('\n## ')
    .find((part) => part.startsWith(mode));
  test.each(examplesIn(section))('%s', (keys, line) => expect(new Pad(mode.toLowerCase()).press(keys).line).toBe(line));
});

test('every setting is documented', () => {
  expect(Object.keys(VARIABLES).filter((name) => !read('docs/operating.md').includes(`\`${name}\``))).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/(?:\]\(|src=")(?!https?:|#)([^)#"]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(new URL(target, urlOf(page))))).toEqual([]);
});
