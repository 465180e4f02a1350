export type ErrorCode =
  | 'syntax'
  | 'name'
  | 'domain'
  | 'zero'
  | 'too-large'
  | 'too-small'
  | 'undecided'
  | 'limit'
  | 'units'
  | 'claim'
  | 'unavailable'
  | 'busy';

/** Offsets into the tidied input. */
export interface Span {
  start: number;
  end: number;
}

/** An error as plain data, which can cross to and from the worker. */
export interface Problem {
  code: ErrorCode;
  message: string;
  hint?: string | undefined;
  span?: Span | undefined;
  /** The text that `span` points into. */
  source?: string | undefined;
}

/** A failure to tell the user about. Any other exception is a bug. */
export class CalcError extends Error implements Problem {
  readonly code: ErrorCode;
  hint: string | undefined;
  span: Span | undefined;
  source: string | undefined;

  constructor(code: ErrorCode, message: string, details: Omit<Problem, 'code' | 'message'> = {}) {
    super(message);
    this.code = code;
    this.hint = details.hint;
    this.span = details.span && { start: details.span.start, end: details.span.end };
    this.source = details.source;
  }

  toProblem(): Problem {
    return { code: this.code, message: this.message, hint: this.hint, span: this.span, source: this.source };
  }
}

/** Runs `work`, and returns a user-facing failure in place of throwing it. */
export function attempt<T>(work: () => T): T | CalcError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CalcError) return error;
    throw error;
  }
}

export const tooLarge = (): CalcError =>
  new CalcError('too-large', 'Too large', { hint: 'Numbers go up to 1e1000000.' });

export const tooSmall = (): CalcError =>
  new CalcError('too-small', 'Too small', { hint: 'It is not zero, but numbers only go down to 1e-1000000.' });

export const undecided = (question: string): CalcError =>
  new CalcError('undecided', `Cannot decide ${question}`, {
    hint: 'The digits that can be computed do not settle it.',
  });

export const dataUnavailable = (): CalcError =>
  new CalcError('unavailable', 'Your saved data is unavailable right now', {
    hint: 'Sums that do not need it still work. Try again in a moment.',
  });
