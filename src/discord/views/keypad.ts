import { type APIMessage, ButtonStyle } from 'discord.js';
import type { Role } from '../../keypad/keys.js';
import { type Controls, controlsOf, type ShownKey } from '../../keypad/layouts.js';
import type { Turn } from '../../keypad/turn.js';
import { partsOf } from '../message.js';
import type { Page } from '../payload.js';
import { asParts, boxed, button, carrier, menu, row, type Style, text } from './components.js';
import { accentOf, displayText } from './display.js';

const STYLES: Record<Role, Style> = {
  digit: ButtonStyle.Secondary,
  function: ButtonStyle.Primary,
  clear: ButtonStyle.Danger,
  equals: ButtonStyle.Success,
};

const KEY_PREFIX = 'key:';
const PLACEHOLDER = carrier('?', '?');

/** Each layout as JSON, in two parts with the indicator between them. */
const serialised = new WeakMap<Controls, string[]>();

const keyButton = ({ key, label, role, isEnabled }: ShownKey): ReturnType<typeof button> =>
  button(KEY_PREFIX + key, label, STYLES[role], isEnabled);

function serialise(controls: Controls): string[] {
  const options = controls.menu.map(({ key, label, description }) => ({ label, value: key, description }));
  const rows = controls.rows.map((places) =>
    row(...places.map((place) => (place === 'indicator' ? PLACEHOLDER : keyButton(place)))),
  );
  const parts = asParts([...rows, row(menu('keys', controls.menuTitle, options))]).split(JSON.stringify(PLACEHOLDER));
  serialised.set(controls, parts);
  return parts;
}

export function keypadPage({ keypad, display, indicator, snapshot }: Omit<Turn, 'changes'>, isClosed: boolean): Page {
  const top = JSON.stringify(text(displayText(display, !isClosed)));
  if (isClosed) return { components: boxed(top, accentOf(display)) };
  const controls = controlsOf(keypad);
  const [before, after] = serialised.get(controls) ?? serialise(controls);
  return {
    components: boxed(`${top},${before}${JSON.stringify(carrier(snapshot, indicator))}${after}`, accentOf(display)),
  };
}

export const snapshotOf = (message: APIMessage): string =>
  partsOf(message.components).find(({ disabled, custom_id }) => disabled && !custom_id?.startsWith(KEY_PREFIX))
    ?.custom_id ?? '';
