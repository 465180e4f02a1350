// Typed sums, and the buttons under their answers.
import { ApplicationCommandType, InteractionType } from 'discord.js';
import { isMode } from '../../keypad/state.js';
import { type TypedAnswer, unsealValue, VALUE_TAG } from '../../keypad/typed-answer.js';
import { CalcError } from '../../math/errors.js';
import type { Definition } from '../../math/scope.js';
import type { Value } from '../../math/units/quantity.js';
import type { KeptAnswer } from '../../sessions/recent.js';
import { type Call, inTurn, type MessageCall, optionOf } from '../call.js';
import { EDIT, type Question } from '../edit-ids.js';
import { customIdsOf, isPrivate, textOf } from '../message.js';
import type { Page } from '../payload.js';
import { answerPage, longerAnswerPage } from '../views/answer.js';
import { inputShownIn, problemDisplay, valueLineOf, withValueLine } from '../views/display.js';
import { expressionForm } from '../views/form.js';
import { NOT_SAVED, openKeypad } from './keypad.js';

/** Keeps the values that are known, and adds those that the input has now used for the first time. */
function merged(first: Definition[], used: Definition[]): Definition[] {
  return [...first, ...used.filter((one) => 'value' in one && !first.some(({ name }) => name === one.name))];
}

/**
 * Works out the input, saves what it changes, and returns what to draw. It must run in the user's turn.
 * `first` is the question that is being edited, if any.
 */
async function answer(call: Call, id: string, input: string, first?: Question): Promise<Page> {
  const { sessions, runner, requester, user } = call;
  const isLost = first !== undefined && first.given === undefined;
  let given = first?.given ?? [];
  let typed: TypedAnswer;
  try {
    const saved = await sessions.update(user, (context) => {
      const { ans } = context.stored;
      // An edit may come to use ans, which by then is this answer itself.
      if (!first && ans) given = [{ name: 'ans', value: ans }];
      const stored = { ...context.stored, given, ans: first && !isLost ? undefined : ans };
      return runner.run(requester, 'answerTyped', input, { ...context, stored }, isLost);
    });
    typed = saved.outcome;
    if (saved.isLost) typed.display.notes.push(NOT_SAVED);
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    call.markRefused();
    typed = { display: problemDisplay(error.toProblem()), used: given };
  }
  sessions.recent.put(user.id, id, {
    kind: 'answer',
    input,
    value: typed.value,
    given: isLost ? undefined : merged(given, typed.used),
  });
  return answerPage(typed, call.editIds.write(user.id, input, isLost ? undefined : typed.used));
}

async function replyWithAnswer(call: Call, input: string): Promise<void> {
  void call.responder.reply(await answer(call, call.interaction.id, input));
}

export function runCalc(call: Call): Promise<void> {
  const input = optionOf<string>(call, 'expression')?.trim();
  const chosen = optionOf(call, 'mode');
  const mode = isMode(chosen) ? chosen : undefined;
  return inTurn(call, () => {
    if (input && !mode) return replyWithAnswer(call, input);
    return openKeypad(call, input ? { kind: 'type', input } : { kind: 'show' }, mode);
  });
}

export function calculateMessage(call: Call): Promise<void> {
  const { interaction, runner, requester, sessions, user } = call;
  const data = interaction.type === InteractionType.ApplicationCommand ? interaction.data : undefined;
  const content =
    (data?.type === ApplicationCommandType.Message && data.resolved.messages[data.target_id]?.content) || '';
  return inTurn(call, async () => {
    const sum = await runner.run(requester, 'findSum', content, await sessions.context(user));
    if (sum === undefined)
      throw new CalcError('syntax', 'There is no sum in that message', { hint: 'It looks for one such as 17 * 3.' });
    await replyWithAnswer(call, sum);
  });
}

const keptOf = ({ sessions, user, messageId }: MessageCall): KeptAnswer | undefined =>
  sessions.recent.get(user.id, messageId, 'answer');

const sealedValueOf = ({ message }: MessageCall): string | undefined =>
  customIdsOf(message).find((id) => id.startsWith(VALUE_TAG));

/** In full if this process still has it, else as the message carries it. */
const valueOn = (call: MessageCall): Value | string => keptOf(call)?.value ?? unsealValue(sealedValueOf(call) ?? '');

export function openAnswerAsKeypad(call: MessageCall): Promise<void> {
  call.responder.intent = call.isOwner && !isPrivate(call.message) ? 'public' : 'private';
  return call.turns.run(call.user.id, async () => openKeypad(call, { kind: 'load', value: valueOn(call) }));
}

const editIdOf = ({ message }: MessageCall): string => customIdsOf(message).find((id) => id.startsWith(EDIT)) ?? EDIT;

const questionOn = (call: MessageCall): Question => keptOf(call) ?? call.editIds.read(call.user.id, editIdOf(call));

export function editAnswer(call: MessageCall): Promise<void> {
  const input = questionOn(call).input ?? inputShownIn(textOf(call.message));
  return call.responder.showForm(expressionForm('answer-form', call.interaction.id, input));
}

/** The owner's answer changes in place. Anybody else gets a private one of their own. */
function redraw(call: MessageCall, render: (id: string) => Promise<Page>): Promise<void> {
  const { isOwner, messageId, message, responder } = call;
  if (!isOwner) responder.intent = 'private';
  return call.turns.run(call.user.id, async () => {
    const page = await render(isOwner ? messageId : call.interaction.id);
    if (isOwner) call.lanes.draw(messageId, { render: () => page, responder, message });
    else void responder.reply(page);
  });
}

export const submitAnswerForm = (call: MessageCall, input: string): Promise<void> =>
  redraw(call, (id) => answer(call, id, input, call.isOwner ? questionOn(call) : undefined));

export function showMoreDigits(call: MessageCall): Promise<void> {
  const { runner, requester, sessions, user } = call;
  return redraw(call, async () => {
    const { style } = (await sessions.context(user)).format;
    const content = textOf(call.message);
    const { line, hasMoreDigits } = await runner.run(
      requester,
      'withMoreDigits',
      valueOn(call),
      valueLineOf(content),
      style,
    );
    return longerAnswerPage(withValueLine(content, line), editIdOf(call), sealedValueOf(call), hasMoreDigits);
  });
}
