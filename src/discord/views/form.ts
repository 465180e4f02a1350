import { type APIModalInteractionResponseCallbackData, ComponentType, TextInputStyle } from 'discord.js';
import { say } from '../../text/say.js';

/** Discord's limit. Input past the calculator's own is refused with its reason, and kept for another try. */
const MAX_LENGTH = 4000;

/** Discord's apps keep a form's text by its id, and prefer that to the value sent. So `nonce` makes each id new. */
export function expressionForm(
  kind: 'keypad-form' | 'answer-form',
  nonce: string,
  input: string,
): APIModalInteractionResponseCallbackData {
  const field = {
    type: ComponentType.TextInput,
    custom_id: 'expression',
    style: TextInputStyle.Short,
    placeholder: 'sqrt(2) * 15%',
    max_length: MAX_LENGTH,
    ...(input !== '' && input.length <= MAX_LENGTH && { value: input }),
  } as const;
  return {
    custom_id: `${kind}:${nonce}`,
    title: say('form.calculator'),
    components: [{ type: ComponentType.Label, label: say('form.expression'), component: field }],
  };
}
