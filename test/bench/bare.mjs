// The baseline: a discord.js client that answers every interaction with one fixed message.
import { Client, Events, Options, Routes } from 'discord.js';

const { DISCORD_TOKEN, DISCORD_API_URL, FIXED_MESSAGE } = process.env;
const data = JSON.parse(FIXED_MESSAGE);
const makeCache = Options.cacheWithLimits({ MessageManager: 0, UserManager: 0 });
const client = new Client({ intents: [], makeCache, rest: { api: DISCORD_API_URL } });

client.on(Events.InteractionCreate, async (interaction) => {
  const body = { type: interaction.isCommand() ? 4 : 7, data };
  await client.rest.post(Routes.interactionCallback(interaction.id, interaction.token), { body, auth: false });
});
client.once(Events.ClientReady, () => console.log('running'));
await client.login(DISCORD_TOKEN);
