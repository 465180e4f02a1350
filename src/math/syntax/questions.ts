// Input that is more than one expression, such as `12 is what % of 48` or a row of numbers.

import { message } from '../message.js';
import { findUnit } from '../units/catalogue.js';
import { single } from '../units/units.js';
import { binaryNode, callNode, wholeNode } from './build.js';
import { readValues } from './calls.js';
import type { Token } from './lexer.js';
import { notationAt } from './notations.js';
import type { Parser } from './parser.js';
import { LEVEL } from './precedence.js';
import { isPercentage, type Node, type Statement } from './tree.js';

const CONTINUES_ANS = new Set(['*', '/', '^', 'to']);
const NUMBER = String.raw`-?\d[\d.,]*`;
const COLUMN = new RegExp(`^${NUMBER}(?:,? ${NUMBER}){2,}$`);
const GROUPS = /^[1-9]\d{0,2}( \d{3})+$/;

export type Question = Pick<Statement, 'body'> & Partial<Pick<Statement, 'notation' | 'isColumn'>>;

const share = (part: Node, whole: Node): Question => ({
  body: binaryNode('/', part, whole),
  notation: { name: '%', count: 0 },
});

function after(parser: Parser, word: RegExp, level?: number): Node {
  if (!parser.cursor.takeMatch(word)) throw parser.cursor.unexpected(message('wanted.operator'));
  return parser.expression(level);
}

/** `days until 25 Dec`, `hours between 9am and 5pm` */
function timeBetween(parser: Parser, [, unit = '', word = '']: RegExpExecArray): Question {
  const [first, way] = [parser.expression(LEVEL.sum), word.toLowerCase()];
  const here = callNode(
    /^(days|weeks)$/i.test(unit) && !(first.kind === 'binary' && first.operator === 'with') ? 'today' : 'now',
  );
  const hasTwo = way === 'between' || way === 'from';
  const [from, to] = hasTwo
    ? [first, after(parser, /(and|to|until|till)\b/iy, LEVEL.sum)]
    : way === 'since'
      ? [first, here]
      : [here, first];
  const isClock = !hasTwo && first.kind === 'value' && first.value.kind === 'duration';
  const onClock = (node: Node): Node =>
    isClock && node === first ? binaryNode('with', callNode('today'), node) : node;
  const gap = hasTwo ? binaryNode('to', from, to) : binaryNode('-', onClock(to), onClock(from));
  const id = findUnit(unit)?.id;
  return { body: parser.expression(LEVEL.convert, id ? { kind: 'convert', operand: gap, units: single(id) } : gap) };
}

/** Questions that are told by their first words. Each reads what follows those words. */
const QUESTIONS: [opening: RegExp, read: (parser: Parser, found: RegExpExecArray) => Question][] = [
  [
    /what (?:%|percent(?:age)?) of\b/iy,
    (parser) => {
      const whole = parser.expression();
      return share(after(parser, /is\b/iy), whole);
    },
  ],
  [
    /what (?:%|percent(?:age)?) is\b/iy,
    (parser) => share(parser.expression(LEVEL.sign), after(parser, /(out )?of\b/iy)),
  ],
  [
    /(?:%|percent(?:age)?) (?:change|increase) from\b/iy,
    (parser) => {
      const first = parser.expression(LEVEL.sum);
      return share(binaryNode('-', after(parser, /to\b/iy), first), first);
    },
  ],
  [
    /(?:how (?:many|long) )?(days|weeks|hours|minutes|seconds|time)? ?(?:are there |left |is it )?(until|till|since|between|from|to(?= \d))\b/iy,
    timeBetween,
  ],
  [/(?:what )?time (?:is it )?(?=in\b)/iy, (parser) => ({ body: parser.expression(LEVEL.convert, callNode('now')) })],
  [/in(?= \d)/iy, (parser) => ({ body: binaryNode('+', callNode('now'), parser.expression()) })],
  [/double\b/iy, (parser) => ({ body: binaryNode('*', wholeNode(2), parser.expression()) })],
  [
    /is\b(?=.* prime( number)?$)/iy,
    (parser) => {
      const body = callNode('isprime', parser.expression());
      parser.cursor.takeMatch(/(a )?prime( number)?$/iy);
      return { body };
    },
  ],
  [
    /(in|de)crease\b/iy,
    (parser, [, way]) => {
      const [whole, by, sign] = [
        parser.expression(),
        after(parser, /by\b/iy),
        way?.toLowerCase() === 'in' ? '+' : '-',
      ] as const;
      return { body: binaryNode(isPercentage(by) ? `${sign}%` : sign, whole, by) };
    },
  ],
  [
    /how many\b(?= \S+(?: \S+)? (?:are|is|in)\b)/iy,
    (parser) => {
      const { cursor } = parser;
      const [start, joint] = [
        cursor.at,
        cursor.tokens.findIndex(({ text }, at) => at > cursor.at && /^(are|is|in)$/.test(text)),
      ];
      cursor.at = joint;
      const amount = after(parser, /(?:are there in|are in|are|is|in)\b/iy);
      const end = cursor.at;
      // The unit comes first, and must not run on into the word after it.
      cursor.tokens[joint] = { ...(cursor.tokens[joint] as Token), kind: 'symbol' };
      cursor.at = start;
      const body = parser.convertTo(amount);
      if (cursor.at !== joint) throw cursor.unexpected(message('wanted.unit'));
      cursor.at = end;
      return { body };
    },
  ],
  [
    /(hex|bin|binary|oct|octal|roman)(?=\(.*\)$)/iy,
    (parser, [, name = '']) => ({ body: parser.expression(LEVEL.atom), notation: notationAt(name, 0)?.notation }),
  ],
];

/** `12 15 18` and `12, 15, 18` ask for their sum. `100 200 300` is one number, with the sum as its other reading. */
function readColumn(parser: Parser): Question | undefined {
  const { cursor } = parser;
  const text = cursor.source.slice(cursor.peek().start);
  if (!COLUMN.test(text) || /^-?\d{1,3}( \d{3})+[.,]\d+$|^-\d{1,3}( \d{3})+$/.test(text)) return undefined;
  if (
    GROUPS.test(text) &&
    (text.includes(' 0') || /\s/.test(cursor.dialect.style.group) || !cursor.isFlipped('spacedGroups'))
  )
    return undefined;
  const values = readValues(parser, { min: 1, max: Number.POSITIVE_INFINITY });
  return { body: callNode('sum', ...values), isColumn: true };
}

export function readQuestion(parser: Parser, goesOn: boolean): Question {
  const { cursor } = parser;
  const { kind, start, text: first } = cursor.peek();
  for (const [opening, read] of cursor.word() || first === '%' ? QUESTIONS : []) {
    const found = cursor.takeMatch(opening);
    if (found) return read(parser, found);
  }
  const second = cursor.peek(1);
  const column =
    !cursor.dialect.isCurve &&
    (first === '-' ||
      (kind === 'number' &&
        (second.kind === 'number' ||
          second.kind === 'end' ||
          second.text === ',' ||
          (second.text === '-' && !cursor.peek(2).spaced)))) &&
    readColumn(parser);
  if (column) return column;
  const continues = CONTINUES_ANS.has(first) || (goesOn && (first === '+' || first === '-'));
  const body = parser.expression(
    LEVEL.convert,
    continues ? { kind: 'name', name: 'ans', start, end: start + 1 } : undefined,
  );
  if (cursor.peek().kind === 'end') return { body };
  if (cursor.takeMatch(/(?:is what|as an?|as|in|to) (?:%|percent(?:age)?) of\b/iy))
    return share(body, parser.expression());
  if (!cursor.match(/with .* off$/iy) || !cursor.takeMatch(/with/iy)) return { body };
  const by = parser.expression();
  cursor.skip('off');
  return { body: binaryNode(isPercentage(by) ? '-%' : '-', body, by) };
}
