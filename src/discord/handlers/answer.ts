// Typed sums, and the buttons under their answers.
import { ApplicationCommandType, InteractionType } from 'discord.js';
import { isMode } from '../../keypad/state.js';
import { type TypedAnswer, unsealValue, VALUE_TAG } from '../../keypad/typed-answer.js';
import { CalcError } from '../../math/errors.js';
import type { Value } from '../../math/units/quantity.js';
import type { KeptAnswer } from '../../sessions/recent.js';
import { type Call, inTurn, type MessageCall, optionOf } from '../call.js';
import { customIdsOf, isPrivate, textOf } from '../message.js';
import type { Page } from '../payload.js';
import { answerPage, longerAnswerPage } from '../views/answer.js';
import { inputShownIn, problemDisplay, valueLineOf, withValueLine } from '../views/display.js';
import { expressionForm } from '../views/form.js';
import { NOT_SAVED, openKeypad } from './keypad.js';

/** Works out the input, saves what it changes, and returns what to draw. It must run in the user's turn. */
async function answer(call: Call, id: string, input: string): Promise<Page> {
  const { sessions, runner, requester, user } = call;
  let typed: TypedAnswer;
  try {
    const { outcome, isLost } = await sessions.update(user, (context) =>
      runner.run(requester, 'answerTyped', input, context),
    );
    if (isLost) outcome.display.notes.push(NOT_SAVED);
    typed = outcome;
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    call.markRefused();
    typed = { display: problemDisplay(error.toProblem()) };
  }
  sessions.recent.put(user.id, id, { kind: 'answer', input, value: typed.value });
  return answerPage(typed);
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

export function editAnswer(call: MessageCall): Promise<void> {
  return call.responder.showForm(
    expressionForm('answer-form', keptOf(call)?.input ?? inputShownIn(textOf(call.message))),
  );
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
  redraw(call, (id) => answer(call, id, input));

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
    return longerAnswerPage(withValueLine(content, line), sealedValueOf(call), hasMoreDigits);
  });
}
