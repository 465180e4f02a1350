import { LIMITS, tooLong } from '../../math/index.js';
import { type Call, optionOf } from '../call.js';
import { inTurn } from '../privacy.js';
import { formulaPage } from '../views/answer.js';

export async function runLatex(call: Call): Promise<void> {
  const source = optionOf<string>(call, 'source') ?? '';
  if (source.length > LIMITS.inputLength) throw tooLong();
  // Only the choice of privacy takes the user's turn.
  await inTurn(call, async () => undefined);
  await call.responder.reply(formulaPage(await call.runner.run(call.requester, 'drawFormula', source), source));
}
