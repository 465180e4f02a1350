import { CalcError } from '../errors.js';
import { type Message, message } from '../message.js';
import type { Token } from './lexer.js';
import type { Names } from './tree.js';

const OPERAND_SYMBOLS = new Set(['(', '√', '∛', '∜']);

/** A place in a list of tokens, which ends in an `end` token. */
export class Cursor {
  at = 0;
  readonly tokens: Token[];
  readonly names: Names;
  /** How ambiguous parts were read. */
  readonly notes: Message[];

  constructor(tokens: Token[], names: Names, notes: Message[]) {
    this.tokens = tokens;
    this.names = names;
    this.notes = notes;
  }

  peek(ahead = 0): Token {
    return (this.tokens[this.at + ahead] ?? this.tokens[this.tokens.length - 1]) as Token;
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
    return (after.kind === 'name' && after.text !== 'x') === (flips % 2 === 1);
  }

  startsOperand(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    if (kind === 'symbol') return OPERAND_SYMBOLS.has(text);
    return kind === 'number' || (kind === 'name' && !this.isConversion(ahead));
  }

  /** The error for a token that cannot stand here. */
  unexpected(wanted: Message): CalcError {
    const span = this.peek();
    const id = span.kind === 'end' ? 'syntax.unfinished' : 'syntax.expected';
    return new CalcError('syntax', message(id, { wanted }), { span });
  }
}
