import { createHash } from 'node:crypto';
import { ButtonStyle } from 'discord.js';
import type { Sum } from '../../keypad/changes.js';
import type { Problem } from '../../math/errors.js';
import { clip } from '../../math/format/clip.js';
import { IDLE_DAYS } from '../../sessions/store.js';
import type { Page } from '../payload.js';
import { button, buttonRows, MAX_OPTION_LENGTH, MAX_OPTIONS, menu, page, type Row, row, text } from './components.js';
import { problemPage } from './display.js';
import { escaped, subtext } from './markdown.js';

export interface HistoryView {
  sums: Sum[];
  memory: string | undefined;
  definitions: { name: string; text: string }[];
  isDurable: boolean;
}

interface Line {
  markdown: string;
  sum?: Sum;
  name?: string;
}

const PAGE_TEXT = 3600;
const MAX_DEFINITION = 300;
const ERASE = button('history:erase', 'Erase all my data', ButtonStyle.Danger);

/** From the sum itself, so that an old menu cannot pick another sum that has since taken its place. */
export const idOf = ({ expression, value }: Sum): string =>
  createHash('sha1').update(`${expression}\n${value}`).digest('hex').slice(0, 16);

function linesOf({ sums, memory, definitions }: HistoryView): Line[] {
  return [
    ...(memory ? [{ markdown: `**Memory** ${escaped(memory)}` }] : []),
    { markdown: sums.length > 0 ? '**Sums**, newest first' : 'No sums yet. /calc opens a keypad.' },
    ...sums.map((sum) => ({
      markdown: `• ${escaped(sum.expression.endsWith(sum.line) ? sum.expression : `${sum.expression} ${sum.line}`)}`,
      sum,
    })),
    ...(definitions.length > 0 ? [{ markdown: '**Variables and functions**' }] : []),
    ...definitions.map(({ name, text: written }) => ({
      markdown: `• ${escaped(clip(written, MAX_DEFINITION))}`,
      name,
    })),
  ];
}

function paginate(lines: Line[]): Line[][] {
  const pages: Line[][] = [];
  let left = 0;
  for (const line of lines) {
    // Bytes, so that a page of wide characters stays as light as any other.
    const size = Math.max(line.markdown.length + 1, Buffer.byteLength(line.markdown) / 2);
    if (size > left) {
      pages.push([]);
      left = PAGE_TEXT;
    }
    pages.at(-1)?.push(line);
    left -= size;
  }
  return pages;
}

function menus(
  action: string,
  titles: [string, string],
  options: Map<string, { label: string; description?: string }>,
): Row[] {
  const all = [...options].map(([value, option]) => ({ value, ...option }));
  return [all.slice(0, MAX_OPTIONS), all.slice(MAX_OPTIONS)].flatMap((part, at) =>
    part.length > 0 ? [row(menu(`history:${action}:${at}`, titles[at] ?? '', part))] : [],
  );
}

function optionOf({ expression, line }: Sum): { label: string; description?: string } {
  return { label: clip(expression, MAX_OPTION_LENGTH), ...(line.length <= MAX_OPTION_LENGTH && { description: line }) };
}

export function historyPage(view: HistoryView, wanted: number): Page {
  const pages = paginate(linesOf(view));
  const at = Math.min(wanted, pages.length - 1);
  const lines = pages[at] ?? [];
  const keeping = view.isDurable
    ? `Kept until you erase it, or have been away for ${IDLE_DAYS} days.`
    : 'This lasts only until the bot restarts.';
  const title = pages.length > 1 ? `### History, page ${at + 1} of ${pages.length}` : '### History';
  const sums = new Map(lines.flatMap(({ sum }) => (sum ? [[idOf(sum), optionOf(sum)] as const] : [])));
  const names = new Map(lines.flatMap(({ name }) => (name ? [[name, { label: name }] as const] : [])));
  return page([
    text([title, ...lines.map(({ markdown }) => markdown), subtext(keeping)].join('\n')),
    ...menus('pick', ['Go on from a sum', 'Go on from an older sum'], sums),
    ...menus('remove', ['Remove a variable or function', 'Remove another'], names),
    ...buttonRows([
      ...(at > 0 ? [button(`history:page:${at - 1}`, 'Back')] : []),
      ...(at < pages.length - 1 ? [button(`history:page:${at + 1}`, 'Next')] : []),
      ERASE,
    ]),
  ]);
}

/** A record that cannot be read can still be erased. */
export const unreadableHistoryPage = (problem: Problem): Page => problemPage(problem, row(ERASE));

function question(title: string, warning: string, id: string, label: string): Page {
  return page([
    text(`### ${escaped(title)}\n${warning}`),
    row(button('history:page:0', 'Keep'), button(id, label, ButtonStyle.Danger)),
  ]);
}

export const eraseQuestionPage = (): Page =>
  question(
    'Erase all your data?',
    'Your history, memory, variables and settings will be gone for good.',
    'history:erase-now',
    'Yes, erase',
  );

export const removeQuestionPage = (name: string): Page =>
  question(`Remove ${name}?`, 'Functions that use it will stop working.', `history:remove-now:${name}`, 'Yes, remove');

export const erasedPage = (): Page =>
  page([
    text(
      `### Erased\nYour history, memory, variables and settings are gone.\n${subtext('Messages in chats stay, with what they show.')}`,
    ),
  ]);
