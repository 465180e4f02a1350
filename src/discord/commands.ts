// The commands as Discord registers them.
import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  type RESTPostAPIApplicationCommandsJSONBody,
} from 'discord.js';
import { MODES } from '../keypad/state.js';
import { styled } from '../math/format/style.js';
import { ANGLES } from '../math/functions/entry.js';
import { MAX_DIGITS, MAX_PLACES, NUMBER_STYLES } from '../sessions/settings.js';

type Option = APIApplicationCommandBasicOption;

/** The choices that take a setting back to its default. */
export const NO_FIXED_PLACES = -1;
export const LOCALE_FORMAT = 'locale';
export const SAMPLE_NUMBER = '1234567.89';

const text = (name: string, description: string, more: object = {}): Option => ({
  type: ApplicationCommandOptionType.String,
  name,
  description,
  ...more,
});

const whole = (name: string, description: string, more: object): Option => ({
  type: ApplicationCommandOptionType.Integer,
  name,
  description,
  ...more,
});

const oneOf = (values: readonly string[]): object => ({ choices: values.map((value) => ({ name: value, value })) });

const privacy = (description = 'Show it only to you'): Option => ({
  type: ApplicationCommandOptionType.Boolean,
  name: 'private',
  description,
});

const FORMULA = { required: true, autocomplete: true };

const slash = (name: string, description: string, ...options: Option[]): RESTPostAPIApplicationCommandsJSONBody => ({
  type: ApplicationCommandType.ChatInput,
  name,
  description,
  options,
});

const COMMANDS: RESTPostAPIApplicationCommandsJSONBody[] = [
  slash(
    'calc',
    'Open a calculator, or work out an expression',
    text('expression', 'Such as 15% of 80, sqrt(2) or 5 km to miles', { autocomplete: true }),
    text('mode', 'Which keypad to open', oneOf(MODES)),
    privacy(),
  ),
  slash(
    'graph',
    'Draw up to five functions of x',
    text('expression', 'Such as x^3 - x, or sin(x); cos(x)', FORMULA),
    text('from', 'The left end, such as -2pi'),
    text('to', 'The right end'),
    privacy(),
  ),
  slash(
    'table',
    'List the values of a function of x',
    text('expression', 'Such as x^3', FORMULA),
    text('from', 'The first x'),
    text('to', 'The last x'),
    text('step', 'From one x to the next, such as 0.1'),
    privacy(),
  ),
  slash('history', 'Your last sums, memory and variables'),
  slash(
    'settings',
    'See or change how answers are shown',
    text('angle', 'The unit of angles', oneOf(ANGLES)),
    whole('digits', 'Significant digits (16 at first)', { min_value: 1, max_value: MAX_DIGITS }),
    whole('places', 'A fixed number of decimal places, as for money', {
      choices: [
        { name: 'off', value: NO_FIXED_PLACES },
        ...Array.from({ length: MAX_PLACES + 1 }, (_, value) => ({ name: `${value}`, value })),
      ],
    }),
    text('format', 'How numbers are written', {
      choices: [
        { name: 'As in my Discord language', value: LOCALE_FORMAT },
        ...Object.entries(NUMBER_STYLES).map(([value, style]) => ({ name: styled(SAMPLE_NUMBER, style), value })),
      ],
    }),
    privacy('Show answers only to you, unless a command says otherwise'),
  ),
  slash(
    'help',
    'Examples, and what each function does',
    text('function', 'A function to look up', { autocomplete: true }),
  ),
  { type: ApplicationCommandType.Message, name: 'Calculate' },
];

const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const { Guild, BotDM, PrivateChannel } = InteractionContextType;
const EVERYWHERE = { integration_types: [GuildInstall, UserInstall], contexts: [Guild, BotDM, PrivateChannel] };
const WITH_THE_BOT = { integration_types: [GuildInstall], contexts: [Guild, BotDM] };

/** Only global commands can say where they work, and only in ways that the application allows. */
export const commandsFor = (isGlobal: boolean, hasUserInstall = true): RESTPostAPIApplicationCommandsJSONBody[] =>
  COMMANDS.map((command) => (isGlobal ? { ...command, ...(hasUserInstall ? EVERYWHERE : WITH_THE_BOT) } : command));
