// One interaction's answer. The answer itself is the first response, unless it has had to wait and was deferred.
import {
  type APIApplicationCommandOptionChoice,
  type APIInteraction,
  type APIModalInteractionResponseCallbackData,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
} from 'discord.js';
import type { Api, Delivery } from './api.js';
import { type Body, callbackBody, jsonBody, messageBody, type Page } from './payload.js';

/** Half of Discord's 3 s, which leaves the other half for the network. */
const DEFER_AFTER_MS = 1500;

const { ChannelMessageWithSource, DeferredChannelMessageWithSource, DeferredMessageUpdate, UpdateMessage } =
  InteractionResponseType;

export class Responder {
  readonly since = performance.now();
  /** What a deferral promises. A reply's privacy cannot change after it. */
  intent: 'update' | 'public' | 'private';
  private readonly api: Api;
  private readonly interaction: APIInteraction;
  private readonly onAnswered: (isDelivered: boolean, isDeferred: boolean) => void;
  private readonly timer: NodeJS.Timeout | undefined;
  private first: { type: InteractionResponseType; delivery: Promise<Delivery> } | undefined;
  private isDeferred = false;

  constructor(api: Api, interaction: APIInteraction, onAnswered: (isDelivered: boolean, isDeferred: boolean) => void) {
    this.api = api;
    this.interaction = interaction;
    this.onAnswered = onAnswered;
    this.intent = interaction.message ? 'update' : 'private';
    const canDefer = interaction.type !== InteractionType.ApplicationCommandAutocomplete;
    this.timer = canDefer ? setTimeout(() => this.defer(), DEFER_AFTER_MS) : undefined;
  }

  get token(): string {
    return this.interaction.token;
  }

  get isAcknowledged(): boolean {
    return this.first?.type === DeferredMessageUpdate;
  }

  /** Answers a press without changing anything, unless it has been answered. */
  acknowledge(): void {
    if (!this.first) void this.answer(DeferredMessageUpdate);
  }

  /** Replaces the message that was pressed. */
  update(page: Page): Promise<Delivery> {
    const body = messageBody(page);
    return this.first ? this.afterFirst('editOriginal', body) : this.answer(UpdateMessage, body);
  }

  /** Sends a new message. */
  reply(page: Page, isPrivate = this.intent !== 'public'): Promise<Delivery> {
    if (!this.first) return this.answer(ChannelMessageWithSource, messageBody(page, isPrivate));
    return this.first.type === DeferredChannelMessageWithSource
      ? this.afterFirst('editOriginal', messageBody(page))
      : this.afterFirst('followUp', messageBody(page, isPrivate));
  }

  /** A form can only be a first answer, so the caller must not have waited long. */
  async showForm(form: APIModalInteractionResponseCallbackData): Promise<void> {
    if (!this.first) await this.answer(InteractionResponseType.Modal, jsonBody(form));
  }

  async suggest(choices: APIApplicationCommandOptionChoice[]): Promise<void> {
    if (!this.first)
      await this.answer(InteractionResponseType.ApplicationCommandAutocompleteResult, jsonBody({ choices }));
  }

  private defer(): void {
    this.isDeferred = true;
    if (this.intent === 'update') this.acknowledge();
    else
      void this.answer(
        DeferredChannelMessageWithSource,
        jsonBody({ flags: this.intent === 'private' ? MessageFlags.Ephemeral : 0 }),
      );
  }

  private async answer(type: InteractionResponseType, data?: Body): Promise<Delivery> {
    clearTimeout(this.timer);
    const { id, token } = this.interaction;
    this.first = { type, delivery: this.api.callback(id, token, callbackBody(type, data), this.since) };
    const delivery = await this.first.delivery;
    this.onAnswered(delivery !== 'failed', this.isDeferred);
    return delivery;
  }

  private async afterFirst(call: 'editOriginal' | 'followUp', body: Body): Promise<Delivery> {
    const first = await this.first?.delivery;
    if (first === 'failed' || first === 'gone') return first;
    return this.api[call](this.interaction.application_id, this.token, body);
  }
}
