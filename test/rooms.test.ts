// Holds each folder of src/ to what it may import. A new folder may import nothing until it has its row.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const MAY_IMPORT = {
  math: [],
  text: ['math'],
  calculator: ['text', 'math'],
  keypad: ['calculator', 'text', 'math'],
  plot: ['calculator', 'text', 'math'],
  rates: ['math'],
  sessions: ['keypad', 'calculator', 'text', 'math'],
  work: ['keypad', 'plot', 'calculator', 'text', 'math'],
  discord: ['sessions', 'rates', 'work', 'keypad', 'plot', 'calculator', 'text', 'math', 'config.ts', 'discord.js'],
  operations: [],
  playground: [],
  'config.ts': [],
  'env-file.ts': ['config.ts'],
  'app.ts': ['discord', 'rates', 'sessions', 'work', 'operations', 'math', 'config.ts'],
  'main.ts': ['app.ts', 'discord', 'operations', 'playground', 'config.ts', 'env-file.ts'],
};

const SOURCE = new URL('../src/', import.meta.url);
const roomOf = (file) => file.split('/')[0];

/** By file, what it imports of the project and of discord.js. Imports of types count. */
const IMPORTS = new Map(
  readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const found = readFileSync(new URL(file, SOURCE), 'utf8').matchAll(
        /(?:from |import\()'(\.[^']+|discord\.js|@discordjs\/\w+)'/g,
      );
      const path = file.replaceAll('\\', '/');
      return [
        path,
        [...found].map(([, to]) =>
          to.startsWith('.') ? posix.join(path, '..', to).replace(/js$/, 'ts') : 'discord.js',
        ),
      ];
    }),
);
const CROSSINGS = [...IMPORTS].flatMap(([file, all]) =>
  all.filter((to) => roomOf(to) !== roomOf(file)).map((to) => [file, to]),
);

test('each room imports only what its row allows', () => {
  expect(CROSSINGS.length).toBeGreaterThan(100);
  expect(CROSSINGS.filter(([file, to]) => !MAY_IMPORT[roomOf(file)]?.includes(roomOf(to)))).toEqual([]);
});

test('math/ is entered by its index alone', () =>
  expect(CROSSINGS.filter(([, to]) => roomOf(to) === 'math' && to !== 'math/index.ts')).toEqual([]));

test('no imports go round in a circle', () => {
  const [done, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) for (const to of IMPORTS.get(file) ?? []) visit(to, [...path, file]);
    done.add(file);
  };
  for (const file of IMPORTS.keys()) visit(file, []);
  expect(circles).toEqual([]);
});
