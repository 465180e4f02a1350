// Durations, times of day, dates and zones: `1:30:00`, `8pm`, `2027-03-01`, `25 Dec`, `20:00 New York`.

import { outsideBudget } from '../budget.js';
import { DAY_MS, dayNumber, partsOfDate, weekdayOf } from '../calendar/temporal.js';
import { findZone, UTC } from '../calendar/zones.js';
import { CalcError } from '../errors.js';
import { message } from '../message.js';
import { add, divide } from '../numbers/arithmetic.js';
import { decimal } from '../numbers/powers.js';
import { integer, ZERO } from '../numbers/real.js';
import { findUnit } from '../units/catalogue.js';
import { date, timeOfDay } from '../values/date.js';
import { duration } from '../values/duration.js';
import { clockTimeOf, millisecondsOf, moment, noSuchTime, todayIn } from '../values/moment.js';
import type { Duration, TimeOfDay, Value, Zone } from '../values/value.js';
import { binaryNode, callNode } from './build.js';
import { mentions } from './context.js';
import type { Cursor } from './cursor.js';
import type { Node } from './tree.js';
import { monthIn } from './vocabulary.js';
import { MEANINGFUL_WORDS, WEEKDAYS } from './words.js';

const END = String.raw`(?![\p{L}\d])`;
const CLOCK = new RegExp(
  String.raw`(\d+)(?:[:.]([0-5]\d)(?::([0-5]\d)([.,]\d+)?)?)?(?: ?([ap])\.?m${END}\.?)?(?![\d:]|\.\d)`,
  'iuy',
);
const COLONS = /\d+:\d+:\d+/y;
const NUMERIC_DATE = /(\d{4})([-/.])(\d\d?)\2(\d\d?)(?![\d]|[.,]\d)|(\d\d?)([-/.])(\d\d?)\6(\d{4})(?![\d]|[.,]\d)/y;
const EASTERN_DATE = /(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号]/y;
const DAY = String.raw`(\d\d?)(?:st|nd|rd|th|er|\.)?`;
const YEAR = String.raw`(?:,? (?:de )?(\d{4})(?![\d:]))?`;
const DAY_FIRST = new RegExp(String.raw`${DAY} ?(?:of |de )?(\p{L}{3,})\.?${YEAR}`, 'iuy');
const MONTH_FIRST = new RegExp(String.raw`(\p{L}{3,})\.? ${DAY}(?![\p{L}\d:])${YEAR}`, 'iuy');
const TIMESTAMP = /<t:(-?\d{1,12})(?::[a-z])?>/iy;
const ZONE_NAME = /(?:utc|gmt)[-+]\d\d?(?::?\d\d)?(?![\p{L}\d.])|[a-z]+(?:\/[a-z][\w+-]*[a-z\d]){1,2}/iuy;

/** Text that makes a `12:18` beside it a time. */
const TIME_UNIT = String.raw`(?:h|hrs?|hours?|min|mins|minutes?|s|secs?|seconds?|days?)(?!\p{L})`;
const TIMELY = String.raw`(?:\d:[0-5]\d(?!\d)|[\d ](?:[ap]m|${TIME_UNIT})|now|noon|midnight)`;
const BEFORE_TIME = new RegExp(
  String.raw`^\)? ?(?:(?:[-+]|to|until|till|and|[<>=]+) ?\(?[\d.,]*${TIMELY}|(?:to|in) (?:${TIME_UNIT}|hh?:mm))`,
  'iu',
);
const AFTER_TIME = new RegExp(
  String.raw`(?:${TIMELY}\)? ?(?:[-+]|to|and|[<>=]+)|\b(?:until|till|since|at)) ?\(?$`,
  'iu',
);

const literal = (value: Value, start: number, cursor: Cursor): Node => ({
  kind: 'value',
  value,
  start,
  end: cursor.end,
});

/** The longest name of a zone that starts here, and where it ends. */
function zoneAt(cursor: Cursor, ahead = 0): { zone: Zone; end: number } | undefined {
  const first = cursor.peek(ahead);
  if (!cursor.word(ahead)) return undefined;
  const ends = [0, 1, 2, 3]
    .flatMap((more) => (cursor.peek(ahead + more).kind === 'name' ? cursor.peek(ahead + more).end : []))
    .reverse();
  const long = cursor.match(ZONE_NAME, ahead)?.[0];
  const isOtherWord =
    MEANINGFUL_WORDS.has(first.text) ||
    first.text === 'in' ||
    (findUnit(first.written) && !/^(ET|PT|CT|MT|Z)$/i.test(first.text));
  for (const end of long ? [first.start + long.length] : ends) {
    const zone = isOtherWord && end === first.end ? undefined : findZone(cursor.source.slice(first.start, end));
    if (zone) return { zone, end };
  }
  return undefined;
}

export function readZone(cursor: Cursor): Node | undefined {
  const [found, { start }] = [zoneAt(cursor), cursor.peek()];
  if (!found) return undefined;
  cursor.takeUpTo(found.end);
  if (cursor.word() === 'time') cursor.take();
  const { id, name } = found.zone;
  if (!/^(UTC|GMT)/.test(name) && !name.includes('/') && !id.endsWith(`/${name.replaceAll(' ', '_')}`)) {
    cursor.notes.push(message('time.zoneIs', { name, zone: /^[-+]/.test(id) ? (findZone(id)?.name ?? id) : id }));
  }
  return literal(found.zone, start, cursor);
}

/** `isSure` is for a place where only a time can stand. */
function readClock(cursor: Cursor, isSure: boolean): Node | undefined {
  const { start } = cursor.peek();
  const named = ['midnight', 'noon'].indexOf(cursor.word());
  if (named >= 0) return cursor.take() && literal(timeOfDay((named * DAY_MS) / 2), start, cursor);
  const found = cursor.match(CLOCK);
  const [text = '', hours = '', minutes, seconds, part, half] = found ?? [];
  if (!found && cursor.match(COLONS)) {
    throw new CalcError('syntax', message('time.colons'), { span: cursor.peek() });
  }
  if (!found || (!half && !text.includes(':'))) return undefined;
  const rest = cursor.source.slice(start + text.length);
  let count = add(
    integer(BigInt(hours) * 3600n + BigInt(minutes ?? 0) * 60n + BigInt(seconds ?? 0)),
    part ? decimal(BigInt(part.slice(1)), 1 - part.length) : ZERO,
  );
  if (half) {
    const isHour = Number(hours) >= 1 && Number(hours) <= 12;
    if (!text.includes(':') && text.endsWith('pm') && (!isHour || cursor.isFlipped('picometres'))) return undefined;
    const span = cursor.takeUpTo(start + text.length);
    if (!isHour) throw noSuchTime(span);
    return literal(
      timeOfDay((millisecondsOf(count) % (DAY_MS / 2)) + (half.toLowerCase() === 'p' ? DAY_MS / 2 : 0)),
      start,
      cursor,
    );
  }
  const unit = /^ ?(?:(h|hrs?|hours?|uhr)|mins?|minutes?)(?![\p{L}\d])/iu.exec(rest);
  const isMarked =
    isSure ||
    seconds ||
    unit ||
    /^0|:0/.test(text) ||
    (cursor.peek(3).kind === 'name' &&
      zoneAt(cursor, cursor.peek(3).text === 'in' || cursor.peek(3).text === 'to' ? 4 : 3));
  const isTime =
    isMarked ||
    BEFORE_TIME.test(rest) ||
    AFTER_TIME.test(cursor.source.slice(Math.max(0, start - 40), start)) ||
    cursor.isFlipped('time');
  const couldBeShort =
    !isSure && !unit && (mentions(cursor, 'length') || /[\d ](s|secs?|seconds?)\b/i.test(cursor.source));
  const isShort = !seconds && (unit ? !unit[1] : couldBeShort && cursor.isFlipped('minutesAndSeconds'));
  if (!isTime && !isShort) return undefined;
  if (isShort) count = divide(count, integer(60));
  cursor.takeUpTo(start + text.length + (unit?.[0].length ?? 0));
  return literal(duration(count, isShort || seconds !== undefined), start, cursor);
}

const isMonthFirst = (locale = 'en-US'): boolean =>
  outsideBudget(
    () =>
      new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type === 'month' || type === 'day')?.type ===
      'month',
  );

type Parts = [year: number, month: number, day: number];

function numericDate(cursor: Cursor): Parts | undefined {
  const [text = '', ...groups] = cursor.match(NUMERIC_DATE) ?? [];
  const [first = 0, second = 0, third = 0] = groups.filter((group) => /\d/.test(group ?? '')).map(Number);
  const isYearFirst = groups[0] !== undefined;
  const year = isYearFirst ? first : third;
  // `1000/10/2` has the shape of a date, but hardly its year.
  if (!text || ((year < 1583 || year > 2399) && !/(^|\D)0\d|\d{4}-\d\d-\d\d|\./.test(text))) return undefined;
  const orders = (
    isYearFirst
      ? [[second, third]]
      : [
          [first, second],
          [second, first],
        ]
  ).filter(([month = 0, day = 0]) => month >= 1 && month <= 12 && day >= 1 && day <= 31);
  const isOnlyDate = text.includes('.') || /^\d{4}-\d\d-\d\d$/.test(text);
  if (orders.length === 0 && !isOnlyDate) return undefined;
  const isSwapped =
    orders.length > 1 && first !== second && isMonthFirst(cursor.dialect.locale) === cursor.isFlipped('dateOrder');
  // Nobody writes two dates by chance.
  const isAlone = (cursor.source.match(/\d[-/]\d\d?[-/]\d/g) ?? []).length < 2;
  if (orders.length > 0 && isAlone && !text.includes('.') && cursor.isFlipped('dateArithmetic')) return undefined;
  const [month = second, day = isYearFirst ? third : first] = orders[Number(isSwapped)] ?? [];
  cursor.takeMatch(NUMERIC_DATE);
  return [year, month, day];
}

const todayOf = (cursor: Cursor): number =>
  todayIn(undefined, { angle: 'radians', trace: {}, world: cursor.dialect.world });

/** With no year it is in this one. After `until` it is the next such day, and after `since` the last. */
function namedDate(cursor: Cursor): Parts | undefined {
  const isDayFirst = cursor.peek().kind === 'number';
  const found = cursor.match(isDayFirst ? DAY_FIRST : MONTH_FIRST);
  const [name = '', day] = isDayFirst ? [found?.[2], found?.[1]] : [found?.[1], found?.[2]];
  const month = cursor.names.isOwn(name.toLowerCase()) ? undefined : monthIn(name, cursor.dialect.language);
  // `255 dec to hex` is no date.
  if (!found || !month || (/^(dec|oct)$/i.test(name) && /\b(to|in) (hex|bin|oct|dec)/i.test(cursor.source)))
    return undefined;
  const before = cursor.source.slice(0, found.index);
  cursor.takeUpTo(found.index + found[0].length);
  if (found[3]) return [Number(found[3]), month, Number(day)];
  const [year = 0, thisMonth = 0, today = 0] = partsOfDate(todayOf(cursor));
  const side = Math.sign(month - thisMonth || Number(day) - today);
  return [
    year + (/\b(until|till|to) $/i.test(before) && side < 0 ? 1 : /\bsince $/i.test(before) && side > 0 ? -1 : 0),
    month,
    Number(day),
  ];
}

/** `friday`, `next friday`, `last friday` */
function readWeekday(cursor: Cursor): number | undefined {
  const way = /^(next|last|this)$/.test(cursor.word()) ? cursor.word() : '';
  const weekday = WEEKDAYS.indexOf(cursor.word(Number(way !== '')));
  if (weekday < 0) return undefined;
  cursor.at += way ? 2 : 1;
  const today = todayOf(cursor);
  const ahead = (weekday - weekdayOf(today) + 7) % 7;
  return today + (way === 'last' ? ahead - 7 : way === 'next' && ahead === 0 ? 7 : ahead);
}

function readDate(cursor: Cursor): Node | undefined {
  const { start, kind } = cursor.peek();
  if (/^(today|tomorrow|yesterday|now)$/.test(cursor.word())) {
    const { text, end } = cursor.take();
    cursor.takeMatch(/\(\)/y);
    return { ...callNode(text), start, end };
  }
  const eastern = cursor.takeMatch(EASTERN_DATE)?.slice(1).map(Number) as Parts | undefined;
  const parts = eastern || (kind === 'number' && numericDate(cursor)) || namedDate(cursor);
  try {
    const days = parts ? dayNumber(...parts) : readWeekday(cursor);
    return days === undefined ? undefined : literal(date(days), start, cursor);
  } catch (error) {
    if (error instanceof CalcError) error.span = { start, end: cursor.end };
    throw error;
  }
}

/** In `3pm in Paris to Lisbon` the first zone is the time's own, since another conversion follows. */
function isPlaceOfTime(cursor: Cursor): boolean {
  const found = cursor.peek().text === 'in' ? zoneAt(cursor, 1) : undefined;
  return (
    found !== undefined &&
    cursor.tokens.some(({ start, text }) => start > found.end && (text === 'to' || text === 'in'))
  );
}

/** A date, a time, or both in either order, with any zone. */
export function readTime(cursor: Cursor): Node | undefined {
  const { start } = cursor.peek();
  const stamp = cursor.takeMatch(TIMESTAMP);
  if (stamp) return literal(moment(Number(stamp[1]) * 1000), start, cursor);
  if (cursor.names.isPrinted) return undefined;
  let day = readDate(cursor);
  if (day) cursor.takeMatch(/t(?=\d\d:)|,? ?at (?=\d|noon|midnight)|, (?=\d\d?:)/iy);
  const time = day && cursor.isSpacedList && !cursor.match(/\d+:/y) ? undefined : readClock(cursor, day !== undefined);
  if (!day && !time) return undefined;
  if (time && isPlaceOfTime(cursor)) cursor.take();
  const zoneFirst = day ? undefined : readZone(cursor);
  if (!day && cursor.word() === 'on') cursor.take();
  if (!day && cursor.peek().spaced) day = readDate(cursor);
  cursor.hasDate ||= day !== undefined;
  const offset =
    day && time && cursor.source.charAt((time.start ?? 0) - 1) === 'T' ? cursor.takeMatch(/[-+]\d\d:\d\d/y) : undefined;
  const zone = zoneFirst ?? (offset ? literal(findZone(offset[0]) ?? UTC, offset.index, cursor) : readZone(cursor));
  const [clock, place] = [time, zone].map((node) => (node?.kind === 'value' ? node.value : undefined));
  const parts =
    day && clock && place
      ? [
          day,
          literal(
            { kind: 'time', milliseconds: clockTimeOf(clock as TimeOfDay | Duration), zone: place as Zone },
            start,
            cursor,
          ),
        ]
      : [day, time, zone];
  return {
    ...parts.filter((part) => part !== undefined).reduce((left, right) => binaryNode('with', left, right)),
    start,
    end: cursor.end,
  };
}

/** Whether a time may start at this number. Plain arithmetic is spared the patterns. */
export function mayStartTime(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  if (next.kind === 'name' || next.written === ':' || next.text === 'of') return true;
  if (next.text === '-' || next.text === '/') return !next.spaced && cursor.peek(3).text === next.text;
  const { text } = cursor.peek();
  return text.length >= 8 && text.indexOf('.') !== text.lastIndexOf('.');
}
