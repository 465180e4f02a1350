// The commands as Discord registers them.
import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  type RESTPostAPIApplicationCommandsJSONBody,
} from 'discord.js';
import { MODES } from '../calculator/context.js';
import { ANGLES } from '../math/index.js';
import { MAX_DIGITS, MAX_PLACES, NUMBER_STYLES } from '../sessions/settings.js';
import { say } from '../text/say.js';
import { styled } from '../text/style.js';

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

const privacy = (description = say('commands.showOnly')): Option => ({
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
    say('commands.openCalculatorWork'),
    text('expression', say('commands.suchSqrtKm'), { autocomplete: true }),
    text('mode', say('commands.whichKeypadOpen'), oneOf(MODES)),
    privacy(),
  ),
  slash(
    'graph',
    say('commands.drawUpFive'),
    text('expression', say('commands.suchXX'), FORMULA),
    text('from', say('commands.leftEndSuch')),
    text('to', say('commands.rightEnd')),
    text('y', say('commands.heights')),
    privacy(),
  ),
  slash(
    'table',
    say('commands.listValuesFunction'),
    text('expression', say('commands.suchX'), FORMULA),
    text('from', say('commands.firstX')),
    text('to', say('commands.lastX')),
    text('step', say('commands.fromOneX')),
    privacy(),
  ),
  slash('latex', say('commands.latex'), text('source', say('commands.latexSource'), { required: true }), privacy()),
  slash('history', say('commands.lastSumsMemory')),
  slash(
    'settings',
    say('commands.seeChangeHow'),
    text('angle', say('commands.unitAngles'), oneOf(ANGLES)),
    whole('digits', say('commands.significantDigitsFirst'), { min_value: 1, max_value: MAX_DIGITS }),
    whole('places', say('commands.fixedNumberDecimal'), {
      choices: [
        { name: 'off', value: NO_FIXED_PLACES },
        ...Array.from({ length: MAX_PLACES + 1 }, (_, value) => ({ name: `${value}`, value })),
      ],
    }),
    text('format', say('commands.howNumbersAre'), {
      choices: [
        { name: say('commands.myDiscordLanguage'), value: LOCALE_FORMAT },
        ...Object.entries(NUMBER_STYLES).map(([value, style]) => ({ name: styled(SAMPLE_NUMBER, style), value })),
      ],
    }),
    privacy(say('commands.showAnswersOnly')),
    text('timezone', say('commands.timezone'), { autocomplete: true }),
  ),
  slash(
    'help',
    say('commands.examplesWhatEach'),
    text('function', say('commands.functionLookUp'), { autocomplete: true }),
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
