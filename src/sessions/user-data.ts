// What is saved about a user, and how it changes. Values are held in their stored form, as text.

import type { Changes, HistoryEntry } from '../calculator/changes.js';
import type { Mode, UserContext } from '../calculator/context.js';
import { type Definition, sizeOfDefinition, withDefinition } from '../math/index.js';
import { detached } from '../text/clip.js';
import { formatOf, languageOf, type Settings } from './settings.js';

export interface UserData {
  settings: Settings;
  mode: Mode;
  memory?: string | undefined;
  ans?: string | undefined;
  definitions: Definition[];
  /** Newest first. */
  history: HistoryEntry[];
}

const MAX_HISTORY = 50;

export const NEW_USER: UserData = { settings: {}, mode: 'standard', definitions: [], history: [] };

/** What is kept must hold no slice of the input, or it would take more memory than it is charged. */
const copyOf = <T>(data: T): T => JSON.parse(JSON.stringify(data));

/** Returns `data` itself if nothing changes, which spares the store a write. */
export function applyChanges(data: UserData, changes: Changes | undefined): UserData {
  if (!changes) return data;
  const { memory = data.memory, ans = data.ans, mode = data.mode, angle, entry, defines = [] } = changes;
  if (memory === data.memory && ans === data.ans && mode === data.mode && !angle && !entry && defines.length === 0)
    return data;
  return {
    ...data,
    settings: angle ? { ...data.settings, angle } : data.settings,
    mode,
    memory: memory === null ? undefined : memory && detached(memory),
    ans: ans && detached(ans),
    definitions: defines.map(copyOf).reduce(withDefinition, data.definitions),
    history: entry ? [copyOf(entry), ...data.history.slice(0, MAX_HISTORY - 1)] : data.history,
  };
}

export function contextOf(data: UserData, locale: string): UserContext {
  const { settings, memory } = data;
  return {
    format: formatOf(settings, locale),
    angle: settings.angle ?? 'radians',
    isAngleChosen: settings.angle !== undefined,
    stored: { ans: data.ans, definitions: data.definitions },
    language: languageOf(settings, locale),
    world: { now: Date.now(), zone: settings.timezone },
    memory,
  };
}

/** While the store is away, the settings as last seen still serve. Values that may since have changed do not. */
export function contextWithoutStore(lastSeen: UserData | undefined, locale: string): UserContext {
  const context = contextOf(lastSeen ?? NEW_USER, locale);
  return { ...context, isAngleChosen: false, stored: { definitions: [], isUnavailable: true } };
}

/** About what the record takes in memory. */
export function bytesOf({ memory = '', ans = '', definitions, history }: UserData): number {
  let characters = memory.length + ans.length;
  for (const { expression, line, value } of history) characters += 60 + expression.length + line.length + value.length;
  for (const definition of definitions) characters += 200 + sizeOfDefinition(definition);
  return 300 + 2 * characters;
}
