// The zeros, turning points and crossings in view, as dots and as text.
import {
  attempt,
  type Budget,
  CalcError,
  isRational,
  type NumberStyle,
  separatorOf,
  ungrouped,
  withinBudget,
} from '../math/index.js';
import { helpfulForm } from '../text/forms.js';
import { asOperand, type Format, show } from '../text/number.js';
import { certifyExtremum, certifyZero, exactZero, type Place, type Resolution } from './certify.js';
import { difference, type Sampler } from './sampler.js';
import { type Extremum, type Point, type Scan, scan } from './scan.js';
import { type Range, widthOf } from './view.js';

export interface Mark extends Point {
  kind: 'zero' | 'maximum' | 'minimum' | 'crossing';
  /** The curve's index, and for a crossing the other's too. */
  curves: number[];
  text: string;
}

const DIGITS = 6;
const MAX_DIGITS = 15;
/** Of each kind on one curve, or one pair. Fewer when there are several curves. */
const MOST_LISTED = 12;
const LEAST_LISTED = 7;
/** Places fewer samples apart than this cannot be told apart in the picture. */
const CROWDED_STEPS = 8;
const MARK_BUDGET: Budget = { cost: 200_000, milliseconds: 500 };
const ALL_MARKS_MS = 700;

/** Close in, neighbouring places differ only in their later digits. */
function formatFor(range: Range, style: NumberStyle): Format {
  const closeness = Math.ceil(Math.log10(Math.max(Math.abs(range.from), Math.abs(range.to)) / widthOf(range)));
  return {
    digits: Math.min(Math.max(DIGITS, closeness + 4), MAX_DIGITS),
    style: ungrouped(style),
  };
}

/** `2`, `√2 ≈ 1.41421`, or `≈0.739085`. */
function zeroText({ x, exactZero: root }: Place, format: Format): string {
  if (!root) return `≈${x}`;
  const shown = show(root, format);
  const form = shown.exact && isRational(root) ? undefined : helpfulForm(root, shown);
  return form ? `${form} ≈ ${shown.text}` : asOperand(shown);
}

class Marker {
  readonly marks: Mark[] = [];
  /** False once a candidate has been left out for want of room or time. */
  isComplete = true;
  private readonly resolution: Resolution;
  private readonly range: Range;
  private readonly most: number;
  private readonly deadline = performance.now() + ALL_MARKS_MS;

  constructor(range: Range, resolution: Resolution, curves: number) {
    this.range = range;
    this.resolution = resolution;
    this.most = Math.max(LEAST_LISTED, Math.floor(MOST_LISTED / curves));
  }

  markCurve(curve: Sampler, found: Scan, index: number): void {
    const addZero = (x: number, place: Place | undefined): void =>
      this.add('zero', [index], { x, y: 0 }, place && zeroText(place, this.resolution.format));
    for (const { x } of this.central(found.crossings.map((x) => ({ x }))))
      addZero(
        x,
        this.checked(() => certifyZero(curve, x, this.resolution)),
      );
    for (const x of this.possibleEndZeros(found))
      addZero(
        x,
        this.checked(() => exactZero(curve, x, this.resolution)),
      );
    for (const extremum of this.central(found.extrema)) {
      const place = this.checked(() => certifyExtremum(curve, extremum, this.resolution));
      this.add(extremum.side > 0 ? 'maximum' : 'minimum', [index], extremum, place && this.pair(place));
      if (place?.isOnAxis) addZero(extremum.x, place);
    }
  }

  markCrossings(first: Sampler, second: Sampler, curves: number[]): void {
    const gap = difference(first, second);
    const found = scan(gap.at, this.range);
    const addAt = (x: number, certify: typeof certifyZero): void => {
      const place = this.checked(() => certify(gap, x, this.resolution, first));
      this.add('crossing', curves, { x, y: first.at(x) }, place && this.pair(place));
    };
    const isTouch = ({ x, y }: Extremum): boolean => Math.abs(y) <= Math.abs(gap.at(x + found.step)) * 1e-6;
    for (const { x } of this.central(found.crossings.map((x) => ({ x })))) addAt(x, certifyZero);
    for (const x of [
      ...this.central(found.extrema.filter(isTouch)).map((extremum) => extremum.x),
      ...this.possibleEndZeros(found),
    ])
      addAt(x, exactZero);
  }

  /** At a jump, or an end of the domain or of the view, a zero has no change of sign to give it away. */
  private possibleEndZeros({ samples, edges, jumps, step }: Scan): number[] {
    const sizeNear = (x: number): number =>
      Math.max(
        ...samples
          .filter((point) => Math.abs(point.x - x) <= 2 * step && Number.isFinite(point.y))
          .map(({ y }) => Math.abs(y)),
      );
    const ends = [...samples.slice(0, 1), ...samples.slice(-1), ...this.central(edges), ...this.central(jumps)];
    return ends.filter(({ x, y }) => Math.abs(y) < sizeNear(x) / 1000).map(({ x }) => x);
  }

  private pair({ x, y }: Place): string {
    return `(${x}${separatorOf(this.resolution.format.style)}${y})`;
  }

  /** Of too many, those nearest the centre that stand clear of their neighbours. */
  private central<T extends { x: number }>(candidates: T[]): T[] {
    const centre = this.range.from + widthOf(this.range) / 2;
    if (candidates.length <= this.most) return candidates;
    this.isComplete = false;
    const rank = ({ x }: T, at: number): number => {
      const isCrowded = [candidates[at - 1], candidates[at + 1]].some(
        (other) => other && Math.abs(other.x - x) < CROWDED_STEPS * this.resolution.step,
      );
      return isCrowded ? widthOf(this.range) * 2 - Math.abs(x - centre) : Math.abs(x - centre);
    };
    return candidates
      .map((candidate, at) => ({ candidate, rank: rank(candidate, at) }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, this.most)
      .map(({ candidate }) => candidate);
  }

  private checked(certify: () => Place | undefined): Place | undefined {
    const outcome =
      performance.now() < this.deadline ? withinBudget(MARK_BUDGET, () => ({ place: attempt(certify) })) : undefined;
    if (!outcome) this.isComplete = false;
    return outcome?.place instanceof CalcError ? undefined : outcome?.place;
  }

  private add(kind: Mark['kind'], curves: number[], { x, y }: Point, text: string | undefined): void {
    const isKnown = this.marks.some(
      (mark) => mark.kind === kind && mark.text === text && `${mark.curves}` === `${curves}`,
    );
    if (text && !isKnown) this.marks.push({ kind, curves, x, y, text });
  }
}

/** `scans` are those of `curves`, over `range`. */
export function findMarks(
  curves: Sampler[],
  scans: Scan[],
  range: Range,
  style: NumberStyle,
): { marks: Mark[]; isComplete: boolean } {
  const marker = new Marker(range, { format: formatFor(range, style), step: scans[0]?.step ?? 0 }, curves.length);
  for (const [at, curve] of curves.entries()) marker.markCurve(curve, scans[at] as Scan, at);
  for (const [at, first] of curves.entries()) {
    for (const [later, second] of curves.entries()) if (later > at) marker.markCrossings(first, second, [at, later]);
  }
  return { marks: marker.marks.sort((a, b) => a.x - b.x), isComplete: marker.isComplete };
}
