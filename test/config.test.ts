import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readConfig, readEnvFile, VARIABLES } from '../src/config.js';

const folder = mkdtempSync(join(tmpdir(), 'calculator-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fromFile(bytes) {
  writeFileSync(join(folder, '.env'), bytes);
  return readConfig({}, readEnvFile(join(folder, '.env')));
}

const WINDOWS = '\ufeffDISCORD_TOKEN = " a.b.c "  \r\n\r\nSHARD_COUNT=\'4\'\r\nSHARD_IDS= 1, 3 \r\n';

test.each([
  ['UTF-8', Buffer.from(WINDOWS)],
  ['UTF-16', Buffer.from(WINDOWS, 'utf16le')],
])('a .env saved on Windows as %s works', (_, bytes) => {
  expect(fromFile(bytes).discord).toEqual({ token: 'a.b.c', shards: { count: 4, ids: [1, 3] } });
});

test('the environment wins over .env, unless its value is empty', () => {
  expect(readConfig({ PORT: '1', METRICS_PORT: ' ' }, { PORT: '2', METRICS_PORT: '3' })).toMatchObject({
    port: 1,
    metrics: { port: 3 },
  });
});

test('.env.example has every setting, and as it stands starts the playground', () => {
  const example = readFileSync(new URL('../.env.example', import.meta.url), 'utf8');
  expect(example.match(/^\w+(?==)/gm).sort()).toEqual(Object.keys(VARIABLES).sort());
  expect(fromFile(example)).toEqual(readConfig({}, {}));
  expect(readConfig({}, {}).discord).toBeUndefined();
});

test.each([
  ['DISCORD_TOKEN', { DISCORD_TOKEN: 'paste secret here' }],
  ['DISCORD_TOKEN', { NODE_ENV: 'production' }],
  ['DISCORD_GUILD_ID', { DISCORD_GUILD_ID: 'secret server' }],
  ['DISCORD_API_URL', { DISCORD_API_URL: 'secret' }],
  ['DISCORD_API_URL', { DISCORD_API_URL: 'http://127.0.0.1/secret/v10' }],
  ['PORT', { PORT: '70000' }],
  ['REDIS_URL', { REDIS_URL: 'http://:secret@127.0.0.1' }],
  ['REDIS_URL', { REDIS_URL: 'redis://127.0.0.1/secret' }],
  ['SHARD_COUNT', { SHARD_COUNT: '0' }],
  ['SHARD_IDS', { SHARD_IDS: '0' }],
  ['SHARD_IDS', { SHARD_COUNT: '2', SHARD_IDS: '2' }],
  ['METRICS_PORT', { METRICS_PORT: '9e3' }],
])('a bad %s gets one line that names it and does not quote it (%o)', (name, environment) => {
  expect(() => readConfig(environment, {})).toThrow(new RegExp(`^${name} (?!.*secret).*\\.$`));
});
