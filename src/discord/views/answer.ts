import { ButtonStyle } from 'discord.js';
import type { TypedAnswer } from '../../calculator/typed-answer.js';
import { say } from '../../text/say.js';
import type { Page } from '../payload.js';
import { attachment, button, buttonRows, page, type Row, text } from './components.js';
import { accentOf, displayText } from './display.js';

const MAX_DIGITS_IN_NOTES = 1500;

function buttons(editId: string, sealedValue: string | undefined, hasMoreDigits = false): Row[] {
  return buttonRows([
    ...(sealedValue ? [button(sealedValue, say('answer.keypad'), ButtonStyle.Primary)] : []),
    button(editId, say('answer.edit')),
    ...(hasMoreDigits ? [button('more-digits', say('answer.moreDigits'))] : []),
  ]);
}

export function answerPage({ display, allDigits, sealedValue, hasMoreDigits }: TypedAnswer, editId: string): Page {
  const isInFile = allDigits !== undefined && allDigits.length > MAX_DIGITS_IN_NOTES;
  const files = isInFile ? [{ name: 'digits.txt', data: `${allDigits}\n`, contentType: 'text/plain' }] : [];
  const count = allDigits?.replace('-', '').length.toString() ?? '';
  const digits =
    allDigits === undefined
      ? []
      : isInFile
        ? [say('answer.allDigitsAre', { count })]
        : [say('answer.allDigits', { count }), allDigits];
  const content = displayText({ ...display, notes: [...display.notes, ...digits] });
  return page(
    [text(content), ...files.map(attachment), ...buttons(editId, sealedValue, hasMoreDigits)],
    files,
    accentOf(display),
  );
}

export const longerAnswerPage = (
  content: string,
  editId: string,
  sealedValue: string | undefined,
  hasMoreDigits: boolean,
): Page => page([text(content), ...buttons(editId, sealedValue, hasMoreDigits)]);
