// The work that may be too much for the main thread. Each job is a pure function of plain data.
import { takeTurn } from '../keypad/turn.js';
import { answerTyped, withMoreDigits } from '../keypad/typed-answer.js';
import { describeStored } from '../math/describe.js';
import type { Problem } from '../math/errors.js';
import { findSum } from '../math/find-sum.js';
import { tabulate } from '../math/tabulate.js';
import type { drawGraph, redrawGraph } from '../plot/graph.js';

/** These are tried on the main thread first. */
export const LIGHT_JOBS = { takeTurn, answerTyped, withMoreDigits, describeStored, findSum, tabulate };

export type Jobs = typeof LIGHT_JOBS & { drawGraph: typeof drawGraph; redrawGraph: typeof redrawGraph };
export type JobName = keyof Jobs;

export interface Job {
  name: JobName;
  args: unknown[];
}

export type Verdict = { result: unknown } | { problem: Problem } | { isLate: true } | { bug: Error };

export const perform = (jobs: Partial<Jobs>, { name, args }: Job): { result: unknown } => ({
  result: (jobs[name] as (...all: unknown[]) => unknown)(...args),
});
