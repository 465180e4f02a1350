// Connects to Discord, registers the commands, and stops cleanly.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type APIInteraction, Client, Events, GatewayDispatchEvents, Options, Routes, Status } from 'discord.js';
import type { Logger } from 'pino';
import { type DiscordConfig, SettingError } from '../config.js';
import type { Sessions } from '../sessions/sessions.js';
import { Queues } from '../work/queues.js';
import type { Runner } from '../work/runner.js';
import { Api, causeOf } from './api.js';
import { logBug } from './bugs.js';
import { commandsFor } from './commands.js';
import { EditIds } from './edit-ids.js';
import { Guests } from './guests.js';
import { Lanes } from './lanes.js';
import { explainClose, explainLogin } from './refusals.js';
import { type Observer, Router } from './router.js';

export interface BotParts {
  sessions: Sessions;
  runner: Runner;
  log: Logger;
  observe?: Observer | undefined;
}

const DRAIN_MS = 8000;
const SWEEP_MS = 60_000;

/**
 * discord.js turns each interaction and its message's 40 components into objects, which nothing here reads, at a tenth
 * of a press's cost. It has no public switch for that. If its inner workings change, this only stops saving time.
 */
function skipInteractionObjects(client: Client): void {
  const action = (client as unknown as { actions?: { InteractionCreate?: { handle(): void } } }).actions
    ?.InteractionCreate;
  if (action) action.handle = () => undefined;
}

export class Bot {
  /** Resolves if Discord ends the connection for a reason that reconnecting cannot mend. */
  readonly refusal: Promise<SettingError>;
  private readonly config: DiscordConfig;
  private readonly log: Logger;
  private readonly client: Client;
  private readonly api: Api;
  private readonly lanes: Lanes;
  private readonly router: Router;
  private readonly sweeper: NodeJS.Timeout;
  private application = '';

  constructor(config: DiscordConfig, { sessions, runner, log, observe }: BotParts) {
    const address = config.apiUrl ? { api: config.apiUrl } : {};
    this.config = config;
    this.log = log;
    // Interactions come without any intent, and carry all that is needed, so nothing is cached.
    this.client = new Client({
      intents: [],
      rest: address,
      ...(config.shards ? { shards: config.shards.ids, shardCount: config.shards.count } : { shards: 'auto' }),
      makeCache: Options.cacheWithLimits({
        MessageManager: 0,
        UserManager: 0,
        GuildMemberManager: 0,
        EntitlementManager: 0,
      }),
    });
    skipInteractionObjects(this.client);
    this.api = new Api(config.token, address, log);
    this.lanes = new Lanes(this.api, () => this.application);
    const guests = new Guests();
    this.router = new Router(
      { sessions, runner, lanes: this.lanes, guests, editIds: new EditIds(config.token), turns: new Queues() },
      this.api,
      log,
      observe,
    );
    this.sweeper = setInterval(() => {
      this.lanes.sweep();
      guests.sweep();
    }, SWEEP_MS).unref();

    // The raw event, since discord.js holds its own back until every shard is ready.
    this.client.ws.on(GatewayDispatchEvents.InteractionCreate, (interaction: APIInteraction) => {
      this.application = interaction.application_id;
      void this.router.handle(interaction);
    });
    this.client.on(Events.Error, (error) => logBug(log, error, 'gateway'));
    this.client.on(Events.ShardError, (error, shard) => log.warn({ shard, ...causeOf(error) }, 'The gateway failed'));
    this.client.on(Events.ShardResume, (shard) => log.info({ shard }, 'The gateway resumed'));
    this.refusal = new Promise((resolve) =>
      this.client.once(Events.ShardDisconnect, ({ code }) => resolve(explainClose(code))),
    );
  }

  /** Resolves with the application's id. Rejects with a SettingError. */
  async start(): Promise<string> {
    const connect = async (): Promise<undefined> => {
      const ready = once(this.client, Events.ClientReady);
      await Promise.all([ready, this.client.login(this.config.token)]);
    };
    const failure = await Promise.race([this.refusal, connect().catch(explainLogin)]);
    if (failure) throw failure;
    this.application = this.client.application?.id ?? '';
    if (this.config.shards?.ids.includes(0) ?? true) await this.register();
    return this.application;
  }

  isConnected(): boolean {
    const { shards } = this.client.ws;
    return shards.size > 0 && shards.every(({ status }) => status === Status.Ready);
  }

  /** Takes no more interactions, and finishes the answers under way. */
  async stop(): Promise<void> {
    const deadline = performance.now() + DRAIN_MS;
    const isBusy = (): boolean => this.router.pending + this.lanes.size + this.api.pending > 0;
    clearInterval(this.sweeper);
    await Promise.race([this.client.destroy(), sleep(1000, undefined, { ref: false })]);
    while (isBusy() && performance.now() < deadline) await sleep(10);
    this.api.close();
  }

  private async register(): Promise<void> {
    const { guildId } = this.config;
    const route = guildId
      ? Routes.applicationGuildCommands(this.application, guildId)
      : Routes.applicationCommands(this.application);
    try {
      await this.client.rest.put(route, { body: commandsFor(!guildId) });
    } catch (error) {
      const cause = causeOf(error);
      if (guildId && (cause.status === 403 || cause.status === 404)) {
        throw new SettingError(
          `Discord refused DISCORD_GUILD_ID. Check the id, and add the bot to that server: ${inviteLinks(this.application).server}`,
        );
      }
      // Commands registered by an earlier run still work.
      this.log.error(cause, 'The commands could not be registered. A restart tries again');
    }
  }
}

export function inviteLinks(application: string): { server: string; account: string } {
  const base = `https://discord.com/oauth2/authorize?client_id=${application}`;
  return {
    server: `${base}&integration_type=0&scope=bot+applications.commands&permissions=0`,
    account: `${base}&integration_type=1&scope=applications.commands`,
  };
}
