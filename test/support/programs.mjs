// Programs of the machine's that some tests and the benchmark need.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const findProgram = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);

export const redisProgram = () => findProgram('valkey-server', 'redis-server');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A Redis of its own on loopback, which keeps its data when it is killed and started again. */
export async function startRedis(...options) {
  if (!redisProgram()) throw new Error('This needs redis-server or valkey-server on the PATH');
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'calculator-redis-'))];
  let child;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    port,
    async start() {
      child = spawn(redisProgram(), [
        '--bind',
        '127.0.0.1',
        '--port',
        `${port}`,
        '--dir',
        folder,
        '--appendonly',
        'yes',
        '--save',
        '',
        ...options,
      ]);
      await new Promise((resolve, reject) => {
        child.stdout.on('data', (text) => `${text}`.includes('Ready to accept') && resolve());
        child.on('exit', () => reject(new Error('Redis did not start')));
      });
    },
    signal: (name) => child.kill(name),
    kill: () => (child.kill('SIGKILL') ? once(child, 'exit') : undefined),
    async remove() {
      await redis.kill();
      rmSync(folder, { recursive: true });
    },
  };
  await redis.start();
  return redis;
}

/** Three primaries that share the slots. */
export async function startCluster() {
  const nodes = [];
  while (nodes.length < 3)
    nodes.push(await startRedis('--cluster-enabled', 'yes', '--cluster-port', `${await freePort()}`));
  const cli = (...words) => `${execFileSync(findProgram('valkey-cli', 'redis-cli'), words)}`;
  cli('--cluster', 'create', ...nodes.map(({ port }) => `127.0.0.1:${port}`), '--cluster-yes');
  while (!nodes.every(({ port }) => cli('-p', `${port}`, 'cluster', 'info').includes('state:ok'))) await sleep(100);
  return nodes;
}
