import { type Article, topicArticles } from '../../calculator/help.js';
import { IDLE_DAYS } from '../../sessions/store.js';
import { say } from '../../text/say.js';
import type { Page } from '../payload.js';
import { menu, page, row, text } from './components.js';
import { codeSpan, escaped, subtext } from './markdown.js';

/** Each input is tested against its value line. */
export const EXAMPLES: [topic: string, input: string, line: string][] = [
  [say('help.exact'), '0.1 + 0.2', '= 0.3'],
  [say('help.percent'), '80 + 15%', '= 92'],
  [say('help.functions'), 'sin(30°) + sqrt(16)', '= 4.5'],
  [say('help.units'), '5\'11" to cm', '= 180.34 cm'],
  [say('help.rates'), '60 mph * 90 min to km', '= 144.84096 km'],
  [say('help.bases'), '0xF0 | 15 to hex', '= 0xFF'],
  [say('help.lists'), 'avg(2, 4, 9)', '= 5'],
];

const OVERVIEW = [
  say('help.calculator'),
  say('help.calcOpens'),
  say('help.calcExpression'),
  ...EXAMPLES.map(([topic, input, line]) => `• ${topic}: \`${input}\` ${escaped(line)}`),
  say('help.yourOwn'),
  say('help.graphExpression'),
  say('help.tableExpression'),
  say('help.latex'),
  say('help.historyHas'),
  say('help.helpFunction'),
  say('help.calculateCommand'),
  subtext(say('help.marks')),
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
    say('help.whatStored'),
    say('help.discordUserId'),
    isDurable ? say('help.theyAreKept', { days: IDLE_DAYS }) : say('help.theyAreKeptOnly'),
    say('help.namesServersChat'),
    say('help.erase'),
    ...link(say('help.privacyPolicy'), links.privacy),
    ...link(say('help.reportProblem'), links.support),
  ].join('\n');

export const TOPICS = new Map<string, { title: string; write(service: Service): string }>([
  ['overview', { title: say('help.overview'), write: () => OVERVIEW }],
  ['privacy', { title: say('help.storedTitle'), write: storedText }],
]);

export function topicPage(topic: string, service: Service): Page {
  return withMenu(TOPICS.get(topic)?.write(service) ?? OVERVIEW);
}

function withMenu(content: string): Page {
  const topics = [...[...TOPICS].map(([name, { title }]) => ({ name, title })), ...topicArticles()];
  return page([
    text(content),
    row(
      menu(
        'help',
        say('help.topicsWhatStored'),
        topics.map(({ name, title }) => ({ value: name, label: title })),
      ),
    ),
  ]);
}

const articleLines = ({ title, lines, examples }: Article): string[] => [
  `### ${escaped(title)}`,
  ...lines.map(escaped),
  ...examples.map(([input, line]) => `${codeSpan(input)} ${escaped(line)}`),
];

export const articlesPage = (articles: Article[]): Page => withMenu(articles.flatMap(articleLines).join('\n'));
