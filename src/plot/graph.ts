// A request to a graph: its picture, and its findings as text.
import type { Context } from '../math/calculate.js';
import { describeDefinition } from '../math/describe.js';
import { attempt, CalcError } from '../math/errors.js';
import { clip } from '../math/format/clip.js';
import { DEFAULT_DIGITS } from '../math/format/number.js';
import { type NumberStyle, PLAIN_STYLE } from '../math/format/style.js';
import { type Formula, readFormula, valueAt } from '../math/formula.js';
import { type Angle, angleName } from '../math/functions/entry.js';
import type { Definition } from '../math/scope.js';
import { print } from '../math/syntax/print.js';
import { tidyCharacters } from '../math/syntax/tidy.js';
import { curveOf, realOf } from './curve.js';
import { findingsOf, MAX_NAME } from './findings.js';
import { findMarks } from './marks.js';
import { rasterise } from './png.js';
import { chooseY, DEFAULT_RANGE } from './ranges.js';
import { type GraphRequest, readFormulas, readRange } from './request.js';
import { scan } from './scan.js';
import { drawSvg } from './svg.js';
import { trace } from './trace.js';
import { HOME, type Range, rangeOf, type View, widthOf } from './view.js';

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

const MAX_DEFINITION = 120;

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
