// The values of discord.js and undici. An `import` would first scan all that they export, which slows start-up.

import { createRequire } from 'node:module';
import type * as Library from 'discord.js';
import type * as Undici from 'undici';

const require = createRequire(import.meta.url);

export const {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  ButtonStyle,
  Client,
  ComponentType,
  DefaultRestOptions,
  DefaultUserAgent,
  DiscordAPIError,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  HTTPError,
  InteractionContextType,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  Options,
  REST,
  RESTJSONErrorCodes,
  RateLimitError,
  Routes,
  Status,
  TextInputStyle,
} = require('discord.js') as typeof Library;
export const { Agent } = require('undici') as typeof Undici;

export type Agent = Undici.Agent;
export type Client = Library.Client;
export type REST = Library.REST;
export type InteractionType = Library.InteractionType;
export type InteractionResponseType = Library.InteractionResponseType;
