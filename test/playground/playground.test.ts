import { request } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { commandsFor } from '../../src/discord/commands.js';
import { optionsOf, readLine } from '../../src/playground/page/command-line.js';
import { startPlayground } from '../../src/playground/playground.js';
import { checkCallback, checkMessage } from '../../src/playground/rules.js';
import { StandIn } from '../../src/playground/stand-in.js';

const statusOf = (address, path, headers = {}, body = undefined) =>
  new Promise((resolve) => {
    request(address, { path, headers, method: body ? 'POST' : 'GET' }, (response) =>
      resolve(response.resume().statusCode),
    ).end(body);
  });

describe('the site', () => {
  let playground;
  beforeAll(async () => {
    playground = await startPlayground(0);
  });
  afterAll(() => playground.close());

  const say = (text) => JSON.stringify({ kind: 'say', text });

  test.each([
    ['/', {}, undefined, 200],
    ['/app.js', {}, undefined, 200],
    ['/act?user=1', {}, say('hello'), 200],
    ['/', { host: 'elsewhere.example' }, undefined, 403],
    ['/act?user=1', { origin: 'https://elsewhere.example' }, say('hello'), 403],
    ['/../../package.json', {}, undefined, 404],
    ['/act?user=3', {}, say('hello'), 404],
    ['/act?user=1', {}, '{', 400],
    ['/act?user=1', {}, say('x'.repeat(70_000)), 400],
  ])('%s with %o', async (path, headers, body, status) =>
    expect(await statusOf(playground.address, path, headers, body)).toBe(status),
  );

  test('listens on loopback only, as does its stand-in, which checks callers too', async () => {
    expect([playground.address, playground.apiUrl].map((address) => new URL(address).hostname)).toEqual([
      '127.0.0.1',
      '127.0.0.1',
    ]);
    expect(await statusOf(playground.apiUrl, '/api/v10/gateway/bot', { origin: 'https://elsewhere.example' })).toBe(
      403,
    );
  });
});

describe('the stand-in', () => {
  test('fails loudly on a route that it lacks', async () => {
    const standIn = await StandIn.start();
    expect(await statusOf(standIn.apiUrl, '/api/v10/users/@me', { authorization: `Bot ${standIn.token}` })).toBe(501);
    expect(standIn.chat.violations).toEqual(['the stand-in has no route GET /users/@me']);
    standIn.close();
  });

  const button = (id) => ({ type: 2, style: 1, label: 'x', custom_id: id });
  const row = (...ids) => ({ type: 1, components: ids.map(button) });
  const text = (length) => ({ type: 10, content: 'x'.repeat(length) });
  const problemsOf = (components) => checkMessage({ flags: 1 << 15, components }, []);

  test('takes a message at the limits', () =>
    expect(problemsOf([text(4000), row('a', 'b', 'c', 'd', 'e'.repeat(100))])).toEqual([]));

  test.each([
    ['41 components', Array(41).fill(text(1))],
    ['too much text', [text(2000), text(2001)]],
    ['six buttons in a row', [row(...'abcdef')]],
    ['a long custom id', [row('a'.repeat(101))]],
    ['a repeated custom id', [row('a'), row('a')]],
    ['a file that was not sent', [{ type: 13, file: { url: 'attachment://a.txt' } }]],
  ])('refuses %s', (_, components) => expect(problemsOf(components)).toHaveLength(1));

  test('refuses an answer of the wrong kind, and a long suggestion', () => {
    expect(
      [checkCallback(5, 9, {}), checkCallback(4, 8, { choices: [{ name: 'x'.repeat(101), value: 'x' }] })].map(
        ({ length }) => length,
      ),
    ).toEqual([1, 1]);
  });
});

test.each([
  ['/calc', {}],
  ['/calc 10:2', { expression: '10:2' }],
  ['/calc 1+1 private: True', { expression: '1+1', private: true }],
  ['/table expression: x^2 to:5 from: 1', { expression: 'x^2', to: '5', from: '1' }],
  ['/settings places: off digits: 8', { places: -1, digits: 8 }],
  ['/graph', '/graph needs expression'],
  ['/calc mode: fast', 'mode is one of: standard | scientific | programmer'],
])('the command box reads %s', (line, options) =>
  expect(optionsOf(readLine(line, commandsFor(true)))).toEqual(options),
);
