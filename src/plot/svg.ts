// The picture as SVG. It is opaque, so that it reads the same on dark and light themes, and its type is large enough
// for a phone, which shows it at a third of its size.
import { scaleLinear } from 'd3-scale';
import { clip } from '../text/clip.js';
import type { Mark } from './marks.js';
import type { Point } from './scan.js';
import type { Stroke } from './trace.js';
import type { Range } from './view.js';

export interface Picture {
  x: Range;
  y: Range;
  curves: { label: string; strokes: Stroke[] }[];
  marks: Mark[];
  decimal: string;
}

export const FONT = 'DejaVu Sans';
const WIDTH = 1000;
const HEIGHT = 720;
const TYPE_SIZE = 32;
const CHARACTER_WIDTH = TYPE_SIZE * 0.62;
const MARGIN = 24;
const LEGEND_LINE = 44;
const SWATCH = 50;

const INK = { paper: '#1b1d23', grid: '#343842', axis: '#8b92a1', text: '#e6e8ec', mark: '#ffffff' };
/** From Okabe and Ito's palette, which people with the common kinds of colour blindness can tell apart. */
const COLOURS = ['#56b4e9', '#e69f00', '#009e73', '#f0e442', '#cc79a7'];

const escapeXml = (text: string): string => text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

const label = (text: string, x: number, y: number, anchor: 'start' | 'middle' | 'end'): string =>
  `<text x="${x.toFixed(0)}" y="${y.toFixed(0)}" text-anchor="${anchor}">${escapeXml(text)}</text>`;

/** An axis takes exponents on all of its ticks or on none. */
function ticksOf({ from, to }: Range, count: number, decimal: string): { value: number; text: string }[] {
  const values = scaleLinear([from, to], [0, 1])
    .ticks(count)
    .map((value) => Number(value.toPrecision(14)));
  const plain = values.map(String);
  const scientific = values.map((value) => (value === 0 ? '0' : value.toExponential().replace('+', '')));
  const longest = (texts: string[]): number => Math.max(...texts.map((text) => text.replace('-', '').length));
  const hasExponent = plain.some((text) => text.includes('e')) || longest(plain) > Math.max(6, longest(scientific));
  return (hasExponent ? scientific : plain).map((text, at) => ({
    value: values[at] ?? 0,
    text: text.replace(/^-/, '−').replace('.', decimal),
  }));
}

const widestOf = (ticks: { text: string }[]): number =>
  Math.max(1, ...ticks.map(({ text }) => text.length)) * CHARACTER_WIDTH;

function legend(labels: string[]): { shapes: string[]; bottom: number } {
  const longest = Math.floor((WIDTH - 2 * MARGIN - SWATCH) / CHARACTER_WIDTH);
  let [x, y] = [MARGIN, LEGEND_LINE];
  const shapes = labels.map((whole, at) => {
    const text = clip(whole, longest);
    const width = SWATCH + text.length * CHARACTER_WIDTH;
    if (x > MARGIN && x + width > WIDTH - MARGIN) [x, y] = [MARGIN, y + LEGEND_LINE];
    const start = x;
    x += width + MARGIN;
    return `<rect x="${start}" y="${y - 14}" width="38" height="8" rx="4" fill="${COLOURS[at]}"/>${label(text, start + SWATCH, y, 'start')}`;
  });
  return { shapes, bottom: y + MARGIN };
}

/** Cuts a stroke where it leaves the band, so that no coordinate is huge and no line bends on its way out. */
function pathOf(stroke: Stroke, band: Range, toPixels: (point: Point) => string): string {
  const inBand = (point: Point, other: Point): Point => {
    const y = Math.max(band.from, Math.min(point.y, band.to));
    return y === point.y
      ? point
      : { x: other.x + (point.x - other.x) * ((y / 2 - other.y / 2) / (point.y / 2 - other.y / 2)), y };
  };
  let path = '';
  let pen = '';
  for (let at = 1; at < stroke.length; at++) {
    const [a, b] = [stroke[at - 1] as Point, stroke[at] as Point];
    if (Math.min(a.y, b.y) > band.to || Math.max(a.y, b.y) < band.from) continue;
    const [start, end] = [toPixels(inBand(a, b)), toPixels(inBand(b, a))];
    if (start !== pen) path += `M${start}`;
    if (end !== pen) path += `L${end}`;
    pen = end;
  }
  return path;
}

export function drawSvg({ x, y, curves, marks, decimal }: Picture): string {
  const { shapes, bottom: top } = legend(curves.map((curve) => curve.label));
  const yTicks = ticksOf(y, 6, decimal);
  const [left, right, bottom] = [MARGIN + widestOf(yTicks) + 6, WIDTH - MARGIN, HEIGHT - TYPE_SIZE - MARGIN - 6];
  const xTicks =
    [8, 5, 3, 2]
      .map((count) => ticksOf(x, count, decimal))
      .find((ticks) => ticks.length * (widestOf(ticks) + MARGIN) <= right - left) ?? ticksOf(x, 1, decimal);
  const toX = scaleLinear([x.from, x.to], [left, right]);
  const toY = scaleLinear([y.from, y.to], [bottom, top]);
  const toPixels = (point: Point): string => `${toX(point.x).toFixed(1)} ${toY(point.y).toFixed(1)}`;
  const gridLine = (value: number, path: string): string =>
    `<path d="${path}" stroke="${value === 0 ? INK.axis : INK.grid}" stroke-width="${value === 0 ? 3 : 2}"/>`;
  const centred = (at: number, text: string): number => Math.min(at, WIDTH - 6 - (text.length * CHARACTER_WIDTH) / 2);
  const dot = ({ kind, curves: [first = 0], x: at, y: height }: Mark): string =>
    `<circle cx="${toX(at).toFixed(1)}" cy="${toY(height).toFixed(1)}" r="8" fill="${kind === 'zero' || kind === 'crossing' ? INK.mark : INK.paper}" stroke="${kind === 'crossing' ? INK.paper : COLOURS[first]}" stroke-width="4"/>`;

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="${FONT}" font-size="${TYPE_SIZE}" fill="${INK.text}">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="${INK.paper}"/>`,
    ...shapes,
    ...xTicks.map(
      ({ value, text }) =>
        gridLine(value, `M${toX(value).toFixed(0)} ${top}V${bottom}`) +
        label(text, centred(toX(value), text), bottom + TYPE_SIZE + 10, 'middle'),
    ),
    ...yTicks.map(
      ({ value, text }) =>
        gridLine(value, `M${left} ${toY(value).toFixed(0)}H${right}`) +
        label(text, left - 12, toY(value) + TYPE_SIZE * 0.36, 'end'),
    ),
    `<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="none" stroke="${INK.grid}" stroke-width="2"/>`,
    ...curves.map(({ strokes }, at) => {
      const path = strokes.map((stroke) => pathOf(stroke, y, toPixels)).join('');
      return (
        path &&
        `<path d="${path}" fill="none" stroke="${COLOURS[at]}" stroke-width="5" stroke-linejoin="bevel" stroke-linecap="round"/>`
      );
    }),
    ...marks.filter((mark) => mark.y >= y.from && mark.y <= y.to).map(dot),
    '</svg>',
  ].join('');
}
