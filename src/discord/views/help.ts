import type { NamedEntry } from '../../math/functions/entry.js';
import type { Page } from '../payload.js';
import { page, text } from './components.js';
import { escaped, subtext } from './markdown.js';

/** Each input is tested against its value line. */
export const EXAMPLES: [topic: string, input: string, line: string][] = [
  ['Exact', '0.1 + 0.2', '= 0.3'],
  ['Percent', '80 + 15%', '= 92'],
  ['Functions', 'sin(30°) + sqrt(16)', '= 4.5'],
  ['Units', '5\'11" to cm', '= 180.34 cm'],
  ['Rates', '60 mph * 90 min to km', '= 144.84096 km'],
  ['Bases', '0xF0 | 15 to hex', '= 0xFF'],
  ['Lists', 'avg(2, 4, 9)', '= 5'],
];

const OVERVIEW = [
  '### Calculator',
  '`/calc` opens a keypad: standard, scientific or programmer.',
  '`/calc expression:` answers as you type.',
  ...EXAMPLES.map(([topic, input, line]) => `• ${topic}: \`${input}\` ${escaped(line)}`),
  '• Your own names: `r = 2.5`, `f(x) = x^2 + 1`, and `ans`',
  '`/graph expression: sin(x); x/5` draws, and finds the zeros.',
  '`/table expression: x^3 from: 1 to: 10` lists values.',
  '`/history` has your last sums, and `/settings` angles and digits.',
  '`/help function:` explains any function.',
  'On a message, **Apps › Calculate** works out the sum in it.',
  subtext('= means exact. ≈ means rounded, with every digit right.'),
].join('\n');

export const overviewPage = (): Page => page([text(OVERVIEW)]);

export function functionPage({ signature, description, example: [input, line], aliases = [] }: NamedEntry): Page {
  const also = aliases.length > 0 ? [subtext(`Also written ${aliases.join(', ')}`)] : [];
  return page([
    text(
      [`### ${escaped(signature)}`, `${escaped(description)}.`, `\`${input}\` ${escaped(line)}`, ...also].join('\n'),
    ),
  ]);
}
