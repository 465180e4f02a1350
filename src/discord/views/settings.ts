import { styled } from '../../math/format/style.js';
import { formatOf, type Settings } from '../../sessions/settings.js';
import { SAMPLE_NUMBER } from '../commands.js';
import type { Page } from '../payload.js';
import { page, text } from './components.js';
import { subtext } from './markdown.js';

export function settingsPage(settings: Settings, locale: string, isChanged: boolean, isDurable: boolean): Page {
  const { digits, places, style } = formatOf(settings, locale);
  const lines = [
    isChanged ? '### Settings saved' : '### Settings',
    `**angle** ${settings.angle ?? 'radians'}`,
    `**digits** ${digits} significant`,
    `**places** ${places === undefined ? 'not fixed' : `${places}, fixed`}`,
    `**format** ${styled(SAMPLE_NUMBER, style)}${settings.format ? '' : ', as in your Discord language'}`,
    `**private** ${settings.private ? 'yes: only you see your answers' : 'no: everyone in the chat sees your answers'}`,
    subtext(`Give /settings an option to change it.${isDurable ? '' : ' Settings last only until the bot restarts.'}`),
  ];
  return page([text(lines.join('\n'))]);
}
