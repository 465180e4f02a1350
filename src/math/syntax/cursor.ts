import { CalcError, type Span } from '../errors.js';
import type { Language } from '../language.js';
import { type Message, message } from '../message.js';
import type { Dimension } from '../units/dimensions.js';
import type { World } from '../values/value.js';
import { type Token, tokenize } from './lexer.js';
import { type Choices, type FormId, isFlipped } from './readings/forms.js';
import type { NumberStyle } from './style.js';
import type { Names, Node } from './tree.js';
import { ALGEBRA_WORDS } from './unknowns.js';
import { MEANINGFUL_WORDS } from './words.js';

const OPERAND_SYMBOLS = new Set(['(', '√', '∛', '∜', '\\frac', '\\binom', '∫', '∑', '∏']);

/** How the writer of the text writes. */
export interface Dialect {
  style: NumberStyle;
  choices: Choices;
  /** Words for things may be left out, as the pizzas of `3 pizzas x 12`. */
  hasThings?: boolean;
  language?: Language | undefined;
  /** An equation is a curve, and not something to solve. */
  isCurve?: boolean;
  /** For the order of a date's parts, and the meaning of `$`. */
  locale?: string | undefined;
  /** For a date with no year. */
  world?: World | undefined;
}

/** What the parts of the parser can ask of the whole. */
export interface Grammar {
  readonly cursor: Cursor;
  /** Reads operators that bind at least as tightly as `level`. */
  expression(level?: number, first?: Node): Node;
  /** Reads between the bracket that comes next and its partner. */
  inBrackets<T>(read: () => T): T;
  /** Reads values of which spaces may be the only separators. */
  inList<T>(isSpaced: boolean, read: () => T): T;
}

/** A place in a list of tokens, which ends in an `end` token. */
export class Cursor {
  at = 0;
  readonly source: string;
  readonly tokens: Token[];
  readonly names: Names;
  readonly dialect: Dialect;
  /** How parts of the text were taken. */
  readonly notes: Message[] = [];
  /** The words for things that were left out. */
  readonly things: string[] = [];
  /** Whether spaces part values here, as in `mean(1 2 3)`. */
  isSpacedList = false;
  /** Whether spaces also part names, as in `[a b; c d]`. */
  isInGrid = false;
  /** The letter of the last `dx` that stood where a number could. */
  differential: string | undefined;
  /** Whether a date has been read. */
  hasDate = false;
  /** Set while a claim such as the right side of `1/3 ≈ 0.333…` is read. */
  isInClaim = false;
  /** The dimensions of the units in the text, once something has asked. */
  mentioned: Dimension[] | undefined;

  constructor(source: string, from: number, names: Names, dialect: Dialect) {
    this.source = source;
    this.tokens = tokenize(source, names, from, dialect);
    this.names = names;
    this.dialect = dialect;
  }

  /** Whether this run takes the other reading of an ambiguous form. */
  isFlipped(form: FormId): boolean {
    return isFlipped(this.dialect.choices, form);
  }

  /** Tries a sticky pattern on the text from a token on, for forms that cut across tokens. */
  match(pattern: RegExp, ahead = 0): RegExpExecArray | undefined {
    pattern.lastIndex = this.peek(ahead).start;
    return pattern.exec(this.source) ?? undefined;
  }

  /** Takes the text up to `end` as if it were one number. If that is inside a token, the rest is read anew. */
  takeUpTo(end: number): Span {
    const first = this.peek();
    const next = this.tokens.findIndex((token, at) => at >= this.at && token.end > end);
    const rest =
      (this.tokens[next]?.start ?? 0) < end
        ? tokenize(this.source, this.names, end, this.dialect)
        : this.tokens.slice(next);
    const written = this.source.slice(first.start, end);
    this.tokens.splice(
      this.at++,
      this.tokens.length,
      { ...first, kind: 'number', text: written, written, end },
      ...rest,
    );
    return { start: first.start, end };
  }

  /** Takes the text that a sticky pattern matches here. */
  takeMatch(pattern: RegExp): RegExpExecArray | undefined {
    const found = this.match(pattern);
    if (found) this.takeUpTo(found.index + found[0].length);
    return found;
  }

  /** The word that is ahead, unless it is one of the user's own names. */
  word(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === 'name' && !this.names.isOwn(text) ? text : '';
  }

  /** The token just taken. At the start it is the `end` token. */
  get previous(): Token {
    return this.peek(-1);
  }

  peek(ahead = 0): Token {
    const at = this.at + ahead;
    return this.tokens[at >= 0 && at < this.tokens.length ? at : this.tokens.length - 1] as Token;
  }

  take(): Token {
    const token = this.peek();
    this.at++;
    return token;
  }

  /** Takes the next token if it is this one. */
  skip(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.at++;
    return true;
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.peek(-1).end;
  }

  /** `in` converts when a target follows it. Otherwise it is an inch, as the first and last of `5 in in in` are. */
  isConversion(ahead = 0): boolean {
    let flips = 0;
    while (this.peek(ahead + flips).text === 'in') flips++;
    if (flips === 0) return this.peek(ahead).text === 'to';
    const after = this.peek(ahead + flips);
    return ((after.kind === 'name' && after.text !== 'x') || /^\p{Sc}$/u.test(after.text)) === (flips % 2 === 1);
  }

  startsOperand(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    if (kind === 'symbol')
      return OPERAND_SYMBOLS.has(text) || (this.peek(ahead + 1).kind === 'number' && /^\p{Sc}$/u.test(text));
    return (
      kind === 'number' ||
      (kind === 'name' &&
        !this.isConversion(ahead) &&
        !MEANINGFUL_WORDS.has(this.word(ahead)) &&
        !(this.names.unknownOf && ALGEBRA_WORDS.has(this.word(ahead))))
    );
  }

  /** The error for a token that cannot stand here. */
  unexpected(wanted: Message): CalcError {
    const span = this.peek();
    const id = span.kind === 'end' ? 'syntax.unfinished' : 'syntax.expected';
    return new CalcError('syntax', message(id, { wanted }), { span });
  }
}
