// Discord's reasons for not letting the bot in, as one line for the operator.
import { DiscordjsErrorCodes, GatewayCloseCodes } from 'discord.js';
import { SettingError } from '../config.js';
import { causeOf } from './api.js';

const refusedToken = (): SettingError =>
  new SettingError(
    'Discord refused DISCORD_TOKEN. Copy a new one from the Bot page of your application in the developer portal.',
  );

export function explainClose(code: number): SettingError {
  if (code === GatewayCloseCodes.AuthenticationFailed) return refusedToken();
  if (code === GatewayCloseCodes.InvalidShard || code === GatewayCloseCodes.ShardingRequired) {
    return new SettingError(
      'Discord refused SHARD_COUNT and SHARD_IDS. Raise the count, or unset both to take the one it recommends.',
    );
  }
  return new SettingError(
    `Discord closed the gateway for good, with code ${code}. Check DISCORD_API_URL, and update the bot.`,
  );
}

export function explainLogin(error: unknown): SettingError {
  const { code, status } = causeOf(error);
  if (code === DiscordjsErrorCodes.TokenInvalid || status === 401) return refusedToken();
  return new SettingError(
    `Cannot reach Discord (${status ?? code}). Check the network, and DISCORD_API_URL if you have set it.`,
  );
}
