import { closest } from '../../calculator/names.js';
import { CalcError, FUNCTIONS, findFunction, message } from '../../math/index.js';
import { type Call, type MessageCall, optionOf } from '../call.js';
import { functionPage, type Service, TOPICS, topicPage } from '../views/help.js';

const serviceOf = ({ links, sessions }: Call): Service => ({ links, isDurable: sessions.isDurable });

export async function runHelp(call: Call): Promise<void> {
  // A suggestion's text may come back for its value, and starts with the name.
  const name = optionOf<string>(call, 'function')?.split('(')[0]?.trim().toLowerCase().slice(0, 100);
  const entry = name ? findFunction(name) : undefined;
  if (name && !entry && !TOPICS.has(name)) {
    const names = FUNCTIONS.map((one) => one.name);
    const guess = closest(name, names);
    throw new CalcError('name', message('help.thereNoSuch'), {
      hint: guess ? message('name.didYouMean', { guess }) : message('help.functionList', { names: names.join(', ') }),
    });
  }
  await call.responder.reply(entry ? functionPage(entry) : topicPage(name ?? '', serviceOf(call)));
}

export async function pickHelpTopic(call: MessageCall, _: string, topic: string): Promise<void> {
  await call.responder.update(topicPage(topic, serviceOf(call)));
}
