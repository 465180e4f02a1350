import { ComponentType } from 'discord.js';
import { clip } from '../../math/format/clip.js';
import { raised } from '../../math/format/forms.js';
import type { Graph } from '../../plot/graph.js';
import type { Move, View } from '../../plot/view.js';
import { graphIds } from '../graph-ids.js';
import type { Page } from '../payload.js';
import { button, carrier, page, type Row, row, text } from './components.js';
import { escaped, fitted, subtext } from './markdown.js';

const LABELS: Record<Move, string> = { left: '◀', right: '▶', in: 'Zoom in', out: 'Zoom out', reset: 'Reset' };
const MAX_READING = 200;
const MAX_ALT_TEXT = 1024;

function controlsOf(ids: Record<Move | 'view', string>, { zoom }: View): Row[] {
  const buttons = (...moves: Move[]): ReturnType<typeof button>[] =>
    moves.map((move) => button(ids[move], LABELS[move]));
  const scale = Math.abs(zoom) > 3 ? `${raised('2', zoom)}×` : zoom >= 0 ? `${2 ** zoom}×` : `1/${2 ** -zoom}×`;
  return [row(...buttons('left', 'reset', 'right')), row(...buttons('in', 'out'), carrier(ids.view, scale))];
}

export function graphPage({ png, description, readings, findings, notes, subject, view }: Graph): Page {
  const file = { name: 'graph.png', data: png, contentType: 'image/png' };
  const ids = graphIds(subject, view);
  const title = readings.map((reading) => `y = ${escaped(clip(reading, MAX_READING))}`).join(';  ');
  const lines = [
    `### ${title}`,
    ...findings.map(escaped),
    ...[...notes, ...(ids ? [] : ['Too long to zoom or pan'])].map(subtext),
  ];
  const picture = { media: { url: `attachment://${file.name}` }, description: clip(description, MAX_ALT_TEXT) };

  const controls = ids ? controlsOf(ids, view) : [];
  return page([text(fitted(lines)), { type: ComponentType.MediaGallery, items: [picture] }, ...controls], [file]);
}
