// The values of discord.js. An `import` of it would first scan all that it exports, which is a fifteenth of start-up.

import { createRequire } from 'node:module';
import type * as Library from 'discord.js';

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
} = createRequire(import.meta.url)('discord.js') as typeof Library;

export type Client = Library.Client;
export type REST = Library.REST;
export type InteractionType = Library.InteractionType;
export type InteractionResponseType = Library.InteractionResponseType;
