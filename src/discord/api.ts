// The HTTP calls that answer interactions, with their retries. None of them rejects.
import { setTimeout as sleep } from 'node:timers/promises';
import type { RESTOptions, RequestData } from 'discord.js';
import type { Logger } from 'pino';
import { Callbacks } from './callbacks.js';
import { Connections } from './connections.js';
import { DiscordAPIError, HTTPError, RateLimitError, REST, RESTJSONErrorCodes, Routes } from './library.js';
import { type Body, encoded } from './payload.js';

/**
 * `gone`: the message was deleted. `duplicate`: the interaction has its first answer already.
 * `refused`: Discord will not have this content here, so sending it again is of no use.
 */
export type Delivery = 'done' | 'gone' | 'duplicate' | 'refused' | 'failed';

/** The way to edit a message: an interaction's token, and the message's id if it is a follow-up. */
export interface Address {
  token: string;
  message?: string | undefined;
}

/** Discord waits 3 s for a first answer. */
const CALLBACK_WINDOW_MS = 2900;
const EDIT_TIMEOUT_MS = 10_000;
const FIRST_BACKOFF_MS = 50;
const MAX_BACKOFF_MS = 1000;
/** discord.js keeps a queue for each token that has edited a message. */
const SWEEP_MS = 60_000;

/** Only these: the error's address holds the token, and its body what the user typed. */
export function causeOf(error: unknown): { status?: number; code?: string | number } {
  if (error instanceof DiscordAPIError) return { status: error.status, code: error.code };
  if (error instanceof HTTPError) return { status: error.status };
  if (error instanceof RateLimitError) return { status: 429 };
  const { code, name } = error as { code?: string | number; name?: string };
  return { code: typeof code === 'string' ? code : name };
}

export class Api {
  private readonly callbacks: Callbacks;
  private readonly webhooks: REST;
  private readonly channels: REST;
  private readonly log: Logger;
  private readonly connections = new Connections();
  /** Calls under way. */
  pending = 0;

  constructor(token: string, address: Partial<RESTOptions>, log: Logger) {
    const shared = { ...address, retries: 0, timeout: EDIT_TIMEOUT_MS, handlerSweepInterval: SWEEP_MS };
    this.callbacks = new Callbacks(this.connections, address.api);
    // An interaction's own routes are outside the bot's global rate limit.
    this.webhooks = new REST({ ...shared, globalRequestsPerSecond: Number.POSITIVE_INFINITY });
    this.channels = new REST(shared).setToken(token);
    this.log = log;
  }

  /** `since` is when the interaction came in. */
  callback(id: string, token: string, body: Body, since: number): Promise<Delivery> {
    const route = Routes.interactionCallback(id, token);
    return this.send('callback', since + CALLBACK_WINDOW_MS, () => this.callbacks.post(route, body));
  }

  edit(application: string, { token, message }: Address, body: Body): Promise<Delivery> {
    return this.later('edit', () =>
      this.webhooks.patch(Routes.webhookMessage(application, token, message), this.requestOf(body)),
    );
  }

  deleteOriginal(application: string, token: string): Promise<Delivery> {
    const request = { auth: false, dispatcher: this.connections.agent };
    return this.later('delete', () => this.webhooks.delete(Routes.webhookMessage(application, token), request));
  }

  /** `onSent` learns the new message's id. */
  followUp(application: string, token: string, body: Body, onSent: (id: string) => void): Promise<Delivery> {
    return this.later('follow-up', async () => {
      const sent = await this.webhooks.post(Routes.webhook(application, token), this.requestOf(body));
      onSent((sent as { id: string }).id);
    });
  }

  editInChannel(channel: string, message: string, body: Body): Promise<Delivery> {
    return this.later('channel edit', () =>
      this.channels.patch(Routes.channelMessage(channel, message), this.requestOf(body, true)),
    );
  }

  close(): void {
    this.connections.close();
    for (const rest of [this.webhooks, this.channels]) {
      rest.clearHandlerSweeper();
      rest.clearHashSweeper();
    }
  }

  private requestOf(body: Body, auth = false): RequestData {
    const { content, type } = encoded(body);
    return {
      auth,
      body: content,
      passThroughBody: true,
      headers: { 'Content-Type': type },
      dispatcher: this.connections.agent,
    };
  }

  private later(call: string, request: () => Promise<unknown>): Promise<Delivery> {
    return this.send(call, performance.now() + EDIT_TIMEOUT_MS, request);
  }

  private async send(call: string, deadline: number, request: () => Promise<unknown>): Promise<Delivery> {
    this.pending++;
    try {
      for (let backoff = FIRST_BACKOFF_MS; ; backoff = Math.min(backoff * 2, MAX_BACKOFF_MS)) {
        try {
          await request();
          return 'done';
        } catch (error) {
          const cause = causeOf(error);
          if (cause.code === RESTJSONErrorCodes.UnknownMessage) return 'gone';
          if (cause.code === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged) return 'duplicate';
          const wait = error instanceof RateLimitError ? Math.max(error.retryAfter, backoff) : backoff;
          if (error instanceof DiscordAPIError || performance.now() + wait > deadline) {
            this.log.warn({ call, ...cause }, 'A call to Discord failed');
            return cause.status === 400 || cause.status === 403 ? 'refused' : 'failed';
          }
          await sleep(wait);
        }
      }
    } finally {
      this.pending--;
    }
  }
}
