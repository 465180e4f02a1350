// A keypad as the custom id of its indicator. Old messages hold this format: a change needs a new tag, and this
// reader must stay. docs/formats.md describes the fields.

import { attempt, CalcError } from '../math/errors.js';
import type { Base } from '../math/format/forms.js';
import { type NumberStyle, PLAIN_STYLE } from '../math/format/style.js';
import { DamagedData } from '../math/numbers/codec.js';
import { isWhole } from '../math/numbers/real.js';
import type { WordSize } from '../math/numbers/words.js';
import { BUILT_INS } from '../math/scope.js';
import { print } from '../math/syntax/print.js';
import { parseExpression } from '../math/syntax/statement.js';
import { tidyCharacters } from '../math/syntax/tidy.js';
import { decodeValue, encodeValueWithin } from '../math/units/codec.js';
import type { Value } from '../math/units/quantity.js';
import { fromAscii, roomIn, seal, toAscii, unseal } from './envelope.js';
import { accepts } from './layouts.js';
import { withResult } from './press.js';
import { readDigits } from './programmer.js';
import { type Editor, type Held, type Keypad, type Operator, type Standard, typedOf, valuesOf } from './state.js';
import { keyOf, mapNumbers, type Token } from './tokens.js';

const TAG = 'pad2';
/** The same but for its second page of keys, and without what has been added since. */
const FIRST_TAG = 'pad1';
const ROOM = roomIn(TAG);
const VALUE = '#';
const ORIGINS = { sign: 'n', share: 's' } as const;
const MAX_MESSAGE = 120;

const STANDARD = /^S(?:e(-?\d+(?:\.\d*)?|)|([orns])#|p)(?:\|([LR])([-+*/])#)?$/;
const ERROR = /^Sx([ -{]*)$/;
const EDITOR = /^(?:C([rd])|P(2|8|10|16),(8|16|32|64)(u?))\|(?:[12]\|)?(=|\d+)\|([^|]*)$/;
/** What follows it is carried only while there is room. */
const EXTRA = '$';

export interface Restored {
  keypad: Keypad;
  /** An editor's result is not carried: its expression gives it again, and exactly. */
  wasFinished: boolean;
}

function describeStandard(state: Standard): [text: string, values: Value[]] {
  if (state.phase === 'error')
    return [`Sx${state.problem.message.replace(/[^ -{]|[;$]/g, '').slice(0, MAX_MESSAGE)}`, []];
  const { held } = state;
  const tail = held ? `|${held.side === 'left' ? 'L' : 'R'}${held.operator}${VALUE}` : '';
  const values = held ? [held.value] : [];
  if (state.phase === 'entry') return [`Se${state.text}${tail}`, values];
  if (state.phase === 'operator') return [`Sp${tail}`, values];
  return [
    `S${state.phase === 'result' ? 'r' : state.origin ? ORIGINS[state.origin] : 'o'}${VALUE}${tail}`,
    [state.value, ...values],
  ];
}

/** A leading 1 keeps any leading zeros. */
const binaryAsHex = (digits: string): Token[] => [...readDigits(`1${digits}`, 2).toString(16).toUpperCase()];
const hexAsBinary = (digits: string): Token[] => [...readDigits(digits, 16).toString(2).slice(1)];

function describeEditor(editor: Editor): [text: string, values: Value[]] {
  const head =
    editor.mode === 'scientific'
      ? `C${editor.angle.charAt(0)}`
      : `P${editor.base},${editor.bits}${editor.isUnsigned ? 'u' : ''}`;
  const tokens =
    editor.mode === 'programmer' && editor.base === 2 ? mapNumbers(editor.tokens, binaryAsHex) : editor.tokens;
  const codes = tokens.map((token) => (typeof token === 'string' ? token : VALUE)).join('');
  const text = `${head}|${editor.result ? '=' : editor.cursor}|${codes}`;
  return [text, tokens.filter((token) => typeof token !== 'string')];
}

/** Short values stay whole, and the long ones share what is left. */
function shareRoom(values: Value[], room: number): (string | undefined)[] {
  const texts = values.map((value) => encodeValueWithin(value, ROOM));
  const lengthAt = (at: number): number => texts[at]?.length ?? ROOM;
  let left = room;
  for (const [done, at] of [...values.keys()].sort((a, b) => lengthAt(a) - lengthAt(b)).entries()) {
    const share = Math.floor(left / (values.length - done));
    if (lengthAt(at) > share) texts[at] = encodeValueWithin(values[at] as Value, share);
    left -= lengthAt(at);
  }
  return texts;
}

/** The terms of a standard sum, or the text of a typed one if it holds none of the user's names. */
function extraOf(keypad: Keypad): string | undefined {
  const terms = keypad.mode === 'standard' && keypad.phase !== 'error' ? keypad.held?.terms : undefined;
  if (terms) return `c${encodeValueWithin(terms.finished, ROOM)};${encodeValueWithin(terms.current, ROOM)}`;
  const typed = typedOf(keypad);
  if (!typed?.source || typed.given.length > 0 || typed.source.length > ROOM) return undefined;
  const simple = typed.source.replaceAll('×', '*').replaceAll('÷', '/').replaceAll('−', '-');
  return `t${toAscii(simple)}`;
}

function withExtra(keypad: Keypad, extra: string, style: NumberStyle): Keypad {
  if (extra.startsWith('c') && keypad.mode === 'standard' && keypad.phase !== 'error' && keypad.held) {
    const [finished = '', current = ''] = extra.slice(1).split(';');
    return {
      ...keypad,
      held: { ...keypad.held, terms: { finished: decodeValue(finished), current: decodeValue(current) } },
    };
  }
  const source = fromAscii(extra.slice(1));
  const input = attempt(() => print(parseExpression(tidyCharacters(source), BUILT_INS, PLAIN_STYLE).body, style));
  const [value] = valuesOf(keypad);
  if (!value || input instanceof CalcError) throw new DamagedData();
  return withResult(keypad, value, input, { input, source, rounded: [], given: [] }).keypad;
}

/** Undefined if the keypad holds too much, even with its values rounded to 20 digits. */
export function writeSnapshot(keypad: Keypad): string | undefined {
  const [text, values] = keypad.mode === 'standard' ? describeStandard(keypad) : describeEditor(keypad);
  if (values.length === 0) return seal(TAG, text);
  const encoded = shareRoom(values, ROOM - text.length - values.length);
  if (encoded.includes(undefined)) return undefined;
  const [body, extra] = [[text, ...encoded].join(';'), extraOf(keypad)];
  return (extra && seal(TAG, body + EXTRA + extra)) || seal(TAG, body);
}

function readStandard(text: string, take: () => Value): Standard {
  const message = ERROR.exec(text)?.[1];
  if (message !== undefined)
    return { mode: 'standard', phase: 'error', problem: { code: 'domain', message }, label: '' };
  const match = STANDARD.exec(text);
  if (!match) throw new DamagedData();
  const [, entry, phase, side, operator] = match;
  const value = phase ? take() : undefined;
  const held: Held | undefined = side
    ? { side: side === 'L' ? 'left' : 'right', operator: operator as Operator, value: take() }
    : undefined;
  if (entry !== undefined) return { mode: 'standard', phase: 'entry', text: entry, held };
  if (value && phase === 'r') return { mode: 'standard', phase: 'result', value, label: '', held };
  if (value)
    return {
      mode: 'standard',
      phase: 'operand',
      value,
      label: '',
      held,
      origin: phase === ORIGINS.sign ? 'sign' : phase === ORIGINS.share ? 'share' : undefined,
    };
  if (held?.side !== 'left') throw new DamagedData();
  return { mode: 'standard', phase: 'operator', held };
}

function readEditor([, angle, base, bits, sign, place, codes = '']: RegExpExecArray, take: () => Value): Restored {
  const blank = { tokens: [], cursor: 0, result: undefined };
  const editor: Editor = angle
    ? { ...blank, mode: 'scientific', angle: angle === 'd' ? 'degrees' : 'radians' }
    : {
        ...blank,
        mode: 'programmer',
        base: Number(base) as Base,
        bits: Number(bits) as WordSize,
        isUnsigned: sign === 'u',
      };
  const isValid = (token: Token, on: Editor): boolean => {
    if (typeof token !== 'string') return on.mode === 'scientific' || isWhole(token.real);
    const key = keyOf(token);
    return key !== undefined && accepts(on, key);
  };
  const written = [...codes].map((code) => (code === VALUE ? take() : code));
  const isHex = editor.mode === 'programmer' && editor.base === 2;
  if (!written.every((token) => isValid(token, isHex ? { ...editor, base: 16 } : editor))) throw new DamagedData();
  const tokens = isHex ? mapNumbers(written, hexAsBinary) : written;
  const cursor = place === '=' ? tokens.length : Math.min(Number(place), tokens.length);
  return { keypad: { ...editor, tokens, cursor }, wasFinished: place === '=' };
}

/** Undefined if it is damaged, or of a format that this release does not know. */
export function readSnapshot(snapshot: string, style: NumberStyle): Restored | undefined {
  try {
    const [body = '', extra] = unseal(snapshot.startsWith(FIRST_TAG) ? FIRST_TAG : TAG, snapshot).split(EXTRA);
    const [text = '', ...values] = body.split(';');
    const take = (): Value => decodeValue(values.shift() ?? '');
    const editor = EDITOR.exec(text);
    const restored = editor ? readEditor(editor, take) : { keypad: readStandard(text, take), wasFinished: false };
    return extra ? { keypad: withExtra(restored.keypad, extra, style), wasFinished: false } : restored;
  } catch (error) {
    if (error instanceof DamagedData) return undefined;
    throw error;
  }
}
