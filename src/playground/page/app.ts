// The page: it shows messages and passes on what the user does. It knows no mathematics.
import type { Action } from '../actions.js';
import type { Answer, Command, Message } from '../chat.js';
import type { Welcome } from '../playground.js';
import { startComposer } from './composer.js';
import { byId, element, patch } from './dom.js';
import { drawMessage } from './messages.js';

interface Form {
  custom_id: string;
  title: string;
  components: { label: string; component: { custom_id: string; value?: string; placeholder?: string } }[];
}

const FORM_ANSWER = 9;
const OFFLINE = 'The playground is not running. Start it again with npm start.';
const log = byId('messages');
const dialog = byId<HTMLDialogElement>('form');

let user = '1';
let commands: Command[] = [];
let events: EventSource | undefined;

function notify(text: string): void {
  byId('notice').textContent = text;
}

async function send(action: Action): Promise<{ type: number; data: unknown } | undefined> {
  const query = new URLSearchParams({ user, locale: navigator.language });
  const answer: Answer = await fetch(`/act?${query}`, { method: 'POST', body: JSON.stringify(action) }).then(
    (response) => response.json(),
    () => ({ failure: OFFLINE }),
  );
  notify('failure' in answer ? answer.failure : '');
  return 'failure' in answer ? undefined : answer;
}

function openForm({ custom_id, title, components }: Form, message: string): void {
  const fields = components.map(({ label, component: { custom_id: name, value = '', placeholder = '' } }) =>
    element(
      'label',
      {},
      label,
      element('input', { className: 'field', name, value, placeholder, required: true, autocomplete: 'off' }),
    ),
  );
  const cancel = element('button', { type: 'button', onclick: () => dialog.close() }, 'Cancel');
  const buttons = element('div', { className: 'row' }, cancel, element('button', { className: 'style-1' }, 'Submit'));
  const form = element(
    'form',
    { method: 'dialog' },
    element('h2', { className: 'heading level-2' }, title),
    ...fields,
    buttons,
  );
  form.onsubmit = () =>
    void send({
      kind: 'submit',
      message,
      form: custom_id,
      fields: Object.fromEntries(new FormData(form)) as Record<string, string>,
    });
  dialog.replaceChildren(form);
  dialog.showModal();
}

/** One after another, since separate requests could overtake each other on their way to the stand-in. */
let presses: Promise<unknown> = Promise.resolve();

function press(control: HTMLButtonElement | HTMLSelectElement, value?: string): void {
  const message = control.closest('article')?.id ?? '';
  const action: Action = control.name
    ? { kind: 'press', message, control: control.name, value }
    : { kind: 'message-command', message, name: control.value };
  presses = presses.then(async () => {
    const answer = await send(action);
    if (answer?.type === FORM_ANSWER) openForm(answer.data as Form, message);
  });
}

function show(message: Message): void {
  const [old, fresh] = [document.getElementById(message.id), drawMessage(message, user, commands)];
  if (old) patch(old, fresh);
  else log.append(fresh);
}

function connect(): void {
  events?.close();
  user = document.querySelector<HTMLInputElement>('#users :checked')?.value ?? user;
  events = new EventSource(`/events?user=${user}`);
  events.onerror = () => notify(OFFLINE);
  events.onmessage = ({ data }) => {
    const event: Welcome | Message = JSON.parse(data);
    if (!('commands' in event)) return show(event);
    ({ commands } = event);
    notify('');
    log.replaceChildren();
    event.messages.forEach(show);
    // The page can be up a moment before the bot has registered its commands.
    if (commands.length === 0) setTimeout(connect, 300);
    else document.body.dataset.user = user;
  };
}

log.addEventListener('click', ({ target }) => {
  if (target instanceof HTMLButtonElement) press(target);
});
log.addEventListener('change', ({ target }) => {
  if (!(target instanceof HTMLSelectElement)) return;
  press(target, target.value);
  target.value = '';
});
byId('users').addEventListener('change', connect);
startComposer({ commands: () => commands, send, notify });
connect();
