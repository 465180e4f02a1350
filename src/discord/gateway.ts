// The connection to Discord's gateway, over which interactions arrive.

import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { APIInteraction } from 'discord.js';
import type { Logger } from 'pino';
import type { DiscordConfig, SettingError } from '../config.js';
import { causeOf } from './api.js';
import { logBug } from './bugs.js';
import { Client, Events, GatewayDispatchEvents, Options, Status } from './library.js';
import { explainClose } from './refusals.js';

const REMIND_MS = 10_000;

/**
 * discord.js turns each interaction and its message's components into objects, which nothing here reads, at a tenth
 * of a press's cost. It has no public switch for that. If its inner workings change, this only stops saving time.
 */
function skipInteractionObjects(client: Client): void {
  const action = (client as unknown as { actions?: { InteractionCreate?: { handle(): void } } }).actions
    ?.InteractionCreate;
  if (action) action.handle = () => undefined;
}

export class GatewayConnection {
  /** Resolves if Discord ends the connection for a reason that reconnecting cannot mend. */
  readonly refusal: Promise<SettingError>;
  private refuse: (error: SettingError) => void = () => undefined;
  private readonly config: DiscordConfig;
  private readonly log: Logger;
  private readonly onInteraction: (interaction: APIInteraction) => void;
  /** The shards that are reconnecting, each with the timer that says so again. */
  private readonly reminders = new Map<number, NodeJS.Timeout>();
  private client: Client | undefined;

  constructor(config: DiscordConfig, log: Logger, onInteraction: (interaction: APIInteraction) => void) {
    this.config = config;
    this.log = log;
    this.onInteraction = onInteraction;
    this.refusal = new Promise((resolve) => {
      this.refuse = resolve;
    });
  }

  /** A client whose login has failed cannot be used again, so each attempt has a new one. */
  async open(): Promise<void> {
    const client = this.newClient();
    this.client = client;
    const connected = Promise.all([once(client, Events.ClientReady), client.login(this.config.token)]);
    const failure = await Promise.race([this.refusal, connected.then(() => undefined)]);
    if (failure) throw failure;
  }

  isConnected(): boolean {
    const shards = this.client?.ws.shards;
    return shards !== undefined && shards.size > 0 && shards.every(({ status }) => status === Status.Ready);
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    for (const timer of this.reminders.values()) clearInterval(timer);
    await Promise.race([client?.destroy(), sleep(1000, undefined, { ref: false })]);
  }

  private newClient(): Client {
    const { apiUrl, shards } = this.config;
    // Interactions come without any intent, and carry all that is needed, so nothing is cached.
    const client = new Client({
      intents: [],
      rest: apiUrl ? { api: apiUrl } : {},
      ...(shards ? { shards: shards.ids, shardCount: shards.count } : { shards: 'auto' }),
      makeCache: Options.cacheWithLimits({
        MessageManager: 0,
        UserManager: 0,
        GuildMemberManager: 0,
        EntitlementManager: 0,
      }),
    });
    skipInteractionObjects(client);
    // The raw event, since discord.js holds its own back until every shard is ready.
    client.ws.on(GatewayDispatchEvents.InteractionCreate, this.onInteraction);
    client.on(Events.Error, (error) => logBug(this.log, error, 'gateway'));
    client.on(
      Events.ShardError,
      (error, shard) => client.isReady() && this.log.warn({ shard, ...causeOf(error) }, 'The gateway failed'),
    );
    client.on(
      Events.ShardReconnecting,
      (shard) => client === this.client && client.isReady() && this.reconnecting(shard),
    );
    client.on(Events.ShardResume, (shard) => this.reconnected(shard));
    client.on(Events.ShardReady, (shard) => this.reconnected(shard));
    client.once(Events.ShardDisconnect, ({ code }) => this.refuse(explainClose(code)));
    return client;
  }

  private reconnecting(shard: number): void {
    if (this.reminders.has(shard)) return;
    const since = performance.now();
    this.log.info({ shard }, 'The gateway dropped. Reconnecting');
    const remind = (): void =>
      this.log.warn(
        { shard, seconds: Math.round((performance.now() - since) / 1000) },
        'Still reconnecting to the gateway. Commands and presses fail meanwhile',
      );
    this.reminders.set(shard, setInterval(remind, REMIND_MS).unref());
  }

  private reconnected(shard: number): void {
    clearInterval(this.reminders.get(shard));
    if (this.reminders.delete(shard)) this.log.info({ shard }, 'The gateway is back');
  }
}
