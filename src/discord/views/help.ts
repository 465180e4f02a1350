import type { NamedEntry } from '../../math/functions/entry.js';
import { IDLE_DAYS } from '../../sessions/store.js';
import type { Page } from '../payload.js';
import { menu, page, row, text } from './components.js';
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

/** The operator's own pages. */
export interface Links {
  privacy?: string | undefined;
  support?: string | undefined;
}

export interface Service {
  links: Links;
  isDurable: boolean;
}

const link = (label: string, address: string | undefined): string[] => (address ? [`[${label}](<${address}>)`] : []);

const storedText = ({ links, isDurable }: Service): string =>
  [
    '### What is stored',
    'By your Discord user id: your settings, your last keypad mode, the memory, your last answer, your variables and functions, and your last 50 sums.',
    isDurable
      ? `They are kept until you have been away for ${IDLE_DAYS} days.`
      : 'They are kept only until the bot restarts.',
    'Names, servers and chat messages are not stored, apart from a sum that Calculate finds in one.',
    '`/history` shows all of it, and can erase it. Messages in chats stay, with what they show.',
    ...link('Privacy policy', links.privacy),
    ...link('Report a problem', links.support),
  ].join('\n');

export const TOPICS = new Map<string, { title: string; write(service: Service): string }>([
  ['overview', { title: 'Overview', write: () => OVERVIEW }],
  ['privacy', { title: 'What is stored', write: storedText }],
]);

export function topicPage(topic: string, service: Service): Page {
  const options = [...TOPICS].map(([value, { title }]) => ({ value, label: title }));
  return page([
    text(TOPICS.get(topic)?.write(service) ?? OVERVIEW),
    row(menu('help', 'Topics, and what is stored', options)),
  ]);
}

export function functionPage({ signature, description, example: [input, line], aliases = [] }: NamedEntry): Page {
  const also = aliases.length > 0 ? [subtext(`Also written ${aliases.join(', ')}`)] : [];
  return page([
    text(
      [`### ${escaped(signature)}`, `${escaped(description)}.`, `\`${input}\` ${escaped(line)}`, ...also].join('\n'),
    ),
  ]);
}
