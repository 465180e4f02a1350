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

await loadEngine();
for (const language of LANGUAGES.slice(1)) {
  const { units } = JSON.parse(readFileSync(join(process.argv[2], 'main', language, 'units.json'), 'utf8')).main[
    language
  ];
  const [names, taken] = [{}, new Set()];
  for (const width of ['long', 'short']) {
    for (const [key, forms] of Object.entries(units[width])) {
      const id = key.replace(/^\w+-/, '');
      const words = Object.entries(isKnown(id) ? forms : {})
        .filter(([form, text]) =>
          form === 'displayName' ? width === 'long' : form.includes('count') && text.startsWith('{0}'),
        )
        .map(([, text]) => text.replace('{0}', '').normalize('NFKC').trim().toLowerCase())
        // A short Latin form is most often an English symbol, or another word altogether.
        .filter(
          (word) =>
            /^\p{L}[\p{L} /-]*$/u.test(word) &&
            (width === 'long' || !/[a-z]/.test(word)) &&
            !taken.has(word) &&
            taken.add(word),
        );
      if (words.length > 0) names[id] = [names[id], ...words].filter(Boolean).join('|');
    }
  }
  writeFileSync(
    new URL(`../../src/math/units/names/${language}.json`, import.meta.url),
    `${JSON.stringify(names, null, 2)}\n`,
  );
}
