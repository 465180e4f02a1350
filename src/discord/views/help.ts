import { type Article, topicArticles } from '../../calculator/help.js';
import type { MessageId } from '../../math/index.js';
import { IDLE_DAYS } from '../../sessions/store.js';
import { say, tell } from '../../text/say.js';
import type { Page } from '../payload.js';
import { menu, page, row, text } from './components.js';
import { codeSpan, escaped, subtext } from './markdown.js';

/** It fits one screen of a phone. The rest is behind the menu. */
const overview = (): string =>
  [
    say('help.calculator'),
    say('help.calcOpens'),
    say('help.calcExpression'),
    say('help.pictures'),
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

export const TOPICS = new Map<string, { title: MessageId; write(service: Service): string }>([
  ['overview', { title: 'help.overview', write: overview }],
  ['privacy', { title: 'help.storedTitle', write: storedText }],
]);

export function topicPage(topic: string, service: Service): Page {
  return withMenu(TOPICS.get(topic)?.write(service) ?? overview());
}

function withMenu(content: string): Page {
  const topics = [
    ...[...TOPICS].map(([name, { title }]) => ({ name, title: tell({ id: title }) })),
    ...topicArticles(),
  ];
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
