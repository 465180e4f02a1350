import { expect, test } from 'vitest';
import { useWorld } from '../support/world.js';

const world = useWorld(() => ({ metrics: { host: '127.0.0.1', port: 0 } }));

let port;
function get(path) {
  port ??= world.logged.find((line) => line.port).port;
  return fetch(`http://127.0.0.1:${port}${path}`);
}

test('/metrics counts interactions by kind and outcome', async () => {
  const user = await (await world.user().run('calc')).press('1 + 1');
  await user.calc('1/0');
  await expect.poll(async () => (await get('/metrics')).text()).toContain('outcome="refused"');
  const lines = (await (await get('/metrics')).text()).split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'calculator_interactions_total{kind="command",outcome="answered"} 1',
      'calculator_interactions_total{kind="command",outcome="refused"} 1',
      'calculator_interactions_total{kind="press",outcome="answered"} 3',
      'calculator_answer_seconds_count{kind="press"} 3',
      'calculator_sessions 1',
      'calculator_worker_queue 0',
    ]),
  );
});

test('/healthz follows the gateway', async () => {
  const health = async () => {
    const response = await get('/healthz');
    return [response.status, await response.json()];
  };
  expect(await health()).toEqual([200, { gateway: true, store: true }]);
  world.standIn.gateway.drop(4000);
  await expect.poll(health, { interval: 10 }).toEqual([503, { gateway: false, store: true }]);
  await expect.poll(health, { timeout: 10_000 }).toEqual([200, { gateway: true, store: true }]);
});
