// The standard keypad: a pocket calculator that works from left to right.

import { changesOfResult } from '../calculator/changes.js';
import type { Display, UserContext } from '../calculator/context.js';
import {
  attempt,
  CalcError,
  decimal,
  HALF,
  hundredthOf,
  isExactlyZero,
  kept,
  multiply,
  type NumberStyle,
  negate,
  negative,
  ONE,
  operate,
  plain,
  powerOfValue,
  type Quantity,
  quantity,
  TWO,
} from '../math/index.js';
import { asResult } from '../text/number.js';
import { showValue } from '../text/present.js';
import { say } from '../text/say.js';
import { styled } from '../text/style.js';
import { isNumberKey, type Key } from './keys.js';
import { addToMemory, clearMemory } from './memory.js';
import { precedenceNotes, termsAfter } from './precedence.js';
import {
  BLANK_STANDARD,
  type Held,
  type Operator,
  type Origin,
  type Standard,
  type Step,
  type Terms,
  type Typed,
} from './state.js';
import { bracketNegative, operandText, recall, valueLines } from './values.js';

type Working = Exclude<Standard, { phase: 'error' }>;

const MAX_ENTRY_DIGITS = 40;
const MAX_LABEL = 60;
const OPERATORS: Partial<Record<Key, Operator>> = { add: '+', subtract: '-', multiply: '*', divide: '/' };
const SIGNS: Record<Operator, string> = { '+': '+', '-': '−', '*': '×', '/': '÷' };

interface Unary {
  label(operand: string): string;
  apply(value: Quantity, left: Held | undefined): Quantity;
}

const isSum = (left: Held | undefined): boolean => left?.operator === '+' || left?.operator === '-';

function percentage(value: Quantity, left: Held | undefined): Quantity {
  const share = hundredthOf(value);
  return left && isSum(left) ? quantity(multiply(left.value.real, share), left.value.units) : plain(share);
}

const asOneTerm = (text: string): string => (/^[\d.,\s]+$|^\([^()]*\)$|^π$/.test(text) ? text : `(${text})`);

const UNARY: Partial<Record<Key, Unary>> = {
  sqrt: { label: (x) => `√${asOneTerm(x)}`, apply: (x) => powerOfValue(x, HALF) },
  square: { label: (x) => `${asOneTerm(x)}²`, apply: (x) => powerOfValue(x, TWO) },
  reciprocal: { label: (x) => `(1/${asOneTerm(x)})`, apply: (x) => operate('/', plain(ONE), x) },
  negate: { label: (x) => `-${asOneTerm(x)}`, apply: negative },
  percent: { label: (x) => `${asOneTerm(x)}%`, apply: percentage },
};

const leftOf = ({ held }: Working): Held | undefined => (held?.side === 'left' ? held : undefined);

/** The value on the value line. */
export function standardValue(state: Working): Quantity {
  if (state.phase === 'operator') return state.held.value;
  if (state.phase !== 'entry') return state.value;
  const [whole = '', decimals = ''] = state.text.split('.');
  return plain(decimal(BigInt(whole + decimals), -decimals.length));
}

function currentText(state: Working, style: NumberStyle): string {
  const label = state.phase === 'operand' && state.label.length <= MAX_LABEL ? state.label : '';
  return label || operandText(standardValue(state), style);
}

/** `12 +`, or with a right side `12 + 3`. */
function sumText(left: string, operator: Operator, right = ''): string {
  return `${left} ${SIGNS[operator]} ${bracketNegative(right)}`.trimEnd();
}

function withPending(state: Working, right: string, style: NumberStyle): string {
  const left = leftOf(state);
  return left ? sumText(operandText(left.value, style), left.operator, right) : right;
}

const entry = (text: string, held: Held | undefined): Standard => ({ mode: 'standard', phase: 'entry', text, held });

const operand = (value: Quantity, label: string, held: Held | undefined, origin?: Origin): Standard => ({
  mode: 'standard',
  origin,
  phase: 'operand',
  value,
  label,
  held,
});

export const standardResult = (value: Quantity, label: string, held?: Held, typed?: Typed): Standard => ({
  typed,
  mode: 'standard',
  phase: 'result',
  value,
  label,
  held,
});

/** Runs a calculation whose failure ends the sum. */
function computing(label: () => string, compute: () => Step<Standard>): Step<Standard> {
  const step = attempt(compute);
  if (!(step instanceof CalcError)) return step;
  return { keypad: { mode: 'standard', phase: 'error', problem: step.toProblem(), label: label() } };
}

function typeCharacter(state: Working, character: string): Step<Standard> {
  const text =
    state.phase === 'entry' ? state.text || '0' : state.phase === 'operand' && state.origin === 'sign' ? '-0' : '0';
  if (character === '.') return { keypad: entry(text.includes('.') ? text : `${text}.`, state.held) };
  if (text.replace(/[-.]/g, '').length >= MAX_ENTRY_DIGITS) {
    return { keypad: state, notes: [say('keypad.entryMostDigits', { limit: MAX_ENTRY_DIGITS })] };
  }
  return { keypad: entry(text.replace(/^(-?)0$/, '$1') + character, state.held) };
}

function editEntry({ text, held }: Working & { phase: 'entry' }, key: 'backspace' | 'negate'): Standard {
  const edited = key === 'backspace' ? text.slice(0, -1) : text.startsWith('-') ? text.slice(1) : `-${text}`;
  return entry(['', '-', '-0'].includes(edited) ? text && '0' : edited, held);
}

function applyUnary(state: Working, unary: Unary, style: NumberStyle): Step<Standard> {
  const text = unary.label(currentText(state, style));
  const origin = unary === UNARY.percent && isSum(leftOf(state)) ? 'share' : undefined;

  return computing(
    () => withPending(state, text, style),
    () => ({ keypad: operand(kept(unary.apply(standardValue(state), leftOf(state))), text, state.held, origin) }),
  );
}

/** Before any digit, `±` negates what is shown, and is also the sign of the digits that follow. */
function negateBeforeDigits(state: Working, style: NumberStyle): Standard | undefined {
  const isPending = state.phase === 'operand' && state.origin === 'sign';
  if (!isPending && state.phase !== 'operator' && !(state.phase === 'entry' && /^0?$/.test(state.text)))
    return undefined;
  const { real, units } = standardValue(state);
  const left = leftOf(state);
  const value = quantity(negate(real), units);
  if (isPending)
    return left && !isExactlyZero(real) ? { mode: 'standard', phase: 'operator', held: left } : entry('0', state.held);
  return operand(value, `-${asOneTerm(currentText(state, style))}`, state.held, 'sign');
}

/** A share of the left side only has a meaning from left to right. */
function termsWith(state: Working, left: Held): Terms | undefined {
  return state.phase === 'operand' && state.origin === 'share' ? undefined : termsAfter(left, standardValue(state));
}

function applyOperator(state: Working, operator: Operator, style: NumberStyle): Step<Standard> {
  const left = state.phase === 'operator' ? undefined : leftOf(state);
  return computing(
    () => withPending(state, currentText(state, style), style),
    () => {
      const value = left ? kept(operate(left.operator, left.value, standardValue(state))) : standardValue(state);
      const terms = state.phase === 'operator' ? state.held.terms : left && termsWith(state, left);
      return { keypad: { mode: 'standard', phase: 'operator', held: { side: 'left', operator, value, terms } } };
    },
  );
}

function finish(state: Working, { format }: UserContext): Step<Standard> {
  const { held } = state;
  if (!held && (state.phase === 'result' || (state.phase === 'entry' && state.text === ''))) return { keypad: state };
  const { style } = format;
  const current = standardValue(state);
  const label =
    held?.side === 'right'
      ? sumText(currentText(state, style), held.operator, operandText(held.value, style))
      : withPending(state, currentText(state, style), style);
  return computing(
    () => `${label} =`,
    () => {
      const [left, right] = held?.side === 'right' ? [current, held.value] : [held?.value ?? current, current];
      const value = held ? kept(operate(held.operator, left, right)) : current;
      const shown = showValue(value, format);
      const isBareNumber = !held && (state.phase !== 'operand' || state.label === '');
      return {
        keypad: standardResult(value, label, held && { side: 'right', operator: held.operator, value: right }),
        changes: changesOfResult(isBareNumber ? '' : label, asResult(shown), value),
        notes:
          held?.terms && state.phase !== 'operator'
            ? precedenceNotes(termsWith(state, held), shown, format)
            : undefined,
      };
    },
  );
}

/** A memory key ends the entry. If it fails, the sum stays as it was. */
function useMemory(state: Working, key: Key, context: UserContext): Step<Standard> {
  const current = standardValue(state);
  const keypad = state.phase === 'entry' ? operand(current, '', state.held) : state;
  const step = attempt((): Step<Standard> => {
    if (key === 'memory-recall') return { keypad: operand(recall(context.memory, context), '', state.held) };
    return { keypad, changes: key === 'memory-clear' ? clearMemory(context) : addToMemory(key, current, context) };
  });
  return step instanceof CalcError ? { keypad, problem: step.toProblem() } : step;
}

export function pressStandard(state: Standard, key: Key, context: UserContext): Step<Standard> {
  if (key === 'clear') return { keypad: BLANK_STANDARD };
  if (state.phase === 'error') {
    if (isNumberKey(key)) return pressStandard(BLANK_STANDARD, key, context);
    return { keypad: key === 'clear-entry' || key === 'backspace' ? BLANK_STANDARD : state };
  }
  if (isNumberKey(key)) return typeCharacter(state, key === 'point' ? '.' : key);
  if (key === 'clear-entry') return { keypad: state.phase === 'result' ? BLANK_STANDARD : entry('0', state.held) };
  const signed = key === 'negate' && negateBeforeDigits(state, context.format.style);
  if (signed) return { keypad: signed };
  if (state.phase === 'entry' && (key === 'backspace' || key === 'negate')) return { keypad: editEntry(state, key) };
  if (key === 'equals') return finish(state, context);
  if (key.startsWith('memory-')) return useMemory(state, key, context);
  const [operator, unary] = [OPERATORS[key], UNARY[key]];
  if (operator) return applyOperator(state, operator, context.format.style);
  return unary ? applyUnary(state, unary, context.format.style) : { keypad: state };
}

export function displayStandard(state: Standard, { format }: UserContext): Display {
  if (state.phase === 'error') return { expression: state.label, line: '', notes: [], problem: state.problem };
  const { style } = format;
  const label = 'label' in state ? state.label : '';
  const expression = state.phase === 'result' ? label && `${label} =` : withPending(state, label, style);
  if (state.phase === 'entry') return { expression, line: styled(state.text || '0', style), notes: [] };
  return { expression, ...valueLines(standardValue(state), format, state.phase === 'result') };
}

/** The sum so far, as it could be typed. */
export function standardInput(state: Standard, style: NumberStyle): string {
  if (state.phase === 'error' || (state.phase === 'entry' && /^0?$/.test(state.text) && !leftOf(state))) return '';
  return withPending(state, state.phase === 'operator' ? '' : operandText(standardValue(state), style), style);
}
