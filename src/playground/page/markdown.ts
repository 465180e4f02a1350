// The part of Discord's Markdown that the bot uses.
import { element } from './dom.js';

function inline(text: string): (Node | string)[] {
  return text.split(/(\\\W|\\_|`[^`]+`|\*\*.+?\*\*|\[[^\]]+\]\(<https?:[^>]+>\))/).map((part, at) => {
    if (at % 2 === 0) return part;
    if (part.startsWith('\\')) return part.slice(1);
    const [, label, href] = /^\[(.+)\]\(<(.+)>\)$/.exec(part) ?? [];
    if (label && href) return element('a', { href, rel: 'noreferrer' }, label);
    return part.startsWith('`')
      ? element('code', {}, part.slice(1, -1))
      : element('strong', {}, ...inline(part.slice(2, -2)));
  });
}

function line(text: string): HTMLElement {
  const [, mark, rest = text] = /^(-#|#{1,3}) (.*)$/.exec(text) ?? [];
  if (mark?.startsWith('#')) return element('h2', { className: `heading level-${mark.length}` }, ...inline(rest));
  return element('p', { className: mark ? 'subtext' : '' }, ...inline(rest));
}

export function markdown(text: string): HTMLElement[] {
  return text
    .split(/\n?```\n?/)
    .flatMap((part, at) => (at % 2 === 1 ? element('pre', {}, part) : part.split('\n').filter(Boolean).map(line)));
}
