import { expect, test } from 'vitest';
import { LANGUAGE_ROWS } from '../../src/text/languages.js';
import { markdownOf } from '../support/user.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const LOCALES = Object.values(LANGUAGE_ROWS).flatMap(({ locales }) => locales);

// The stand-in refuses any label, menu or text that is past Discord's limits.
test.each(LOCALES)('every view is drawn in %s, with no English sentence', async (locale) => {
  const asks = [
    ...['standard', 'scientific', 'programmer'].map((mode) => ['calc', { mode }]),
    ...['1/0', '1 kg + 1 m', 'x^2 = -1', '1 gal', '100!'].map((expression) => ['calc', { expression }]),
    ['table', { expression: '1/x', from: '0' }],
    ['help'],
    ['help', { function: 'sin' }],
    ['history'],
    ['settings'],
  ];
  const phrasesIn = ({ message }) =>
    JSON.stringify(message.components)
      .replace(/`[^`]*`/g, '')
      .match(/[a-z]+ [a-z]+ [a-z]+/gi) ?? [];
  const [own, english] = [world.user({ locale }), world.user()];
  for (const asked of asks) {
    const usual = phrasesIn(await english.run(...asked));
    expect(phrasesIn(await own.run(...asked)).filter((phrase) => usual.includes(phrase))).toEqual([]);
  }
});

test('commands and options are described in every language', () => {
  const described = world.standIn.chat.commands
    .filter(({ type }) => type === 1)
    .flatMap((one) => [one, ...one.options]);
  expect(new Set(described.map((one) => `${Object.keys(one.description_localizations)}`))).toEqual(
    new Set([`${LOCALES}`]),
  );
});

test('/settings language wins over the locale, on an open keypad and in the worker too', async () => {
  const keypad = await world.user({ locale: 'fi' }).run('calc');
  expect((await keypad.press('1 ÷ 0 =')).line).toBe('⚠ Cannot divide by zero');
  expect((await keypad.at().run('settings', { language: 'de' })).line).toBe('Einstellungen gespeichert');
  expect((await keypad.press('1 ÷ 0 =')).line).toBe('⚠ Division durch null ist nicht möglich');
  expect((await keypad.at().run('graph', { expression: 'Wurzel(x) - 2' })).text).toContain('Nullstellen: 4');
  expect((await keypad.at().run('settings', { language: 'locale' })).line).toBe('Settings saved');
});

test("two users' languages do not mix", async () => {
  const users = await Promise.all(['de', 'en-US', 'ru', 'en-US'].map((locale) => world.user({ locale }).calc('ln 0')));
  expect(users.map(({ message }) => /Null hat|Zero has|У нуля/.exec(markdownOf(message))?.[0])).toEqual([
    'Null hat',
    'Zero has',
    'У нуля',
    'Zero has',
  ]);
});

test('what is stored does not depend on the language', async () => {
  const user = world.user({ locale: 'de' });
  await user.calc('f(x) = Wurzel(x) * 2 Meilen');
  const keypad = await (await user.at().run('calc')).press('1 ÷ 0 =');
  user.person.locale = 'ja';
  expect((await user.calc('f(9)')).line).toBe('= 6 mi');
  await world.restart();
  keypad.person.locale = 'es-ES';
  expect((await keypad.press('+')).line).toBe('⚠ No se puede dividir entre cero');
});
