// Finds a time zone by an abbreviation, an offset, an IANA name, a city or a country.

import { createRequire } from 'node:module';
import { outsideBudget, spend } from '../budget.js';
import type { Zone } from '../values/value.js';

const rowsOf = (text: string): [string, string][] =>
  text.split(/,\s+/).map((row) => row.split(' ') as [string, string]);

/** These are fixed offsets. Where an abbreviation has several meanings, a note gives the one that was taken. */
const OFFSETS = new Map(
  rowsOf(`EST -05:00, EDT -04:00, CST -06:00, CDT -05:00, MST -07:00, MDT -06:00, PST -08:00, PDT -07:00,
  AKST -09:00, AKDT -08:00, HST -10:00, AST -04:00, ADT -03:00, NST -03:30, BRT -03:00, ART -03:00, WET +00:00, WEST +01:00,
  BST +01:00, CET +01:00, CEST +02:00, MEZ +01:00, MESZ +02:00, EET +02:00, EEST +03:00, MSK +03:00, TRT +03:00, WAT +01:00,
  SAST +02:00, EAT +03:00, GST +04:00, PKT +05:00, IST +05:30, ICT +07:00, WIB +07:00, SGT +08:00, HKT +08:00, PHT +08:00,
  AWST +08:00, JST +09:00, KST +09:00, ACST +09:30, ACDT +10:30, AEST +10:00, AEDT +11:00, NZST +12:00, NZDT +13:00`),
);

/** These follow summer time. */
const REGIONS = new Map(
  rowsOf(`ET America/New_York, CT America/Chicago, MT America/Denver, PT America/Los_Angeles,
  EASTERN America/New_York, CENTRAL America/Chicago, MOUNTAIN America/Denver, PACIFIC America/Los_Angeles, NYC America/New_York,
  LA America/Los_Angeles, SF America/Los_Angeles, UK Europe/London, AET Australia/Sydney, KYIV Europe/Kyiv, CHINA Asia/Shanghai`),
);

const OFFSET = /^(?:(?:utc|gmt)(?=[-+]|$)|z$|(?=[-+]\d\d:))(?:([-+])(0?\d|1[0-4])(?::?([0-5]\d))?)?$/i;

const zone = (id: string, name: string): Zone => ({ kind: 'zone', id, name });
export const UTC = zone('UTC', 'UTC');
const folded = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')
    .replace(/[-_\s]+/g, ' ')
    .toLowerCase();

interface City {
  city: string;
  city_ascii: string;
  country: string;
  pop: number;
  timezone: string | null;
}

let places: Map<string, Zone> | undefined;

/** The largest city of a name wins. A country counts if all its cities keep one time. */
function readPlaces(): Map<string, Zone> {
  const cities = (createRequire(import.meta.url)('city-timezones/data/cityMap.json') as City[]).toSorted(
    (a, b) => b.pop - a.pop,
  );
  const found = new Map<string, Zone>();
  const add = (name: string, id: string): unknown =>
    found.has(folded(name)) || !/^[\p{L} ]+$/u.test(name) || found.set(folded(name), zone(id, name));
  const countries = new Map<string, string | null>();
  for (const { country, timezone } of cities)
    if (timezone)
      countries.set(
        country,
        (countries.has(country) ? countries.get(country) : timezone) === timezone ? timezone : null,
      );
  for (const { city, city_ascii, timezone } of cities)
    if (timezone)
      for (const name of [city, city_ascii]) add(name.replace(/[-\s]+/g, ' ').replace(/[.,]/g, ''), timezone);
  for (const [country, id] of countries) if (id) add(country, id);
  for (const id of Intl.supportedValuesOf('timeZone')) add(id.replace(/.*\//, '').replaceAll('_', ' '), id);
  return found;
}

function allPlaces(): Map<string, Zone> {
  places ??= outsideBudget(readPlaces);
  return places;
}

function ianaZone(name: string): Zone | undefined {
  try {
    spend(100);
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    return zone(timeZone, timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name);
  } catch {
    return undefined;
  }
}

export function findZone(name: string): Zone | undefined {
  const upper = name.toUpperCase();
  const [isOffset, sign, hours = '', minutes = '00'] = OFFSET.exec(name) ?? [];
  if (isOffset)
    return sign
      ? zone(
          `${sign}${hours.padStart(2, '0')}:${minutes}`,
          `UTC${sign}${Number(hours)}${minutes === '00' ? '' : `:${minutes}`}`,
        )
      : upper === 'GMT'
        ? zone('UTC', upper)
        : UTC;
  const id = OFFSETS.get(upper) ?? REGIONS.get(upper);
  if (id) return zone(id, upper.length > 4 ? upper.charAt(0) + upper.slice(1).toLowerCase() : upper);
  return name.includes('/') ? ianaZone(name) : allPlaces().get(folded(name));
}

/** For suggestions: the largest places whose names start so, and then the IANA names that hold it. */
export function zonesLike(typed: string, count: number): Zone[] {
  const start = folded(typed.trim());
  const named = Intl.supportedValuesOf('timeZone').filter((id) => folded(id).includes(start));
  const exact = start ? findZone(typed.trim()) : UTC;
  const cities = [...allPlaces()].flatMap(([name, place]) => (name.startsWith(start) ? place : []));
  return [...new Set([...(exact ? [exact] : []), ...cities.slice(0, count), ...named.map((id) => zone(id, id))])].slice(
    0,
    count,
  );
}
