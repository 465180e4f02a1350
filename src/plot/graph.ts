// A request to a graph: its picture, and its findings as text.
import type { Context } from '../math/calculate.js';
import { describeDefinition } from '../math/describe.js';
import { attempt, CalcError } from '../math/errors.js';
import { clip } from '../math/format/clip.js';
import { DEFAULT_DIGITS } from '../math/format/number.js';
import { type NumberStyle, PLAIN_STYLE } from '../math/format/style.js';
import { type Formula, readFormula, readOption, valueAt } from '../math/formula.js';
import { type Angle, angleName } from '../math/functions/entry.js';
import { LIMITS } from '../math/limits.js';
import { compare } from '../math/numbers/arithmetic.js';
import { roughly } from '../math/numbers/refine.js';
import type { Definition } from '../math/scope.js';
import { print } from '../math/syntax/print.js';
import { tidy, tidyCharacters } from '../math/syntax/tidy.js';
import { curveOf, realOf } from './curve.js';
import { findMarks, type Mark } from './marks.js';
import { rasterise } from './png.js';
import { chooseX, chooseY, DEFAULT_RANGE } from './ranges.js';
import { scan } from './scan.js';
import { drawSvg } from './svg.js';
import { trace } from './trace.js';
import { HOME, isDrawable, type Range, rangeOf, type View, widthOf } from './view.js';

export interface GraphRequest {
  expression: string;
  from?: string | undefined;
  to?: string | undefined;
}

/** All that it takes to draw the graph again, whatever has become of the user's data. */
export interface Subject {
  /** In the plain style. */
  formulas: string[];
  definitions: Definition[];
  angle: Angle;
  home: Range;
}

export interface Plot {
  svg: string;
  /** For those who cannot see the picture. */
  description: string;
  readings: string[];
  findings: string[];
  notes: string[];
  subject: Subject;
  view: View;
}

export type Graph = Omit<Plot, 'svg'> & { png: Uint8Array };

const MAX_NAME = 30;
const MAX_DEFINITION = 120;
const HEADINGS: Record<Mark['kind'], [title: string, lead: string]> = {
  zero: ['Zeros', ':'],
  maximum: ['Maxima', ' ≈'],
  minimum: ['Minima', ' ≈'],
  crossing: ['Crossings', ' ≈'],
};

/** A semicolon inside brackets parts arguments. */
function splitFormulas(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (character === ';' && depth <= 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.filter((part) => part.trim() !== '');
}

function readFormulas(expression: string, context: Context): Formula[] {
  const parts = splitFormulas(tidy(expression));
  if (parts.length === 0) throw new CalcError('syntax', 'There is nothing to draw', { hint: 'Try x^2 - 1.' });
  if (parts.length > LIMITS.curves) throw new CalcError('limit', `Too many functions: the limit is ${LIMITS.curves}`);
  const formulas = [
    ...new Map(parts.map((part) => readFormula(part, context)).map((one) => [one.reading, one])).values(),
  ];
  if (formulas.some(({ isRandom }) => isRandom)) throw new CalcError('domain', 'A random value has no graph');
  return formulas;
}

function readRange(request: GraphRequest, formulas: Formula[], context: Context): Range {
  const [first, last] = (['from', 'to'] as const).map((name) => {
    const text = request[name];
    return text === undefined ? undefined : readOption(name, text, context);
  });
  if (first && last && compare(first, last) >= 0)
    throw new CalcError('domain', 'The range is empty: "from" must be less than "to"');
  let [from, to] = [first, last].map((end) => end && roughly(end));
  if (from === undefined || to === undefined) {
    const own = chooseX(formulas.map((formula) => curveOf(formula, DEFAULT_RANGE).at));
    const width = Math.max(widthOf(own), Math.abs(from ?? to ?? 0) / 2);
    from ??= to === undefined || own.from < to - width / 4 ? own.from : to - width;
    to ??= own.to > from + width / 4 ? own.to : from + width;
  }
  if (isDrawable({ from, to })) return { from, to };
  throw new CalcError('limit', 'This range is too wide or too narrow to draw', {
    hint: 'Its ends go up to ±1e300, and must differ within their first 9 digits.',
  });
}

function findingsOf(marks: Mark[], readings: string[], style: NumberStyle): string[] {
  const lines = new Map<string, string[]>();
  const kinds = Object.keys(HEADINGS);
  for (const { kind, curves, text } of marks.toSorted(
    (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || `${a.curves}`.localeCompare(`${b.curves}`),
  )) {
    const [title, lead] = HEADINGS[kind];
    const names = curves.map((at) => clip(readings[at] ?? '', MAX_NAME)).join(' and ');
    const heading = `${title}${readings.length > curves.length ? ` of ${names}` : ''}${lead}`;
    lines.set(heading, [...(lines.get(heading) ?? []), text]);
  }
  return [...lines].map(([heading, texts]) => `${heading} ${texts.join(style.decimal === ',' ? '; ' : ', ')}`);
}

/** Says why, if the first curve has a reason that holds for every x. */
function nothingToDraw([formula]: Formula[], range: Range): CalcError {
  const value = formula && attempt(() => valueAt(formula, realOf(range.from + widthOf(range) * 0.618)));
  const cause = value instanceof CalcError ? `${value.message}.` : 'Its values are too large to draw.';
  return new CalcError('domain', 'There is nothing to draw in this range', { hint: cause });
}

function plot(formulas: Formula[], subject: Subject, view: View, style: NumberStyle, mayBeEmpty: boolean): Plot {
  const x = rangeOf(subject.home, view);
  const curves = formulas.map((formula) => curveOf(formula, x));
  const scans = curves.map(({ at }) => scan(at, x));
  const { marks, isComplete } = findMarks(curves, scans, x, style);
  const heights = chooseY(
    scans,
    marks.filter(({ kind }) => kind === 'crossing').map(({ y }) => y),
  );
  if (!heights && !mayBeEmpty) throw nothingToDraw(formulas, x);
  const y = heights ?? DEFAULT_RANGE;
  const readings = formulas.map(({ tree }) => print(tree, style));
  const drawn = curves.map(({ at }, index) => ({ label: `y = ${readings[index]}`, strokes: trace(at, x, y) }));
  const findings = findingsOf(marks, readings, style);
  const notes = [
    ...drawn
      .filter(({ strokes }) => strokes.length === 0)
      .map(({ label }) => `${clip(label, MAX_NAME)} has no point to draw here`),
    ...(isComplete ? [] : ['There are more such points than are marked: zoom in for them']),
    ...subject.definitions.map(
      (definition) =>
        `where ${clip(describeDefinition(definition, { digits: DEFAULT_DIGITS, style }), MAX_DEFINITION)}`,
    ),
    ...(formulas.some(({ usesAngle }) => usesAngle) ? [angleName(subject.angle)] : []),
  ];
  const [from, to] = [x.from, x.to].map((end) => Number(end.toPrecision(3)));
  const labels = drawn.map(({ label }) => clip(label, MAX_DEFINITION)).join(' and ');
  const description = [`Graph of ${labels}, for x from about ${from} to ${to}`, ...findings].join('. ');
  return {
    svg: drawSvg({ x, y, curves: drawn, marks, decimal: style.decimal }),
    description,
    readings,
    findings,
    notes,
    subject,
    view,
  };
}

export function plotGraph(request: GraphRequest, context: Context): Plot {
  const formulas = readFormulas(request.expression, context);
  const subject: Subject = {
    formulas: formulas.map(({ tree }) => print(tree, PLAIN_STYLE)),
    definitions: [...new Map(formulas.flatMap(({ needs }) => needs).map((need) => [need.name, need])).values()],
    angle: context.angle,
    home: readRange(request, formulas, context),
  };
  return plot(formulas, subject, HOME, context.format.style, false);
}

const withPng = ({ svg, ...rest }: Plot): Graph => ({ ...rest, png: rasterise(svg) });

export const drawGraph = (request: GraphRequest, context: Context): Graph => withPng(plotGraph(request, context));

export function redrawGraph(subject: Subject, view: View, style: NumberStyle): Graph {
  const { formulas, definitions, angle } = subject;
  const context: Context = { format: { digits: DEFAULT_DIGITS, style: PLAIN_STYLE }, angle, stored: { definitions } };
  return withPng(
    plot(
      formulas.map((text) => readFormula(tidyCharacters(text), context)),
      subject,
      view,
      style,
      true,
    ),
  );
}
