// Every key. An id is the custom id of buttons in old messages: never rename one.

export type Role = 'digit' | 'function' | 'clear' | 'equals';

export interface KeyFace {
  label: string;
  role: Role;
  /** Shown under the label in the menu. */
  description?: string;
}

export const DIGITS = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'A', 'B', 'C', 'D', 'E', 'F'] as const;
export type Digit = (typeof DIGITS)[number];

const clearing = (label: string): KeyFace => ({ label, role: 'clear' });
const plain = (label: string): KeyFace => ({ label, role: 'function' });
const option = (label: string, description: string): KeyFace => ({ label, role: 'function', description });

export const KEYS = {
  ...(Object.fromEntries(DIGITS.map((label) => [label, { label, role: 'digit' }])) as Record<Digit, KeyFace>),
  point: { label: '.', role: 'digit' } as KeyFace,
  equals: { label: '=', role: 'equals' } as KeyFace,
  add: plain('+'),
  subtract: plain('−'),
  multiply: plain('×'),
  divide: plain('÷'),
  backspace: clearing('⌫'),
  clear: clearing('AC'),
  'clear-entry': clearing('CE'),
  negate: plain('±'),
  percent: plain('%'),
  sqrt: plain('√'),
  square: plain('x²'),
  reciprocal: plain('1/x'),
  'memory-clear': option('MC', 'Empty the memory'),
  'memory-recall': option('MR', 'Use the value in the memory'),
  'memory-add': option('M+', 'Add to the memory'),
  'memory-subtract': option('M−', 'Take from the memory'),
  'open-bracket': plain('('),
  'close-bracket': plain(')'),
  power: plain('^'),
  exponent: option('EXP', 'Times ten to the power of'),
  pi: plain('π'),
  euler: plain('e'),
  sin: plain('sin'),
  cos: plain('cos'),
  tan: plain('tan'),
  asin: plain('asin'),
  acos: plain('acos'),
  atan: plain('atan'),
  ln: plain('ln'),
  log: plain('log'),
  factorial: plain('n!'),
  left: plain('◀'),
  right: plain('▶'),
  degrees: option('Deg', 'Switch to degrees'),
  radians: option('Rad', 'Switch to radians'),
  and: plain('AND'),
  or: plain('OR'),
  xor: plain('XOR'),
  not: plain('NOT'),
  'shift-left': option('<<', 'Shift left'),
  'shift-right': option('>>', 'Shift right'),
  mod: option('mod', 'The remainder'),
  unsigned: option('Unsigned', 'No negative values'),
  signed: option('Signed', "Two's complement"),
  // Only old messages have these two. `second` now just draws the keypad again.
  second: plain('2nd'),
  angle: plain('Deg/Rad'),
  ans: option('Ans', 'Your last answer'),
  'base-16': option('HEX', 'Hexadecimal'),
  'base-10': option('DEC', 'Decimal'),
  'base-8': option('OCT', 'Octal'),
  'base-2': option('BIN', 'Binary'),
  'bits-8': option('8-bit', 'One byte'),
  'bits-16': option('16-bit', 'Two bytes'),
  'bits-32': option('32-bit', 'Four bytes'),
  'bits-64': option('64-bit', 'Eight bytes'),
  type: option('Type', 'Write the sum in a form'),
  standard: option('Standard', 'Left to right, with memory'),
  scientific: option('Scientific', 'Precedence, brackets and functions'),
  programmer: option('Programmer', 'Bases and bit operators'),
  close: option('Close', 'Put the keys away and keep the result'),
} satisfies Record<string, KeyFace>;

export type Key = keyof typeof KEYS;

export const isKey = (id: string): id is Key => Object.hasOwn(KEYS, id);

export const isDigit = (text: unknown): text is Digit => DIGITS.includes(text as Digit);

/** A digit or the point. */
export const isNumberKey = (key: Key): boolean => KEYS[key].role === 'digit';

const USES_SAVED_DATA =
  /^(equals|ans|angle|degrees|radians|(un)?signed|standard|scientific|programmer|(memory|bits)-.*)$/;

/** Whether the key reads or changes what is saved for the user. All others manage with the settings as last seen. */
export const usesSavedData = (key: Key): boolean => USES_SAVED_DATA.test(key);
