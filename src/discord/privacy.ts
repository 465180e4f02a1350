// The one place that decides who sees a reply. Until it has decided, a reply is private, and so is its deferral.

import type { UserContext } from '../calculator/context.js';
import { type Call, optionOf } from './call.js';
import { isPrivate } from './message.js';

/** Reads the user's setting, so it must run in their turn: a /settings that came just before has then taken effect. */
export async function isPublicWanted(call: Call): Promise<boolean> {
  return !(optionOf<boolean>(call, 'private') ?? (await call.sessions.prefersPrivate(call.user)));
}

/** Takes the user's turn for a task that sends a new message. Without `mayBePublic`, that message is private. */
export function inTurn<T>(call: Call, task: () => Promise<T>, mayBePublic = true): Promise<T> {
  const { responder } = call;
  responder.intent = mayBePublic && optionOf(call, 'private') === false ? 'public' : 'private';
  return call.turns.run(call.user.id, async () => {
    if (mayBePublic && (await isPublicWanted(call))) responder.intent = 'public';
    return task();
  });
}

/** The context for work whose outcome goes into this call's reply. Hints name the user's variables only in a private one. */
export function forReply(call: Call, context: UserContext): UserContext {
  const { responder, interaction } = call;
  const isForOwner =
    responder.intent === 'update'
      ? interaction.message && isPrivate(interaction.message)
      : responder.intent === 'private';
  return isForOwner ? { ...context, stored: { ...context.stored, isForOwner } } : context;
}
