import { expect, test } from 'vitest';
import { formInput } from '../../src/keypad/turn.js';
import { Pad } from '../support/pad.js';

const inputOn = (pad) => formInput(pad.start, pad.context);
const type = (pad, input) => pad.act({ kind: 'type', input });

test.each([
  ['standard', 'AC', ''],
  ['standard', '1200 + 3', '1200 + 3'],
  ['standard', '1 ÷ 3 ×', '(1/3) ×'],
  ['scientific', '2 π + sin 1', '2π + sin(1'],
  ['programmer', 'HEX F F AND 3', '0xFF AND 0x3'],
])('the form of a %s keypad after %s holds "%s"', (mode, keys, input) =>
  expect(inputOn(new Pad(mode).press(keys))).toBe(input),
);

test.each([
  ['scientific', 'log 1.5 ) + 2 e 3', 'de'],
  ['scientific', 'ln 2 = × 1000', 'en-US'],
  ['standard', '2 √ + 1 × 1234.5', 'fr'],
  ['programmer', '8-bit 7 ÷ 2 × 100', 'en-US'],
])('on a %s keypad, the form after %s gives what = gives', (mode, keys, locale) => {
  const pad = new Pad(mode, { locale }).press(keys);
  expect(type(pad, inputOn(pad)).line).toBe(new Pad(mode, { locale }).press(`${keys} =`).line);
});

test('a rounded value that comes back untouched keeps all its digits', () => {
  const pad = new Pad('scientific').press('ln 2 = +');
  expect(inputOn(pad)).toBe('≈0.6931471805599453 +');
  expect(type(pad, `e^${inputOn(pad)} 1`).display).toMatchObject({
    line: '= 3',
    expression: 'e^≈0.6931471805599453 + 1 =',
  });
});

test('a mistake leaves the keypad as it was', () => {
  const pad = type(new Pad().press('12 +'), '3 +* 4');
  expect(pad.line).toBe('⚠ Expected a number here');
  expect(pad.press('5 =').line).toBe('= 17');
});

test('units and variables come along', () => {
  const pad = type(new Pad(), 'trip = 3 km');
  expect(pad.press('× 2 =').line).toBe('= 6 km');
  expect(type(pad, 'trip + ans').line).toBe('= 9 km');
});

test("a scientific keypad's own angle unit applies", () =>
  expect(type(new Pad('scientific').press('Deg'), 'cos(60)').line).toBe('= 0.5'));
