import { ButtonStyle } from 'discord.js';
import type { OtherReading } from '../../calculator/statement.js';
import type { TypedAnswer } from '../../calculator/typed-answer.js';
import { say } from '../../text/say.js';
import { orId } from '../or-ids.js';
import type { Page } from '../payload.js';
import { attachment, button, buttonRows, page, type Row, text } from './components.js';
import { accentOf, displayText } from './display.js';

const MAX_DIGITS_IN_NOTES = 1500;
const MAX_OR_LABEL = 24;

/** The ids of an answer's buttons, and the labels of those that start with Or. */
export interface AnswerButtons {
  editId: string;
  sealedValue: string | undefined;
  others: { id: string; label: string }[];
}

export const otherButtons = (others: OtherReading[]): AnswerButtons['others'] =>
  others.map(({ source, line }, at) => {
    // A number that is cut short would read as another, so a long one is left to the note.
    const value = line.replace(/^= /, '');
    return {
      id: orId(at, source),
      label: say('answer.other', {
        reading: value.length <= MAX_OR_LABEL ? value : say('answer.otherByNumber', { count: at + 2 }),
      }),
    };
  });

function buttons({ editId, sealedValue, others }: AnswerButtons, hasMoreDigits = false): Row[] {
  return buttonRows([
    ...others.map(({ id, label }) => button(id, label, ButtonStyle.Success)),
    ...(sealedValue ? [button(sealedValue, say('answer.keypad'), ButtonStyle.Primary)] : []),
    button(editId, say('answer.edit')),
    ...(hasMoreDigits ? [button('more-digits', say('answer.moreDigits'))] : []),
  ]);
}

export function answerPage(
  { display, allDigits, whole, sealedValue, hasMoreDigits, others }: TypedAnswer,
  editId: string,
): Page {
  const isInFile = allDigits !== undefined && allDigits.length > MAX_DIGITS_IN_NOTES;
  const [name, data] = isInFile ? ['digits.txt', allDigits] : ['result.txt', whole];
  const files = data ? [{ name, data: `${data}\n`, contentType: 'text/plain' }] : [];
  const count = allDigits?.replace('-', '').length.toString() ?? '';
  const digits =
    allDigits === undefined
      ? []
      : isInFile
        ? [say('answer.allDigitsAre', { count })]
        : [say('answer.allDigits', { count }), allDigits];
  const content = displayText({ ...display, notes: [...display.notes, ...digits] });
  return page(
    [
      text(content),
      ...files.map(attachment),
      ...buttons({ editId, sealedValue, others: otherButtons(others) }, hasMoreDigits),
    ],
    files,
    accentOf(display),
  );
}

export const longerAnswerPage = (content: string, kept: AnswerButtons, hasMoreDigits: boolean): Page =>
  page([text(content), ...buttons(kept, hasMoreDigits)]);
