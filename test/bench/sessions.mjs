import { figure } from './measure.mjs';
import { alternate, CALCULATOR, SUM, startBareLike, startSubject } from './subject.mjs';

/** The last two are past the default cap of 100,000. */
const USERS = [10_000, 100_000, 125_000, 150_000];
const PEOPLE = 100;
const ROUNDS = 5;
const FULL_HISTORY = ['1', 'point', '5', 'add', '7', ...Array(50).fill('equals')];

export default async function () {
  const calculator = await startSubject(CALCULATOR);
  const bare = await startBareLike(calculator);
  const compare = () => alternate([calculator, bare], PEOPLE, SUM, ROUNDS);
  const usersInComparison = PEOPLE * (ROUNDS + 2);
  await compare();
  const [empty, bareMemory] = [await calculator.usage(true), await bare.usage(true)];
  const table = {};
  let users = usersInComparison;
  for (const target of USERS) {
    await calculator.crowd(target - users - usersInComparison, ['7', 'sqrt', 'equals']);
    const [ours, theirs] = await compare();
    users = target;
    // Before the forced collection, which an operator's process never gets.
    const { rss } = await calculator.usage();
    const { heap, timers } = await calculator.usage(true);
    table[`${target} users`] = {
      'heap, MB': figure(heap / 1e6),
      'kB a session': figure((heap - empty.heap) / (Math.min(target, USERS[1]) - usersInComparison) / 1000),
      'resident, MB': figure(rss / 1e6),
      'resident ÷ bare': figure(rss / bareMemory.rss),
      'CPU a press ÷ bare': figure(ours.cpu / theirs.cpu),
      timers,
    };
  }
  console.table(table);
  await Promise.all([calculator.stop(), bare.stop()]);

  const fresh = await startSubject(CALCULATOR);
  await fresh.crowd(200, FULL_HISTORY);
  const before = await fresh.usage(true);
  await fresh.crowd(2000, FULL_HISTORY);
  console.log(
    `A session with a full history takes ${figure(((await fresh.usage(true)).heap - before.heap) / 2000 / 1000)} kB`,
  );
  await fresh.stop();
}
