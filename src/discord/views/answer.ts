import type { APIMessage } from 'discord.js';
import type { OtherReading } from '../../calculator/statement.js';
import type { TypedAnswer } from '../../calculator/typed-answer.js';
import { say } from '../../text/say.js';
import { ButtonStyle } from '../library.js';
import { partsOf } from '../message.js';
import type { Page } from '../payload.js';
import { idWithText, TEXT_TAGS } from '../text-ids.js';
import { attachment, button, buttonRows, orButton, page, picture, type Row, text } from './components.js';
import { accentOf, displayText } from './display.js';
import { unescaped } from './markdown.js';

const MAX_DIGITS_IN_NOTES = 1500;

type Button = ReturnType<typeof button>;

export const MORE_DIGITS = 'more-digits';

const otherButtons = (others: OtherReading[]): Button[] =>
  others.map(({ source, line }, at) => orButton(idWithText(TEXT_TAGS.or(at), source), line.replace(/^= /, ''), at));

function buttons({ sealedValue, others, hasMoreDigits, latex, graph, value }: TypedAnswer, editId: string): Row[] {
  return buttonRows([
    ...otherButtons(others),
    ...(sealedValue && value?.kind !== 'expression'
      ? [button(sealedValue, say('answer.keypad'), ButtonStyle.Primary)]
      : []),
    button(editId, say('answer.edit')),
    ...(hasMoreDigits ? [button(MORE_DIGITS, say('answer.moreDigits'))] : []),
    ...(latex ? [button(idWithText(TEXT_TAGS.typeset, latex), say('answer.typeset'))] : []),
    ...(graph ? [button(idWithText(TEXT_TAGS.graph, graph), say('answer.graph'))] : []),
  ]);
}

export function answerPage(answer: TypedAnswer, editId: string): Page {
  const { display, allDigits, whole } = answer;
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
  return page([text(content), ...files.map(attachment), ...buttons(answer, editId)], files, accentOf(display));
}

/** An answer that is already there, with other text or a picture, and with only those of its buttons that `keeps` passes. */
export function changedAnswerPage(
  old: APIMessage,
  content: string,
  keeps: (id: string) => boolean,
  formula?: Uint8Array,
): Page {
  const kept = partsOf(old.components).flatMap(({ custom_id: id, label = '', style }) =>
    id && keeps(id) ? button(id, label, style) : [],
  );
  const shown = formula && picture('formula.png', formula, unescaped(content.replace(/^(-#|#+) /gm, '')));
  return page([text(content), ...(shown ? [shown.gallery] : []), ...buttonRows(kept)], shown ? [shown.file] : []);
}

export function formulaPage(png: Uint8Array, source: string): Page {
  const { gallery, file } = picture('formula.png', png, source);
  return page([gallery], [file]);
}
