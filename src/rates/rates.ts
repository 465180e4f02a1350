// Exchange rates from a Frankfurter version 2 service. The whole table is fetched on first need, once for all users.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { z } from 'zod/v3';
import type { Rates } from '../math/index.js';

const HOUR_MS = 3_600_000;
const FRESH_MS = 6 * HOUR_MS;
const USABLE_MS = 7 * 24 * HOUR_MS;
/** A user waits this long. The request goes on without them, for whoever asks next. */
const PATIENCE_MS = 1200;
const TIMEOUT_MS = 10_000;
const RETRY_MS = 30_000;
const MAX_BYTES = 500_000;

const code = z.string().regex(/^[A-Z]{3}$/);
const tableSchema = z
  .array(z.object({ date: z.string().date(), base: code, quote: code, rate: z.number().positive() }))
  .min(1)
  .max(2000);

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error('the reply is too long');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

export class RateSource {
  private readonly address: string | undefined;
  private readonly log: Logger;
  private last: { rates: Rates; at: number } | undefined;
  private failedAt = Number.NEGATIVE_INFINITY;
  private loading: Promise<void> | undefined;

  /** With no address there are no rates. */
  constructor(address: string | undefined, log: Logger) {
    this.address = address;
    this.log = log;
  }

  private within(age: number): Rates | undefined {
    return this.last && Date.now() - this.last.at < age ? this.last.rates : undefined;
  }

  /** The table, if it needs no fetching. */
  get fresh(): Rates | undefined {
    return this.within(FRESH_MS);
  }

  /** Fetches the table if it is old. While the service is down or slow, the last one serves for a week. */
  async latest(): Promise<Rates | undefined> {
    if (this.address && !this.fresh && Date.now() - this.failedAt > RETRY_MS) {
      this.loading ??= this.load(this.address).finally(() => {
        this.loading = undefined;
      });
      await Promise.race([this.loading, sleep(PATIENCE_MS, undefined, { ref: false })]);
    }
    return this.within(USABLE_MS);
  }

  private async load(address: string): Promise<void> {
    try {
      const response = await fetch(`${address}/rates`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
      const text = await textOf(response);
      if (!response.ok) throw new Error(`status ${response.status}`);
      const rows = tableSchema.parse(JSON.parse(text));
      const base = rows[0]?.base as string;
      if (rows.some((row) => row.base !== base)) throw new Error('the rows have several bases');
      const dates = Object.fromEntries(rows.map(({ quote, date }) => [quote, date]));
      const perBase = Object.fromEntries([...rows.map(({ quote, rate }) => [quote, `${rate}`]), [base, '1']]);
      this.last = { rates: { perBase, dates, source: 'Frankfurter' }, at: Date.now() };
    } catch (error) {
      this.failedAt = Date.now();
      this.log.warn(
        { cause: error instanceof z.ZodError ? 'the reply is no table of rates' : (error as Error).message },
        'Could not fetch exchange rates from RATES_URL',
      );
    }
  }
}
