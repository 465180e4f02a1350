// One connection that fails fast. After a command hangs, nothing more is sent until a new connection has answered.
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@redis/client';
import type { Logger } from 'pino';
import { StoreUnavailable } from './store.js';

const COMMAND_TIMEOUT_MS = 500;
const CONNECT_TIMEOUT_MS = 2000;
const RETRY_MS = 500;
/** Finds a silent connection while no user is waiting on it. */
const PING_MS = 2000;

class Timeout extends Error {
  readonly code = 'TIMEOUT';
}

function withTimeout<T>(work: Promise<T>, milliseconds: number): Promise<T> {
  return new Promise((resolve, reject) => {
    // The extra turn lets a reply that came in during a long pause of this process be read first.
    const timer = setTimeout(() => setImmediate(() => reject(new Timeout())), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Such as ECONNREFUSED or WRONGPASS. The rest of a message could hold the address's password. */
function causeOf(error: unknown): string {
  const { code, message } = error as { code?: string; message?: string };
  return code ?? /^[A-Z]{3,}\b/.exec(message ?? '')?.[0] ?? 'CLOSED';
}

const newClient = (url: string) =>
  createClient({ url, disableOfflineQueue: true, socket: { reconnectStrategy: false } });

export class RedisConnection {
  private readonly url: string;
  private readonly log: Logger;
  private readonly closing = new AbortController();
  private client: ReturnType<typeof newClient> | undefined;
  private state: 'new' | 'up' | 'down' = 'new';
  private lastRefusal = '';

  constructor(url: string, log: Logger) {
    this.url = url;
    this.log = log;
  }

  get isUp(): boolean {
    return this.state === 'up';
  }

  /** Resolves after the first attempt, whatever came of it, and goes on watching. */
  async open(): Promise<void> {
    await this.check();
    void this.watch();
  }

  async send(command: string[]): Promise<unknown> {
    const { client } = this;
    if (!client || !this.isUp) throw new StoreUnavailable();
    try {
      return await withTimeout(client.sendCommand(command), COMMAND_TIMEOUT_MS);
    } catch (error) {
      const cause = causeOf(error);
      if (error instanceof Timeout || !client.isReady) this.drop(client, error);
      else if (cause !== this.lastRefusal) this.log.warn({ cause }, 'Redis refused a command');
      this.lastRefusal = cause;
      throw new StoreUnavailable();
    }
  }

  close(): void {
    this.closing.abort();
    this.state = 'down';
    if (this.client?.isOpen) this.client.destroy();
  }

  private async watch(): Promise<void> {
    const { signal } = this.closing;
    for (let idle = 0; !signal.aborted; idle += RETRY_MS) {
      if (!this.isUp || idle >= PING_MS) {
        idle = 0;
        await this.check();
      }
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async check(): Promise<void> {
    const client = this.client ?? newClient(this.url).on('error', (error) => this.drop(client, error));
    this.client = client;
    try {
      if (!client.isOpen) await withTimeout(client.connect(), CONNECT_TIMEOUT_MS);
      await withTimeout(client.ping(), COMMAND_TIMEOUT_MS);
      if (this.closing.signal.aborted) return;
      if (!this.isUp) this.log.info('Connected to Redis');
      this.state = 'up';
    } catch (error) {
      this.drop(client, error);
    }
  }

  private drop(client: ReturnType<typeof newClient>, error: unknown): void {
    if (client !== this.client) return;
    if (this.state !== 'down') {
      this.log.warn(
        { cause: causeOf(error) },
        'Redis is unavailable: check REDIS_URL and the server. Sums go on without saved data',
      );
    }
    this.state = 'down';
    this.client = undefined;
    if (client.isOpen) client.destroy();
  }
}
