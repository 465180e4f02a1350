// The worker thread's side: one job at a time, each with a deadline.
import { parentPort } from 'node:worker_threads';
import { withinBudget } from '../math/budget.js';
import { CalcError } from '../math/errors.js';
import { LIMITS } from '../math/limits.js';
import { loadEngine } from '../math/numbers/gmp.js';
import { drawGraph, redrawGraph } from '../plot/graph.js';
import { type Job, type Jobs, LIGHT_JOBS, perform, type Verdict } from './jobs.js';

const JOBS: Jobs = { ...LIGHT_JOBS, drawGraph, redrawGraph };
/** A little short of the limit: stopping by itself spares the thread from being replaced. */
const BUDGET = { cost: Number.POSITIVE_INFINITY, milliseconds: LIMITS.seconds * 1000 - 200 };

function verdictOn(job: Job): Verdict {
  try {
    return withinBudget(BUDGET, () => perform(JOBS, job)) ?? { isLate: true };
  } catch (error) {
    return error instanceof CalcError ? { problem: error.toProblem() } : { bug: error as Error };
  }
}

await loadEngine();
parentPort?.on('message', (job: Job) => parentPort?.postMessage(verdictOn(job)));
parentPort?.postMessage('ready');
