import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchBrowser, openChat } from '../support/browser.js';
import { launch } from '../support/process.js';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

describe.each([
  ['a desktop', { width: 1100, height: 800 }],
  ['a phone', { width: 360, height: 700 }],
])('on %s', (_, viewport) => {
  let program;
  let chat;
  const shows = (line) => expect.poll(chat.line, { timeout: 10_000 }).toBe(line);

  beforeEach(async () => {
    program = launch();
    chat = await openChat(browser, (await program.prints(/http:\/\/\S+/))[0], viewport);
  });
  afterEach(async () => {
    await chat.page.close();
    await program.stop();
    expect([chat.errors, program.output]).toEqual([[], expect.not.stringMatching(/ERROR|WARN/)]);
  });

  test('/calc gives a keypad that works out a sum, and a second user a private one', async () => {
    await chat.page.keyboard.type('/calc\n');
    await chat.click('1.1 + 2.2 =');
    await shows('= 3.3');
    await chat.become(2);
    await chat.click('7');
    await shows('7');
    expect(await chat.last.textContent()).toContain('Only you can see this');
    await chat.become(1);
    expect([await chat.page.locator('article').count(), await chat.line()]).toEqual([1, '= 3.3']);
  });

  test('menus and forms work, and every layout fits the screen', async () => {
    const overflowing = () =>
      chat.page.$$eval('main, .row > button', (all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent),
      );
    await chat.send('/calc');
    await chat.click('Type');
    await chat.page.getByRole('textbox', { name: 'Expression' }).fill('2^8 - 1');
    await chat.page.keyboard.press('Enter');
    await shows('= 255');
    expect(await overflowing()).toEqual([]);
    await chat.pick('Scientific');
    await chat.click('2nd ÷ log 10 =');
    await shows('= 255');
    expect(await overflowing()).toEqual([]);
    await chat.pick('Programmer');
    await chat.click('XOR');
    await chat.pick('BIN');
    await chat.click('− 1 =');
    await shows(`= 0b${'11111111_'.repeat(7)}00000000`);
    expect(await overflowing()).toEqual([]);
  });

  test('suggestions complete commands and names, and show the answer', async () => {
    const offered = (name) => chat.page.getByRole('option', { name }).waitFor();
    await chat.page.keyboard.type('/ca');
    await offered('/calc');
    await chat.page.keyboard.press('Tab');
    await chat.page.keyboard.type('sq');
    await offered('Square root');
    await chat.page.keyboard.press('Tab');
    await chat.page.keyboard.type('49)');
    await offered('sqrt(49) = 7');
    await chat.page.keyboard.press('Enter');
    await shows('= 7');
  });

  test('markup stays text, Calculate reads a message, and graphs and tables are drawn', async () => {
    await chat.send('<img src=x onerror=alert(1)> what is 17 * 3?');
    expect(await chat.last.locator('img').count()).toBe(0);
    await chat.last.getByRole('button', { name: 'Calculate' }).click();
    await shows('= 51');
    await chat.send('/table x^3');
    expect(await chat.last.locator('pre').textContent()).toContain('729');
    await chat.send('/graph x^2 from: -8 to: 8');
    await chat.last.getByRole('button', { name: 'Zoom in' }).click();
    await expect
      .poll(() => chat.last.getByAltText(/from about -4 to 4/).evaluate((image) => image.naturalWidth))
      .toBe(1000);
  });
});
