// A request to a graph: its picture, and its findings as text.
import type { Context } from '../calculator/context.js';
import { describeDefinition } from '../calculator/describe.js';
import { type Formula, formulaOf } from '../calculator/formula.js';
import {
  type Angle,
  attempt,
  CalcError,
  type Definition,
  decodeTree,
  encodeTree,
  message,
  type NumberStyle,
  PLAIN_STYLE,
  print,
  readable,
  Scope,
} from '../math/index.js';
import { clip } from '../text/clip.js';
import { angleName } from '../text/functions.js';
import { DEFAULT_DIGITS } from '../text/number.js';
import { listOf, say } from '../text/say.js';
import { curveOf } from './curves/kinds.js';
import { findingsOf, MAX_NAME } from './findings.js';
import { findMarks } from './marks.js';
import { rasterise } from './png.js';
import { chooseY, DEFAULT_RANGE } from './ranges.js';
import { type GraphRequest, readFormulas, readRange } from './request.js';
import { realOf } from './sampler.js';
import { drawSvg } from './svg.js';
import { HOME, type Range, rangeOf, type View, widthOf } from './view.js';

/** All that it takes to draw the graph again, whatever has become of the user's data. */
export interface GraphSpec {
  /** Encoded trees. */
  formulas: string[];
  definitions: Definition[];
  angle: Angle;
  home: Range;
}

export interface Plot {
  svg: string;
  /** For those who cannot see the picture. */
  description: string;
  labels: string[];
  findings: string[];
  notes: string[];
  spec: GraphSpec;
  view: View;
}

export type Graph = Omit<Plot, 'svg'> & { png: Uint8Array };

const MAX_DEFINITION = 120;

/** Says why, if the first curve has a reason that holds for every x. */
function nothingToDraw([formula]: Formula[], range: Range): CalcError {
  const value = formula && attempt(() => formula.valueAt(realOf(range.from + widthOf(range) * 0.618)));
  const cause =
    value instanceof CalcError ? message('graph.cause', { reason: value.reason }) : message('graph.tooLarge');
  return new CalcError('domain', message('graph.thereNothingDrawRange'), { hint: cause });
}

function plot(formulas: Formula[], spec: GraphSpec, view: View, style: NumberStyle, mayBeEmpty: boolean): Plot {
  const x = rangeOf(spec.home, view);
  const curves = formulas.map(curveOf);
  const sampled = curves.map((curve) => curve.within(x));
  const functions = sampled.flatMap(({ asFunction }) => asFunction ?? []);
  const scans = functions.map((one) => one.scan);
  const { marks, isComplete } = findMarks(
    functions.map(({ sampler }) => sampler),
    scans,
    x,
    style,
  );
  const heights = chooseY(
    scans,
    marks.filter(({ kind }) => kind === 'crossing').map(({ y }) => y),
  );
  if (!heights && !mayBeEmpty) throw nothingToDraw(formulas, x);
  const y = heights ?? DEFAULT_RANGE;
  const expressions = formulas.map(({ tree }) => print(tree, style));
  const labels = curves.map((curve) => curve.label(style));
  const drawn = sampled.map((one, at) => ({ label: labels[at] ?? '', strokes: one.strokes(y) }));
  const findings = findingsOf(marks, expressions, style);
  const notes = [
    ...drawn
      .filter(({ strokes }) => strokes.length === 0)
      .map(({ label }) => say('graph.noPoint', { label: clip(label, MAX_NAME) })),
    ...(isComplete ? [] : [say('graph.moreMarks')]),
    ...spec.definitions.map((definition) =>
      say('graph.where', {
        definition: clip(describeDefinition(definition, { digits: DEFAULT_DIGITS, style }), MAX_DEFINITION),
      }),
    ),
    ...(formulas.some(({ usesAngle }) => usesAngle) ? [angleName(spec.angle)] : []),
  ];
  const [from, to] = [x.from, x.to].map((end) => Number(end.toPrecision(3)));
  const curvesText = listOf(labels.map((label) => clip(label, MAX_DEFINITION)));
  const description = [
    say('graph.description', { curves: curvesText, from: `${from}`, to: `${to}` }),
    ...findings,
  ].join('. ');
  return {
    svg: drawSvg({ x, y, curves: drawn, marks, decimal: style.decimal }),
    description,
    labels,
    findings,
    notes,
    spec,
    view,
  };
}

export function plotGraph(request: GraphRequest, context: Context): Plot {
  const formulas = readFormulas(request.expression, context);
  const spec: GraphSpec = {
    formulas: formulas.map(({ tree }) => encodeTree(tree)),
    definitions: [...new Map(formulas.flatMap(({ needs }) => needs).map((need) => [need.name, need])).values()],
    angle: context.angle,
    home: readRange(request, formulas, context),
  };
  return plot(formulas, spec, HOME, context.format.style, false);
}

const withPng = ({ svg, ...rest }: Plot): Graph => ({ ...rest, png: rasterise(svg) });

export const drawGraph = (request: GraphRequest, context: Context): Graph => withPng(plotGraph(request, context));

export function redrawGraph(spec: GraphSpec, view: View, style: NumberStyle): Graph {
  const { formulas, definitions, angle } = spec;
  const context: Context = {
    world: { now: 0 },
    format: { digits: DEFAULT_DIGITS, style: PLAIN_STYLE },
    angle,
    stored: { definitions },
  };
  return withPng(
    plot(
      formulas.map((text) =>
        formulaOf(
          readable(() => decodeTree(text)),
          new Scope(context.stored),
          context,
        ),
      ),
      spec,
      view,
      style,
      true,
    ),
  );
}
