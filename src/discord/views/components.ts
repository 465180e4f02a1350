// Plain component data. discord.js's builders validate on every call, which a press cannot afford.
import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  type APIComponentInContainer,
  type APIComponentInMessageActionRow,
  type APIFileComponent,
  type APISelectMenuOption,
  type APIStringSelectComponent,
  type APITextDisplayComponent,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import type { Page, Upload } from '../payload.js';

export const ACCENTS = { normal: 0x5865f2, problem: 0xda373c } as const;
export const MAX_OPTIONS = 25;
/** Of a menu option's label, or a suggestion. */
export const MAX_OPTION_LENGTH = 100;

export type Style = APIButtonComponentWithCustomId['style'];

export const text = (content: string): APITextDisplayComponent => ({ type: ComponentType.TextDisplay, content });

export function button(
  id: string,
  label: string,
  style: Style = ButtonStyle.Secondary,
  isEnabled = true,
): APIButtonComponentWithCustomId {
  return { type: ComponentType.Button, style, custom_id: id, label, ...(!isEnabled && { disabled: true }) };
}

/** A button that nobody can press, whose custom id may therefore change. */
export const carrier = (id: string, label: string): APIButtonComponentWithCustomId =>
  button(id, label, ButtonStyle.Secondary, false);

export function menu(id: string, placeholder: string, options: APISelectMenuOption[]): APIStringSelectComponent {
  return { type: ComponentType.StringSelect, custom_id: id, placeholder, options };
}

export function row(
  ...components: APIComponentInMessageActionRow[]
): APIActionRowComponent<APIComponentInMessageActionRow> {
  return { type: ComponentType.ActionRow, components };
}

export const attachment = ({ name }: Upload): APIFileComponent => ({
  type: ComponentType.File,
  file: { url: `attachment://${name}` },
});

/** `parts` are the components as JSON, parted by commas. */
export const boxed = (parts: string, accent: number): string =>
  `[{"type":${ComponentType.Container},"accent_color":${accent},"components":[${parts}]}]`;

export const asParts = (components: APIComponentInContainer[]): string => JSON.stringify(components).slice(1, -1);

export function page(
  components: APIComponentInContainer[],
  files: Upload[] = [],
  accent: number = ACCENTS.normal,
): Page {
  return { components: boxed(asParts(components), accent), files };
}
