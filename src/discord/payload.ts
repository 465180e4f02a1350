// Messages as the JSON that Discord takes. A keypad's keys are most of each payload and seldom change, so
// components travel as text that can be kept and reused.
import { type InteractionResponseType, MessageFlags, type RawFile } from 'discord.js';

export interface Page {
  /** A JSON array of components. */
  components: string;
  /** If present, they replace the message's files. */
  files?: RawFile[] | undefined;
}

export interface Body {
  json: string;
  files?: RawFile[] | undefined;
}

/** No message ever mentions anyone. */
export function messageBody({ components, files }: Page, isPrivate = false): Body {
  const flags = MessageFlags.IsComponentsV2 | (isPrivate ? MessageFlags.Ephemeral : 0);
  const attachments = files
    ? `,"attachments":${JSON.stringify(files.map(({ name }, id) => ({ id: `${id}`, filename: name })))}`
    : '';
  return { json: `{"flags":${flags},"allowed_mentions":{"parse":[]},"components":${components}${attachments}}`, files };
}

export const callbackBody = (type: InteractionResponseType, data?: Body): Body => ({
  json: data ? `{"type":${type},"data":${data.json}}` : `{"type":${type}}`,
  files: data?.files,
});

export const jsonBody = (data: object): Body => ({ json: JSON.stringify(data) });
