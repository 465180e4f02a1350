import { ButtonStyle } from 'discord.js';
import type { TypedAnswer } from '../../keypad/typed-answer.js';
import type { Page } from '../payload.js';
import { attachment, button, buttonRows, page, type Row, text } from './components.js';
import { accentOf, displayText } from './display.js';

const MAX_DIGITS_IN_NOTES = 1500;

function buttons(editId: string, sealedValue: string | undefined, hasMoreDigits = false): Row[] {
  return buttonRows([
    ...(sealedValue ? [button(sealedValue, 'Keypad', ButtonStyle.Primary)] : []),
    button(editId, 'Edit'),
    ...(hasMoreDigits ? [button('more-digits', 'More digits')] : []),
  ]);
}

export function answerPage({ display, allDigits, sealedValue, hasMoreDigits }: TypedAnswer, editId: string): Page {
  const isInFile = allDigits !== undefined && allDigits.length > MAX_DIGITS_IN_NOTES;
  const files = isInFile ? [{ name: 'digits.txt', data: `${allDigits}\n`, contentType: 'text/plain' }] : [];
  const count = allDigits?.replace('-', '').length;
  const digits =
    allDigits === undefined
      ? []
      : isInFile
        ? [`All ${count} digits are in the file`]
        : [`All ${count} digits:`, allDigits];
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
