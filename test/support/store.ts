import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { snowflake } from '../../src/playground/chat.js';
import { NEW_USER } from '../../src/sessions/user-data.js';

const FULL = {
  settings: { angle: 'degrees', digits: 30, places: 2, format: 'indian', private: true },
  mode: 'scientific',
  memory: '-1/3p1r2',
  ans: 'add,ln,2,~1f_1_-5@meter^1*second^-2',
  definitions: [
    { name: 'größe', value: '7' },
    { name: 'f', parameters: ['x'], body: 'x^2 − 1' },
  ],
  history: [{ expression: '1 ÷ 3', line: '≈ 0.3333', value: '1/3' }],
};

/** What every store must do. `handles` gives two that share their data. */
export function storeContract(handles) {
  test('an unknown user is a new one', async () => expect(await handles()[0].read(snowflake())).toEqual(NEW_USER));

  test('what is written comes back whole, for that user alone', async () => {
    const [[one, other], user] = [handles(), snowflake()];
    await one.update(user, () => FULL);
    expect([await other.read(user), await other.read(snowflake())]).toEqual([FULL, NEW_USER]);
    expect(one.peek(user)).toMatchObject({ settings: FULL.settings, mode: FULL.mode, memory: expect.any(String) });
  });

  test('changes made at once are all kept', async () => {
    const user = snowflake();
    const increment = async (data) => {
      await sleep(1);
      return { ...data, memory: `${Number(data.memory ?? 0) + 1}` };
    };
    await Promise.all(Array.from({ length: 20 }, (_, at) => handles()[at % 2].update(user, increment)));
    expect((await handles()[0].read(user)).memory).toBe('20');
  });

  test('settings that are taken for current are so, whoever changed them', async () => {
    const [[one, other], user] = [handles(), snowflake()];
    await other.read(user);
    expect(other.isCurrent(user)).toBe(true);
    await one.update(user, (data) => ({ ...data, settings: { digits: 5 } }));
    await expect.poll(() => !other.isCurrent(user) || other.peek(user).settings.digits === 5).toBe(true);
  });

  test('a change that throws writes nothing', async () => {
    const [[store], user] = [handles(), snowflake()];
    await store.update(user, () => FULL);
    await expect(store.update(user, () => Promise.reject(new RangeError('no')))).rejects.toThrow(RangeError);
    expect(await store.read(user)).toEqual(FULL);
  });

  test('erasing leaves nothing', async () => {
    const [[one, other], user] = [handles(), snowflake()];
    await one.update(user, () => FULL);
    await one.erase(user);
    expect([one.peek(user) ?? NEW_USER, await other.read(user)]).toEqual([NEW_USER, NEW_USER]);
  });
}
