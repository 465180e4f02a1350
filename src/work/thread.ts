// The main thread's handle on the worker, which starts on first use and is replaced if it overruns.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LIMITS } from '../math/index.js';
import type { Job, JobResult } from './jobs.js';

/** Through the package's root, so that it is found from the TypeScript sources too. */
const SCRIPT = new URL('../../dist/work/worker.js', import.meta.url);
const MAX_HEAP_MEGABYTES = 128;

export class Thread {
  private worker: Worker | undefined;

  /** One call at a time. */
  async run(job: Job): Promise<JobResult> {
    try {
      const worker = this.worker ?? (await this.start());
      // Loading is no part of a job's time.
      if (job.name === 'drawFormula') {
        worker.postMessage('load typesetter');
        await once(worker, 'message');
      }
      worker.postMessage(job);
      const [outcome] = await once(worker, 'message', { signal: AbortSignal.timeout(LIMITS.seconds * 1000) });
      return outcome as JobResult;
    } catch (error) {
      void this.stop();
      const { code } = error as { code?: string };
      return code === 'ABORT_ERR' || code === 'ERR_WORKER_OUT_OF_MEMORY' ? { isLate: true } : { bug: error as Error };
    }
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async start(): Promise<Worker> {
    const worker = new Worker(SCRIPT, { resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES }, execArgv: [] });
    this.worker = worker;
    // A failure between jobs has nobody to tell. The next job starts a new thread.
    worker.on('error', () => {
      if (this.worker === worker) this.worker = undefined;
    });
    await once(worker, 'message');
    return worker;
  }
}
