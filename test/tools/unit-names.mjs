// npm run unit-names -- <folder of the unpacked cldr-units-full package>
// Rewrites src/math/units/names/ from CLDR. The whole package is over 100 MB, so only these names are kept.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES, loadEngine, unitOf } from '../../dist/math/index.js';

const isKnown = (id) => {
  try {
    return Boolean(unitOf(id));
  } catch {
    return false;
  }
};

/** Where a word names two units, these give way: a minute is one of time, and a ton is metric. */
const RARE = /^(angle-arc-|mass-ton$)/;
/** CLDR's horsepower is the mechanical one, but these languages' word for it is the metric one's. */
const MEANT = { horsepower: 'metric-horsepower' };

const PREFIXES = { pico: -12, nano: -9, micro: -6, milli: -3, kilo: 3, mega: 6, giga: 9 };
const PREFIXED = /^\w+-(meter|ohm|volt|ampere|farad|henry|newton|pascal|joule|watt|hertz)$/;

/** CLDR names few units with a prefix, and has patterns for the rest. Their plain forms are enough. */
const prefixedIn = (units) =>
  Object.entries(units)
    .filter(([key]) => PREFIXED.test(key))
    .flatMap(([key, forms]) =>
      Object.entries(PREFIXES).map(([prefix, power]) => {
        const start = units[`10p${power}`].unitPrefixPattern.replace('{0}', '');
        const plain = Object.entries(forms).filter(([form]) => form.startsWith('unitPattern'));
        return [
          key.replace('-', `-${prefix}`),
          Object.fromEntries(plain.map(([form, text]) => [form, text.replace(/^\{0\}\s*/, `{0}${start}`)])),
        ];
      }),
    );

await loadEngine();
for (const language of LANGUAGES.slice(1)) {
  const { units } = JSON.parse(readFileSync(join(process.argv[2], 'main', language, 'units.json'), 'utf8')).main[
    language
  ];
  const [names, taken] = [{}, new Set()];
  for (const width of ['long', 'short']) {
    const listed = Object.entries(units[width]).sort(([a], [b]) => RARE.test(a) - RARE.test(b));
    for (const [key, forms] of [...listed, ...prefixedIn(units[width])]) {
      const id = key.replace(/^\w+-/, '');
      const words = Object.entries(isKnown(id) ? forms : {})
        .filter(([form, text]) =>
          form === 'displayName' ? width === 'long' : form.includes('count') && text.startsWith('{0}'),
        )
        .map(([, text]) => text.replace('{0}', '').normalize('NFKC').trim())
        // The letter case of a symbol matters, as in мВт and МВт.
        .map((word) => (width === 'long' ? word.toLowerCase() : word))
        // A short Latin form is most often an English symbol, or another word altogether.
        .filter(
          (word) =>
            /^\p{L}[\p{L} /-]*$/u.test(word) &&
            (width === 'long' || !/[a-zμΩ]/i.test(word)) &&
            !taken.has(word) &&
            taken.add(word),
        );
      const meant = MEANT[id] ?? id;
      if (words.length > 0) names[meant] = [names[meant], ...words].filter(Boolean).join('|');
    }
  }
  writeFileSync(
    new URL(`../../src/math/units/names/${language}.json`, import.meta.url),
    `${JSON.stringify(names, null, 2)}\n`,
  );
}
