import { describe, expect, test } from 'vitest';
import { transcript, typed } from '../support/typing.js';

describe('exact where it can be', () =>
  transcript(`
    1.1 + 2.2                     ⇒ = 3.3
    0.7 * 3 - 2.1                 ⇒ = 0
    1/7 * 7                       ⇒ = 1
    (1e100+1)-1e100               ⇒ = 1
    sqrt(3)^2                     ⇒ = 3
    sqrt(2)*sqrt(3)-sqrt(6)       ⇒ = 0
    27^(2/3)                      ⇒ = 9
    (-32)^(1/5)                   ⇒ = -2
    sin(pi)                       ⇒ = 0
    cos(1e30*pi)                  ⇒ = 1
    sin(asin(0.3))                ⇒ = 0.3
    e^ln(5)                       ⇒ = 5
    floor(log(128, 2))            ⇒ = 7
    floor(ln(1000)/ln(10))        ⇒ = 3
    log(8)/log(4)                 ⇒ = 1.5
    200!/199!                     ⇒ = 200
    2^200 mod 7                   ⇒ = 4
    round(1.005, 2)               ⇒ = 1.01
    0^0                           ⇒ = 1
  `));

describe('rounded, with every digit right', () =>
  transcript(`
    2/3                           ⇒ ≈ 0.6666666666666667
    sqrt(2)                       ⇒ ≈ 1.414213562373095
    exp(1e-70)-1                  ⇒ ≈ 1.000000000000000e-70
    1-cos(1e-30)                  ⇒ ≈ 5.000000000000000e-61
    sin(1e22)                     ⇒ ≈ -0.8522008497671888
    tan(pi/2+1e-600)              ⇒ ≈ -1.000000000000000e600
    (1+1e-30)^1e30                ⇒ ≈ 2.718281828459045
    gamma(0.5)^2                  ⇒ ≈ 3.141592653589793
    2^1e6                         ⇒ ≈ 9.900656229295898e301029
    2^(1/10^40000)                ⇒ ≈ 1.000000000000000
    0.99999999999999995           ⇒ ≈ 1.000000000000000
    sin(2)^2+cos(2)^2-1           ⇒ ≈ 0
  `));

describe('a clear error otherwise', () =>
  transcript(`
    1/(3-3)                       ⇒ ⚠ Cannot divide by zero
    0^-1                          ⇒ ⚠ Cannot divide by zero
    tan(90°)                      ⇒ ⚠ tan is undefined at this angle
    (-4)^.25                      ⇒ ⚠ A negative number has no real square root or other even root
    ln(0)                         ⇒ ⚠ Zero has no logarithm
    asin(2)                       ⇒ ⚠ asin needs a value from -1 to 1
    (-3)!                         ⇒ ⚠ A negative whole number has no factorial
    1/(sin(2)^2+cos(2)^2-1)       ⇒ ⚠ Cannot divide by a value too close to zero to tell
    floor(sin(2)^2+cos(2)^2)      ⇒ ⚠ Cannot decide which way a value this close to a step rounds
    9^9^9                         ⇒ ⚠ Too large
    1e9!                          ⇒ ⚠ Too large
    0.1^1e7                       ⇒ ⚠ Too small
    nCr(1e6, 5e5)                 ⇒ ⚠ Too large to count
  `));

describe('how a value is written', () => {
  transcript(`
    10^39                         ⇒ = 1,000,000,000,000,000,000,000,000,000,000,000,000,000
    10^40                         ⇒ = 1e40
    0.0000001                     ⇒ = 0.0000001
    0.00000001                    ⇒ = 1e-8
    1e21+0.5                      ⇒ ≈ 1.000000000000000e21
    2.50 * 2                      ⇒ = 5
    -0                            ⇒ = 0
  `);

  test.each([
    ['1/3', '1/3'],
    ['sin(45°)', '√2/2'],
    ['asin(0.5)', 'π/6'],
    ['1/16', '1/16'],
    ['exp(pi*sqrt(163))', 'Not whole: about 7.5e-13 less'],
  ])('%s has the note %s', (input, note) => expect(typed(input).notes).toContain(note));

  test('100! gives all its digits', () => {
    const product = Array.from({ length: 100 }, (_, at) => BigInt(at + 1)).reduce((a, b) => a * b);
    expect(typed('100!')).toMatchObject({ line: '≈ 9.332621544394415e157', allDigits: `${product}` });
  });

  test.each([
    [{ locale: 'de' }, '≈ 1.234,666666666667'],
    [{ locale: 'hi', digits: 6 }, '≈ 1,234.67'],
    [{ places: 2 }, '≈ 1,234.67'],
    [{ locale: 'de', format: 'plain', digits: 5 }, '≈ 1234.7'],
  ])('with %o', (options, line) => expect(typed('1234+2/3', options).line).toBe(line));
});
