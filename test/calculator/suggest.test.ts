import { describe, expect, test } from 'vitest';
import { calculate } from '../../src/calculator/calculate.js';
import { findInChat } from '../../src/calculator/chat.js';
import { suggest } from '../../src/calculator/suggest.js';
import { contextFor, rowsOf } from '../support/typing.js';

const stored = {
  definitions: [
    { name: 'f', parameters: ['x'], body: 'x + 1' },
    { name: 'a', value: '4' },
  ],
};
const context = { ...contextFor(), stored };

describe('suggestions', () => {
  test.each(
    rowsOf(`
      6*7             ⇒ 6*7 = 42
      2/3             ⇒ 2/3 ≈ 0.6666666666666667
      255 to hex      ⇒ 255 to hex = 0xFF
      2 ft to in      ⇒ 2 ft to in = 24 in
      sqrt(4          ⇒ sqrt(4 » = 2
      f(a)            ⇒ f(a) » = 5
      b = 2           ⇒ b = 2 » = 2
    `),
  )('%s shows its answer, in words that mean the same if they are sent', (input, text) => {
    expect(suggest(input, context, 100)[0]).toEqual({ text, input });
    const [sent, meant] = [text, input].map((one) => calculate(one, context));
    expect([sent.expression, sent.line, sent.defines]).toEqual([meant.expression, meant.line, meant.defines]);
  });

  test.each(
    rowsOf(`
      1+sq            ⇒ 1+sqrt( » sqrt(x): Square root
      5 km to yar     ⇒ 5 km to yard » unit of length
      random(1, 6)    ⇒ random(1, 6) » drawn when you send it
      13000!          ⇒ 13000! » send it for the answer
      2+              ⇒ 2+ ⚠ Unfinished: a number is missing at the end
    `),
  )('%s', (input, text) => expect(suggest(input, context, 100)[0].text).toBe(text));

  test('input is never cut short, and neither is a number', () => {
    const long = `${'1+'.repeat(45)}1/3`;
    expect(suggest(long, context, 100)).toEqual([{ text: long, input: long }]);
    expect(suggest(`${long}+${long}`, context, 100)).toEqual([]);
  });
});

describe('the sum in a message', () => {
  test.each(
    rowsOf(`
      hey, what is 23 * 4?                ⇒ 23 * 4
      can someone do (12+8)/4 for me      ⇒ (12+8)/4
      <@123> what is 15% of 80            ⇒ 15% of 80
      it costs $12.50 * 3, right?         ⇒ 12.50 * 3
      how much is 5 km in miles?          ⇒ 5 km in miles
      100 divided by 8 is what            ⇒ 100 / 8
      whats 2 + 3 in total                ⇒ 2 + 3
      (what is 6*7)                       ⇒ 6*7
      5!                                  ⇒ 5!
    `),
  )('%s', (message, sum) => expect(findInChat(message, context)).toBe(sum));

  test.each([
    '',
    'hello there',
    'I have 2 cats and 3 dogs',
    'meet at 10:30 on 2026-01-05',
    'see https://a.example/1/2',
    'x = 5',
    'wow 5!',
  ])('"%s" has none', (message) => expect(findInChat(message, context)).toBeUndefined());
});
