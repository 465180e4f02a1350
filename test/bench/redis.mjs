import { createClient } from '@redis/client';
import { redisProgram, startRedis } from '../support/programs.mjs';
import { figure, median } from './measure.mjs';
import { alternate, CALCULATOR, startSubject } from './subject.mjs';

const LOADS = {
  'a digit': Array(30).fill('7'),
  // Each = repeats the sum, and so writes a longer history, up to its full 50 entries.
  '=': ['1', 'divide', '3', ...Array(97).fill('equals')],
};

export default async function () {
  if (!redisProgram()) return console.log('Left out: it needs redis-server or valkey-server on the PATH.');
  const redis = await startRedis();
  const client = await createClient({ url: redis.url }).connect();
  const serverCpu = async () =>
    (await client.info('cpu'))
      .match(/(?<=used_cpu_(sys|user):)[\d.]+/g)
      .reduce((sum, seconds) => sum + seconds * 1e6, 0);
  const subjects = [await startSubject(CALCULATOR, { REDIS_URL: redis.url }), await startSubject(CALCULATOR)];
  const table = {};
  for (const [name, keys] of Object.entries(LOADS)) {
    const [people, rounds, before] = [Math.round(3000 / keys.length), 5, await serverCpu()];
    const [remote, local] = await alternate(subjects, people, keys, rounds);
    table[name] = {
      'CPU with Redis, µs': figure(remote.cpu),
      'without, µs': figure(local.cpu),
      ratio: figure(remote.cpu / local.cpu),
      'latency ratio': figure(median(remote.latencies) / median(local.latencies)),
      "Redis's own CPU, µs": figure(((await serverCpu()) - before) / (people * keys.length * (rounds + 2))),
    };
  }
  console.table(table);
  console.log(
    `A record with a full history takes ${await client.memoryUsage(await client.randomKey())} bytes in Redis`,
  );
  client.destroy();
  await Promise.all(subjects.map((subject) => subject.stop()));
  await redis.remove();
}
