import { setTimeout as sleep } from 'node:timers/promises';
import { snowflake } from '../../dist/playground/chat.js';
import { figure, median } from './measure.mjs';
import { CALCULATOR, startSubject } from './subject.mjs';

const PRESSES = 40;
const person = () => ({ id: snowflake(), username: 'bench', locale: 'en-US', guild: '200000000000000000' });

/** Each starts a load that goes on while `isOn()`. */
const LOADS = {
  quiet: async () => undefined,
  async 'costly suggestions, 20 a second'(standIn, isOn) {
    const user = person();
    for (const expression of [`s(x) = x${'>>2'.repeat(80)}`, 'r(n, x) = if(n < 1, 0, sign(s(x)) + r(n-1, x))'])
      await standIn.command(user, 'calc', { expression });
    for (; isOn(); await sleep(50))
      void standIn.command(user, 'calc', { expression: 'r(180, 1<<150000)' }, 'expression');
  },
  'three users who loop a 2 s sum': (standIn, isOn) =>
    Promise.all(
      [person(), person(), person()].map(async (user) => {
        await standIn.command(user, 'calc', { expression: 'f(n) = if(n < 2, n, f(n-1) + f(n-2))' });
        for (; isOn(); await sleep(100)) await standIn.command(user, 'calc', { expression: 'f(80)' });
      }),
    ),
};

export default async function () {
  const { standIn, crowd, stop } = await startSubject(CALCULATOR);
  await crowd(200, ['7', 'clear']);
  const table = {};
  let quiet;
  for (const [name, load] of Object.entries(LOADS)) {
    let isOn = true;
    const running = load(standIn, () => isOn);
    const [bystander, waits] = [person(), []];
    const { messageId } = await standIn.command(bystander, 'calc');
    for (; waits.length < PRESSES; await sleep(200)) {
      const started = performance.now();
      await standIn.press(bystander, messageId, 'key:7');
      waits.push(performance.now() - started);
    }
    const graph = await standIn.command(bystander, 'graph', { expression: 'x^2' });
    while (standIn.chat.messages.get(graph.messageId)?.isLoading) await sleep(20);
    isOn = false;
    await running;
    quiet ??= median(waits);
    table[name] = {
      'median press, ms': figure(median(waits)),
      '÷ quiet': figure(median(waits) / quiet),
      'slowest, ms': figure(Math.max(...waits)),
      'gets a graph': standIn.chat.files.has(graph.messageId),
    };
  }
  console.table(table);
  await stop();
}
