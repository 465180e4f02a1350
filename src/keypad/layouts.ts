// Where the keys stand. Six rows of five, a menu, the text and their container are Discord's 40 components.
import { DIGITS, isDigit, KEYS, type Key, type KeyFace } from './keys.js';
import type { Keypad, Mode } from './state.js';

/** A key, a pair of keys that `2nd` swaps, or the indicator: the one place that nobody presses. */
type Place = Key | [first: Key, second: Key] | 'indicator';

interface Layout {
  grid: Place[][];
  menu: Key[];
  menuTitle: string;
}

const MODES_AND_CLOSE: Key[] = ['standard', 'scientific', 'programmer', 'close'];

const LAYOUTS: Record<Mode, Layout> = {
  standard: {
    grid: [
      ['memory-clear', 'memory-recall', 'memory-add', 'memory-subtract', 'indicator'],
      ['type', 'percent', 'clear-entry', 'clear', 'backspace'],
      ['reciprocal', '7', '8', '9', 'divide'],
      ['square', '4', '5', '6', 'multiply'],
      ['sqrt', '1', '2', '3', 'subtract'],
      ['negate', '0', 'point', 'equals', 'add'],
    ],
    menu: MODES_AND_CLOSE,
    menuTitle: 'Standard: modes, Close',
  },
  scientific: {
    grid: [
      ['second', ['sin', 'asin'], ['cos', 'acos'], ['tan', 'atan'], 'indicator'],
      [['angle', 'left'], ['open-bracket', 'right'], 'close-bracket', 'clear', 'backspace'],
      [['sqrt', 'ln'], '7', '8', '9', 'divide'],
      [['power', 'log'], '4', '5', '6', 'multiply'],
      [['pi', 'euler'], '1', '2', '3', 'subtract'],
      [['percent', 'factorial'], '0', 'point', 'equals', 'add'],
    ],
    menu: ['ans', 'type', ...MODES_AND_CLOSE],
    menuTitle: 'Scientific: Ans, Type, modes',
  },
  programmer: {
    grid: [
      ['second', ['and', 'not'], ['or', 'open-bracket'], ['xor', 'close-bracket'], 'indicator'],
      ['A', ['shift-left', 'mod'], ['shift-right', 'ans'], 'clear', 'backspace'],
      ['B', '7', '8', '9', 'divide'],
      ['C', '4', '5', '6', 'multiply'],
      ['D', '1', '2', '3', 'subtract'],
      ['E', 'F', '0', 'equals', 'add'],
    ],
    menu: [
      ...(['base-16', 'base-10', 'base-8', 'base-2'] as const),
      ...(['bits-8', 'bits-16', 'bits-32', 'bits-64'] as const),
      'type',
      ...MODES_AND_CLOSE,
    ],
    menuTitle: 'Programmer: base, word, modes',
  },
};

export type ShownKey = KeyFace & { key: Key; isEnabled: boolean };

export interface Controls {
  rows: (ShownKey | 'indicator')[][];
  menu: ShownKey[];
  menuTitle: string;
}

const KEYS_OF_MODE = new Map(
  Object.entries(LAYOUTS).map(([mode, { grid, menu }]) => [mode, new Set([...grid.flat(2), ...menu])]),
);

/** A press can come from a layout that the keypad has just left, so the machine does not trust the buttons. */
export function accepts(keypad: Keypad, key: Key): boolean {
  if (keypad.mode === 'programmer' && isDigit(key)) return DIGITS.indexOf(key) < keypad.base;
  return KEYS_OF_MODE.get(keypad.mode)?.has(key) ?? false;
}

function faceOn(keypad: Keypad, key: Key): ShownKey {
  const face = { ...KEYS[key], key, isEnabled: accepts(keypad, key) };
  if (key === 'second' && keypad.mode !== 'standard' && keypad.isSecond) return { ...face, role: 'equals' };
  // The switch names the unit that it changes to. The indicator names the one in use.
  if (key === 'angle' && keypad.mode === 'scientific' && keypad.angle === 'degrees') return { ...face, label: 'Rad' };
  return face;
}

/** At most 13 entries. Callers may key their own caches on these objects. */
const built = new Map<string, Controls>();

export function controlsOf(keypad: Keypad): Controls {
  const page = keypad.mode !== 'standard' && keypad.isSecond ? 1 : 0;
  const variant =
    keypad.mode === 'standard' ? '' : `${page}${keypad.mode === 'scientific' ? keypad.angle : keypad.base}`;
  let controls = built.get(variant);
  if (!controls) {
    const { grid, menu, menuTitle } = LAYOUTS[keypad.mode];
    const rows = grid.map((row) =>
      row.map((place) => (place === 'indicator' ? place : faceOn(keypad, Array.isArray(place) ? place[page] : place))),
    );
    controls = { rows, menu: menu.map((key) => faceOn(keypad, key)), menuTitle };
    built.set(variant, controls);
  }
  return controls;
}
