// Runs a job on the main thread if it fits a small budget, and otherwise in the worker.
import { INLINE_BUDGET, withinBudget } from '../math/budget.js';
import { CalcError } from '../math/errors.js';
import { LIMITS } from '../math/limits.js';
import { type Job, type JobName, type Jobs, LIGHT_JOBS, perform } from './jobs.js';
import { Queues } from './queues.js';
import { Thread } from './thread.js';

export interface Requester {
  user: string;
  /** When the interaction came in, by performance.now(). */
  since: number;
  /** A key press must count, so it waits as long as it takes. */
  mustRun?: boolean;
}

const MAX_QUEUED = 32;
const MAX_WAIT_MS = 4000;

const busy = (): CalcError =>
  new CalcError('busy', 'Busy: too much heavy work is waiting', {
    hint: 'Try again in a moment. Everyday sums still work.',
  });

const tooSlow = (): CalcError => new CalcError('limit', `This takes too long: the limit is ${LIMITS.seconds} seconds`);

export class Runner {
  /** Jobs in the worker's queue, the running one included. A user has at most one. */
  queued = 0;
  private readonly thread = new Thread();
  private readonly users = new Queues();
  private readonly shared = new Queues();

  /** Rejects with a CalcError if the job does, takes too long, or cannot start in time. */
  async run<N extends JobName>(
    requester: Requester,
    name: N,
    ...args: Parameters<Jobs[N]>
  ): Promise<ReturnType<Jobs[N]>> {
    const job = { name, args };
    const inline = name in LIGHT_JOBS ? withinBudget(INLINE_BUDGET, () => perform(LIGHT_JOBS, job)) : undefined;
    const result = inline ? inline.result : await this.users.run(requester.user, () => this.enqueue(job, requester));
    return result as ReturnType<Jobs[N]>;
  }

  stop(): Promise<void> {
    return this.thread.stop();
  }

  private async enqueue(job: Job, { since, mustRun }: Requester): Promise<unknown> {
    const isOverdue = (): boolean => !mustRun && performance.now() - since > MAX_WAIT_MS;
    if (isOverdue() || (!mustRun && this.queued >= MAX_QUEUED)) throw busy();
    this.queued++;
    try {
      const verdict = await this.shared.run('worker', () =>
        isOverdue() ? Promise.reject(busy()) : this.thread.run(job),
      );
      if ('result' in verdict) return verdict.result;
      if ('problem' in verdict) throw new CalcError(verdict.problem.code, verdict.problem.message, verdict.problem);
      throw 'bug' in verdict ? verdict.bug : tooSlow();
    } finally {
      this.queued--;
    }
  }
}
