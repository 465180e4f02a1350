import { type Call, optionOf } from '../call.js';
import { inTurn } from '../privacy.js';
import { tablePage } from '../views/table.js';

export async function runTable(call: Call): Promise<void> {
  const [expression = '', from, to, step] = ['expression', 'from', 'to', 'step'].map((name) =>
    optionOf<string>(call, name),
  );
  // Only the reading takes the user's turn, so that a long table holds up none of their presses.
  const context = await inTurn(call, () => call.sessions.context(call.user));
  const table = await call.runner.run(call.requester, 'tabulate', { expression, from, to, step }, context);
  await call.responder.reply(call.speak(() => tablePage(table)));
}
