import { once } from 'node:events';
import { createServer } from 'node:tls';
import { createClient } from '@redis/client';
import { pino } from 'pino';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { keyOf, RedisStore } from '../../src/sessions/redis-store.js';
import { IDLE_DAYS, StoreUnavailable } from '../../src/sessions/store.js';
import { startRedis } from '../support/programs.mjs';
import { storeContract } from '../support/store.js';

let redis;
let stores;
let raw;
beforeAll(async () => {
  redis = await startRedis();
  stores = await Promise.all([0, 1].map(() => RedisStore.open(redis.url, 100, pino({ enabled: false }))));
  raw = await createClient({ url: redis.url }).connect();
});
afterAll(async () => {
  for (const store of stores) store.close();
  raw.destroy();
  await redis.remove();
});

const remember = (data) => ({ ...data, memory: '1' });

storeContract(() => stores);

test('a record expires after the idle time, which reading renews', async () => {
  await stores[0].update('idle', remember);
  expect(Math.round((await raw.ttl(keyOf('idle'))) / 86_400)).toBe(IDLE_DAYS);
  await raw.expire(keyOf('idle'), 60);
  await stores[0].read('idle');
  expect(Math.round((await raw.ttl(keyOf('idle'))) / 86_400)).toBe(IDLE_DAYS);
});

test('a user who changes nothing gets no record', async () => {
  await stores[0].update('reader', (data) => data);
  expect(await raw.exists(keyOf('reader'))).toBe(0);
});

test.each(['{"version":3,"novel":true}', '{"version":1', ''])('the record "%s" is never overwritten', async (text) => {
  await raw.set(keyOf('odd'), text);
  await expect(stores[0].update('odd', remember)).rejects.toThrow(StoreUnavailable);
  expect([await raw.get(keyOf('odd')), stores[0].isHealthy()]).toEqual([text, true]);
});

test('a write that Redis refuses is reported, and the connection stays', async () => {
  await raw.configSet('maxmemory', '1');
  await expect(stores[0].update('full', remember)).rejects.toThrow(StoreUnavailable);
  expect(stores[0].isHealthy()).toBe(false);
  await raw.configSet('maxmemory', '0');
  expect((await stores[0].update('full', remember)).memory).toBe('1');
});

test('a server that has become a replica is not healthy, and is found again once it is a primary', async () => {
  const health = () => expect.poll(() => stores[0].isHealthy(), { timeout: 15_000 });
  await raw.sendCommand(['REPLICAOF', '127.0.0.1', '9']);
  await health().toBe(false);
  await raw.sendCommand(['REPLICAOF', 'NO', 'ONE']);
  await health().toBe(true);
});

test("rediss:// sends the server's name", async () => {
  const names = [];
  const SNICallback = (name, done) => done(new Error(`${names.push(name)}`));
  const server = createServer({ SNICallback }).on('tlsClientError', () => undefined);
  await once(server.listen(0, 'localhost'), 'listening');
  (await RedisStore.open(`rediss://localhost:${server.address().port}`, 1, pino({ enabled: false }))).close();
  server.close();
  expect(names[0]).toBe('localhost');
});
