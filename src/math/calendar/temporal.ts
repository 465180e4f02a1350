// The only door to Temporal, which is loaded on first use. Days and moments go in and come out as plain numbers.

import { createRequire } from 'node:module';
import type { Temporal } from 'temporal-polyfill';
import { outsideBudget, spend } from '../budget.js';
import { CalcError } from '../errors.js';
import { type Argument, message } from '../message.js';

export const DAY_MS = 86_400_000;
/** The days of 0001-01-01 and 9999-12-31. */
const [FIRST_DAY, LAST_DAY] = [-719_162, 2_932_896];

let loaded: typeof Temporal | undefined;

function temporal(): typeof Temporal {
  loaded ??= outsideBudget(() => createRequire(import.meta.url)('temporal-polyfill').Temporal as typeof Temporal);
  spend(40);
  return loaded;
}

export function checkDays(days: number): number {
  if (days >= FIRST_DAY && days < LAST_DAY + 1) return days;
  throw new CalcError('limit', message('time.outOfRange'));
}

export const isoDate = (days: number): string => new Date(days * DAY_MS).toISOString().slice(0, 10);
export const partsOfDate = (days: number): number[] => isoDate(days).split('-').map(Number);
/** From 0 for Monday. */
export const weekdayOf = (days: number): number => (((days + 3) % 7) + 7) % 7;
const daysOf = (date: Temporal.PlainDate): number => checkDays(Date.parse(`${date}T00:00Z`) / DAY_MS);

/** Temporal tells of a day or a time that does not exist by a RangeError. */
function orElse<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function dayNumber(year: number, month: number, day: number): number {
  const date = orElse(() => temporal().PlainDate.from({ year, month, day }, { overflow: 'reject' }));
  if (date) return daysOf(date);
  const written = [year, month, day].map((part) => `${part}`.padStart(2, '0')).join('-');
  throw new CalcError('domain', message('time.noSuchDay', { date: written }));
}

/** A day past the end of the month becomes its last. */
export function addMonths(days: number, months: number): number {
  checkDays(days + months * 30);
  return daysOf(temporal().PlainDate.from(isoDate(days)).add({ months }));
}

/** What the clocks of the zone show, as milliseconds from 1970. */
export function wallClock(milliseconds: number, zone: string): number {
  if (zone === 'UTC') return milliseconds;
  return (
    milliseconds +
    temporal().Instant.fromEpochMilliseconds(milliseconds).toZonedDateTimeISO(zone).offsetNanoseconds / 1e6
  );
}

/** The moment at which the zone's clocks show this. `name` is how the error may speak of the zone. */
export function momentAt(wall: number, zone: string, name: Argument): number {
  checkDays(wall / DAY_MS);
  if (zone === 'UTC') return wall;
  const local = temporal().PlainDateTime.from(new Date(wall).toISOString().slice(0, -1));
  const found = orElse(() => local.toZonedDateTime(zone, { disambiguation: 'reject' }));
  if (found) return found.epochMilliseconds;
  const time = new Date(wall).toISOString().slice(0, 16).replace('T', ' ');
  throw new CalcError(
    'domain',
    local.toZonedDateTime(zone).toPlainDateTime().equals(local)
      ? message('time.twice', { time, zone: name })
      : message('time.skipped', { time, zone: name }),
  );
}
