import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Sessions } from '../../src/sessions/sessions.js';
import { Pad } from '../support/pad.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
/** Waits until the bot too knows that the keypad has arrived. */
async function open(options = {}) {
  const user = await world.user().run('calc', options);
  await world.quiet();
  return user;
}

const settlesOn = (user, line) => expect.poll(() => user.line, { timeout: 15_000 }).toBe(line);

const BAD_GATEWAY = [502, { message: 'Bad Gateway' }];
const RATE_LIMITED = [429, { retry_after: 0.05 }, { 'retry-after': '0.05' }];
const UNKNOWN_INTERACTION = [404, { code: 10062, message: 'Unknown interaction' }];

test('whatever the keys, delays, faults and restarts, the display ends as if the keys had been pressed slowly', async () => {
  const key = fc.constantFrom(...'0 1 2 3 7 9 . + − × ÷ = ± % 1/x ⌫ CE'.split(' '));
  const interference = fc.oneof(
    { arbitrary: fc.record({ delay: fc.nat(40) }), weight: 6 },
    fc.record({ reply: fc.constantFrom(BAD_GATEWAY, RATE_LIMITED), delay: fc.nat(20) }),
    fc.constant({ reply: BAD_GATEWAY, isApplied: true }),
    fc.constant({ reply: UNKNOWN_INTERACTION }),
  );
  const round = fc.record({ keys: fc.array(key, { minLength: 1, maxLength: 10 }), restarts: fc.boolean() });
  const property = fc.asyncProperty(
    fc.array(round, { minLength: 1, maxLength: 3 }),
    fc.array(interference, { maxLength: 20 }),
    async (rounds, plan) => {
      world.watch();
      const [user, slow] = [await open(), new Pad()];
      world.watch((call, at) =>
        call.endsWith('callback') || plan[at]?.reply !== UNKNOWN_INTERACTION ? plan[at] : undefined,
      );
      for (const { keys, restarts } of rounds) {
        void user.burst(keys.join(' '));
        await settlesOn(user, slow.press(keys.join(' ')).line);
        await world.quiet(150);
        expect(user.line).toBe(slow.line);
        if (!restarts) continue;
        const { interfere } = world.standIn;
        await world.app.stop();
        world.watch();
        world.app = await world.startBot();
        world.standIn.interfere = interfere;
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 20 });
});

test('in a burst, the newest press draws and the others are acknowledged', async () => {
  const user = await open();
  const calls = world.watch((_, at) => ({ delay: at === 0 ? 300 : 0 }));
  const answers = await user.burst('12345');
  expect([answers.map(({ type }) => type), calls.length, user.line]).toEqual([[7, 6, 6, 6, 7], 5, '12,345']);
});

test('a call that stalls is sent again on a new connection, and counts once', async () => {
  const user = await open();
  let opened = 0;
  world.standIn.server.once('connection', () => opened++);
  world.watch((_, at) => ({ delay: at === 0 ? 2000 : 0 }));
  const { failure } = await user.tap('2');
  await world.quiet();
  expect([failure, opened, (await user.press('1')).line]).toEqual([undefined, 1, '21']);
});

test('presses behind calls that keep stalling are answered in time, and drawn after them', async () => {
  const user = await open();
  world.watch((_, at) => ({ delay: at === 0 || at === 4 ? 4000 : 0 }));
  const [stalled, ...rest] = await user.burst('20 + 1 =');
  expect([stalled.failure, rest.map(({ type }) => type)]).toEqual(['The application did not respond', [6, 6, 6, 6]]);
  await world.quiet(600);
  expect(user.line).toBe('= 21');
});

test('a connection is kept through a pause', async () => {
  // With no hint from the server, as on Discord, the client alone decides.
  world.standIn.server.keepAliveTimeout = 0;
  await world.restart();
  const user = await (await open()).press('1');
  await sleep(4500);
  const opened = vi.fn();
  world.standIn.server.once('connection', opened);
  expect([(await user.press('2')).line, opened.mock.calls.length]).toEqual(['12', 0]);
});

test('content that Discord refuses gets a private notice, and is not sent again', async () => {
  const user = await open();
  const calls = world.watch((_, at) => (at === 0 ? { reply: [400, { code: 200000, message: 'Blocked' }] } : undefined));
  const notice = await user.at(user.messageId).press('7');
  await world.quiet();
  expect([notice.isPrivate, notice.line, calls.length]).toEqual([true, '⚠ Discord would not show that here', 2]);
});

describe('when the last press is lost', () => {
  const loseNextCall = () => world.watch((_, at) => (at === 0 ? { reply: UNKNOWN_INTERACTION } : undefined));

  test('an earlier token redraws the keypad, even a private one', async () => {
    const user = await (await open({ private: true })).press('4');
    const calls = loseNextCall();
    void user.tap('2');
    await settlesOn(user, '42');
    expect(calls[1]).toBe('PATCH /webhooks/:id/:token/messages/@original');
  });

  test('a channel that the bot is not in is not tried', async () => {
    const user = await (await world.user({ guild: undefined }).run('calc')).press('4');
    await world.restart();
    const calls = loseNextCall();
    void user.tap('2');
    await world.quiet(300);
    expect(calls).toHaveLength(1);
  });

  test('after a restart, the channel does', async () => {
    const user = await (await open()).press('4');
    await world.restart();
    const calls = loseNextCall();
    void user.tap('2');
    await settlesOn(user, '42');
    expect(calls[1]).toBe('PATCH /channels/:id/messages/:id');
  });
});

test('a deleted message is let go', async () => {
  const user = await open();
  const calls = world.watch();
  void user.tap('1');
  world.standIn.chat.messages.delete(user.messageId);
  await world.quiet(200);
  expect(calls).toHaveLength(1);
  expect((await user.calc('1+1')).line).toBe('= 2');
});

test('a press made while the gateway is down counts once it resumes', async () => {
  const user = await (await open()).press('8 ×');
  world.standIn.gateway.drop(4000);
  expect((await user.press('8 =')).line).toBe('= 64');
});

test('an event that the gateway sends twice counts once', async () => {
  const user = await open();
  const dispatch = vi.spyOn(world.standIn.gateway, 'dispatch');
  await user.press('1');
  world.standIn.gateway.dispatch(...dispatch.mock.calls[0]);
  dispatch.mockRestore();
  expect((await user.press('2')).line).toBe('12');
});

test('a bug gets a private apology, and a log line without what the user typed', async () => {
  const user = await (await open()).press('1');
  vi.spyOn(Sessions.prototype, 'currentContext').mockImplementationOnce(() => {
    throw new TypeError('cannot handle my-secret-sum');
  });
  const apology = await user.at(user.messageId).press('2');
  expect([apology.isPrivate, apology.line]).toEqual([true, '⚠ Sorry, something went wrong on our side']);
  const [line] = world.logged.splice(0);
  expect(line).toMatchObject({
    thrown: 'TypeError',
    frames: expect.arrayContaining([expect.stringContaining('keypad')]),
  });
  expect(JSON.stringify(line)).not.toContain('secret');
  expect((await user.press('3')).line).toBe('13');
});

test('a failed call is logged without its token', async () => {
  const user = await open();
  world.watch((_, at) => (at === 0 ? { reply: UNKNOWN_INTERACTION } : undefined));
  void user.tap('2');
  await settlesOn(user, '2');
  expect(world.logged).toEqual([expect.objectContaining({ status: 404, code: 10062 })]);
  expect(JSON.stringify(world.logged)).not.toMatch(/[\da-f]{32}/);
});
