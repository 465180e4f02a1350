// What the scientific keypad's tokens mean. They go through the same parser and evaluator as typed input.
import { CalcError } from '../math/errors.js';
import { evaluate } from '../math/evaluate.js';
import { PLAIN_STYLE } from '../math/format/style.js';
import { angleName } from '../math/functions/entry.js';
import { BUILT_INS } from '../math/scope.js';
import { parseExpression, withParameters } from '../math/syntax/statement.js';
import { tidyCharacters } from '../math/syntax/tidy.js';
import type { Value } from '../math/units/quantity.js';
import type { Dialect } from './editor.js';
import type { Scientific } from './state.js';
import { spell } from './tokens.js';
import { bracketNegative, kept, operandText, valueLines } from './values.js';

/** Deleting an operator can join two numbers, and the parser would take `1.234.567` for grouped digits. */
function checkNumber(digits: string): string {
  if (digits.indexOf('.') !== digits.lastIndexOf('.')) throw new CalcError('syntax', 'A number has two points');
  if (/[E-]/.test(digits) && !/^\.?\d[\d.]*E-?\d+$/.test(digits))
    throw new CalcError('syntax', 'EXP needs a whole number after it');
  return digits;
}

export const SCIENTIFIC: Dialect<Scientific> = {
  evaluate({ angle }, tokens) {
    const locals = new Map<string, Value>();
    const nameFor = (value: Value): string => {
      const name = `_${locals.size + 1}`;
      locals.set(name, value);
      return name;
    };
    const source = tidyCharacters(spell(tokens, { number: checkNumber, value: nameFor }));
    const { body } = parseExpression(source, withParameters(BUILT_INS, [...locals.keys()]), PLAIN_STYLE);
    return { value: kept(evaluate(body, { scope: BUILT_INS, angle, trace: {}, locals })) };
  },

  spelling: (_, style) => ({
    number: (digits) => digits.replaceAll('.', style.decimal),
    value: (value) => bracketNegative(operandText(value, style)),
  }),

  lines: (_, { value }, format, isResult) => valueLines(value, format, isResult),

  status: ({ angle }) => angleName(angle),
};
