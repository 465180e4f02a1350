// A user's data as the JSON that Redis holds. A change of shape needs a new version, and a migration from this one.
import { z } from 'zod';
import { MODES } from '../keypad/state.js';
import { settingsSchema } from './settings.js';
import { StoreUnavailable } from './store.js';
import type { UserData } from './user-data.js';

const VERSION = 1;

const value = z.string().regex(/^[-\w/,~@^*]+$/);

export const definitionSchema = z.union([
  z.strictObject({ name: z.string(), value }),
  z.strictObject({ name: z.string(), parameters: z.array(z.string()), body: z.string() }),
]);

/** Strict, since writing back a record with a field that this release does not know would lose that field. */
const recordSchema = z.strictObject({
  version: z.literal(VERSION),
  settings: settingsSchema,
  mode: z.enum(MODES),
  memory: value.optional(),
  ans: value.optional(),
  definitions: z.array(definitionSchema),
  history: z.array(z.strictObject({ expression: z.string(), line: z.string(), value })),
});

export const writeRecord = (data: UserData): string => JSON.stringify({ version: VERSION, ...data });

export function readRecord(text: string): UserData {
  try {
    const { version: _, ...data } = recordSchema.parse(JSON.parse(text));
    return data;
  } catch {
    throw new StoreUnavailable();
  }
}
