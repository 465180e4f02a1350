// A keypad as the custom id of its indicator. Old messages hold this format: a change needs a new tag, and this
// reader must stay. docs/formats.md describes the fields.
import type { Base } from '../math/format/forms.js';
import { DamagedData } from '../math/numbers/codec.js';
import { isWhole } from '../math/numbers/real.js';
import { decodeValue, encodeValueWithin } from '../math/units/codec.js';
import type { Value } from '../math/units/quantity.js';
import { roomIn, seal, unseal } from './envelope.js';
import { accepts } from './layouts.js';
import { readDigits } from './programmer.js';
import type { Editor, Held, Keypad, Operator, Standard, WordSize } from './state.js';
import { keyOf, mapNumbers, type Token } from './tokens.js';

const TAG = 'pad1';
const ROOM = roomIn(TAG);
const VALUE = '#';
const MAX_MESSAGE = 120;

const STANDARD = /^S(?:e(-?\d+(?:\.\d*)?)|([or])#|p)(?:\|([LR])([-+*/])#)?$/;
const ERROR = /^Sx([ -{]*)$/;
const EDITOR = /^(?:C([rd])|P(2|8|10|16),(8|16|32|64))\|([12])\|(=|\d+)\|([^|]*)$/;

export interface Restored {
  keypad: Keypad;
  /** An editor's result is not carried: its expression gives it again, and exactly. */
  wasFinished: boolean;
}

function describeStandard(state: Standard): [text: string, values: Value[]] {
  if (state.phase === 'error') return [`Sx${state.problem.message.replace(/[^ -{]|;/g, '').slice(0, MAX_MESSAGE)}`, []];
  const { held } = state;
  const tail = held ? `|${held.side === 'left' ? 'L' : 'R'}${held.operator}${VALUE}` : '';
  const values = held ? [held.value] : [];
  if (state.phase === 'entry') return [`Se${state.text}${tail}`, values];
  if (state.phase === 'operator') return [`Sp${tail}`, values];
  return [`S${state.phase === 'result' ? 'r' : 'o'}${VALUE}${tail}`, [state.value, ...values]];
}

/** A leading 1 keeps any leading zeros. */
const binaryAsHex = (digits: string): Token[] => [...readDigits(`1${digits}`, 2).toString(16).toUpperCase()];
const hexAsBinary = (digits: string): Token[] => [...readDigits(digits, 16).toString(2).slice(1)];

function describeEditor(editor: Editor): [text: string, values: Value[]] {
  const head = editor.mode === 'scientific' ? `C${editor.angle.charAt(0)}` : `P${editor.base},${editor.bits}`;
  const tokens =
    editor.mode === 'programmer' && editor.base === 2 ? mapNumbers(editor.tokens, binaryAsHex) : editor.tokens;
  const codes = tokens.map((token) => (typeof token === 'string' ? token : VALUE)).join('');
  const text = `${head}|${editor.isSecond ? 2 : 1}|${editor.result ? '=' : editor.cursor}|${codes}`;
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

/** Undefined if the keypad holds too much, even with its values rounded to 20 digits. */
export function writeSnapshot(keypad: Keypad): string | undefined {
  const [text, values] = keypad.mode === 'standard' ? describeStandard(keypad) : describeEditor(keypad);
  if (values.length === 0) return seal(TAG, text);
  const encoded = shareRoom(values, ROOM - text.length - values.length);
  return encoded.includes(undefined) ? undefined : seal(TAG, [text, ...encoded].join(';'));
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
  if (value) return { mode: 'standard', phase: phase === 'r' ? 'result' : 'operand', value, label: '', held };
  if (held?.side !== 'left') throw new DamagedData();
  return { mode: 'standard', phase: 'operator', held };
}

function readEditor([, angle, base, bits, page, place, codes = '']: RegExpExecArray, take: () => Value): Restored {
  const blank = { tokens: [], cursor: 0, isSecond: page === '2', result: undefined };
  const editor: Editor = angle
    ? { ...blank, mode: 'scientific', angle: angle === 'd' ? 'degrees' : 'radians' }
    : { ...blank, mode: 'programmer', base: Number(base) as Base, bits: Number(bits) as WordSize };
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
export function readSnapshot(snapshot: string): Restored | undefined {
  try {
    const [text = '', ...values] = unseal(TAG, snapshot).split(';');
    const take = (): Value => decodeValue(values.shift() ?? '');
    const editor = EDITOR.exec(text);
    return editor ? readEditor(editor, take) : { keypad: readStandard(text, take), wasFinished: false };
  } catch (error) {
    if (error instanceof DamagedData) return undefined;
    throw error;
  }
}
