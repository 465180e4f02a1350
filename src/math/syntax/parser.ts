// Tokens to a tree, by precedence climbing. From loosest to tightest:
//
//   expression = expression ("to" | "in") units
//              | expression ("or" | "xor" | "and") expression     here only if the input also compares
//              | expression ("<" | "<=" | ">" | ">=" | "==" | "!=") expression
//              | expression ("|" | "or" | "xor" | "&" | "and" | "<<" | ">>") expression
//              | expression ("+" | "-") expression
//              | expression ("*" | "/" | "mod" | "div" | "of" | nothing) expression
//              | ("+" | "-" | "not") expression
//              | expression units {number units}
//              | expression "^" expression                        from right to left
//              | expression ("!" | "%")
//              | amount | name | function ["^" number] ("(" arguments [")"] | expression)
//              | money | date | time | "[" values "]"
//              | "(" expression [")"] | "|" expression "|" | "√" expression
//
// amounts.ts reads an amount, calls.ts a function's arguments, and lookahead.ts says what an operator means.

import { CalcError } from '../errors.js';
import { constantNamed } from '../functions/constants.js';
import { LIMITS } from '../limits.js';
import { message } from '../message.js';
import { isWhole } from '../numbers/real.js';
import { findUnit } from '../units/catalogue.js';
import { isAngle, single, soleUnit, type Units } from '../units/units.js';
import type { BinaryOperator, Comparison } from '../values/value.js';
import { readAlgebra } from './algebra.js';
import { readAmount, readNumber, readWordAmount } from './amounts.js';
import { binaryNode, callNode, complexNode, quantityNode, unaryNode, wholeNode } from './build.js';
import { readCall, readSignedCall } from './calls.js';
import type { Cursor, Grammar } from './cursor.js';
import type { Token } from './lexer.js';
import { readSquareBrackets } from './lists.js';
import { infixAt, isComparison, looksLikeCall, type Surroundings } from './lookahead.js';
import { currencyAt, readCurrency, readMoney, withCurrency } from './money.js';
import { isNotationWord } from './notations.js';
import { LEVEL } from './precedence.js';
import { skipThings } from './things.js';
import { mayStartTime, readTime, readZone } from './times.js';
import { isPercentage, isSumOfPercentages, type Node } from './tree.js';
import { readUnits, startsUnit } from './unit-phrase.js';

/** One level of brackets can take several levels of recursion. */
const MAX_RECURSION = LIMITS.nesting * 6;
const SIGNED_CALLS = new Set(['√', '∛', '∜', '\\frac', '\\binom']);
/** The unit that a bare number has after another, as in `5'11` and `2h30`. */
const NEXT_UNIT = new Map([
  ['foot', 'inch'],
  ['hour', 'minute'],
  ['minute', 'second'],
]);
const TIMES_POWER_OF_TEN = /[x×*] ?10 ?\^/iy;

const tooDeep = (): CalcError => new CalcError('limit', message('syntax.tooDeeplyNested', { limit: LIMITS.nesting }));

const unknownFunction = (span: Token): CalcError =>
  new CalcError('name', message('name.unknownFunction', { name: span.written }), { span });

function mentionsUnit(node: Node): boolean {
  if (node.kind === 'binary') return mentionsUnit(node.right) || mentionsUnit(node.left);
  if (node.kind === 'unary') return mentionsUnit(node.operand);
  return !(node.kind === 'number' || (node.kind === 'constant' && ['pi', 'tau'].includes(node.name)));
}

export class Parser implements Grammar {
  readonly cursor: Cursor;
  private readonly surroundings: Surroundings;
  private depth = 0;
  private brackets = 0;
  private sawUnit = false;
  /** What the last closing bracket ended. */
  private bracketed: unknown;
  /** The last division that was written with a sign. */
  private division: Node | undefined;
  /** Where the cursor stood after the last word for a thing, and after the last unit. */
  private afterThing = -1;
  private afterUnit = -1;
  /** The sums that were written with no sign, as `5 ft 11 in` is. */
  private compounds: Set<Node> | undefined;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    const compares =
      /[<>=]/.test(cursor.source) &&
      cursor.tokens.some(
        ({ kind, text }) =>
          kind === 'symbol' && (isComparison(text) || (text === '=' && cursor.names.unknownOf !== undefined)),
      );
    this.surroundings = { compares, isInBars: false, isInBrackets: false, followsThing: false };
  }

  expression(level: number = LEVEL.convert, first?: Node): Node {
    if (++this.depth > MAX_RECURSION) throw tooDeep();
    let left = first ?? this.prefixed();
    if (level < LEVEL.atom)
      for (let next = this.extend(left, level); next; next = this.extend(left, level)) left = next;
    this.depth--;
    return left;
  }

  inBrackets<T>(read: () => T): T {
    const { cursor, surroundings } = this;
    const { isInBars, isInBrackets } = surroundings;
    const { isSpacedList } = cursor;
    cursor.take();
    if (++this.brackets > LIMITS.nesting) throw tooDeep();
    this.surround(false, true, false);
    const inner = read();
    this.brackets--;
    this.surround(isInBars, isInBrackets, isSpacedList);
    if (!cursor.skip(')') && cursor.peek().kind !== 'end') throw cursor.unexpected(message('wanted.closing'));
    this.bracketed = inner;
    return inner;
  }

  private surround(isInBars: boolean, isInBrackets: boolean, isSpacedList: boolean): void {
    this.surroundings.isInBars = isInBars;
    this.surroundings.isInBrackets = isInBrackets;
    this.cursor.isSpacedList = isSpacedList;
  }

  inList<T>(isSpaced: boolean, read: () => T): T {
    const before = this.cursor.isSpacedList;
    this.cursor.isSpacedList = isSpaced;
    const values = read();
    this.cursor.isSpacedList = before;
    return values;
  }

  /** Takes one more operator after `left`, if it binds tightly enough. */
  private extend(left: Node, level: number): Node | undefined {
    const { cursor, surroundings } = this;
    const { kind, text } = cursor.peek();
    if (kind === 'end') return undefined;
    if (kind === 'name' || text === 'of') {
      const followsUnit = cursor.at === this.afterUnit;
      const followsAmount =
        cursor.at > 0 &&
        (left.kind === 'number' || cursor.previous.kind === 'number' || /^(%|dozen)$/.test(cursor.previous.text));
      if ((followsUnit || followsAmount) && skipThings(cursor, followsUnit)) this.afterThing = cursor.at;
    }
    surroundings.followsThing = cursor.at === this.afterThing;
    const infix = infixAt(cursor, surroundings);
    if (!infix || infix.level < level) return undefined;
    switch (infix.kind) {
      case 'postfix':
        return unaryNode(infix.operator, left, left.start, cursor.take().end);
      case 'units':
        return this.withUnits(left);
      case 'currency':
        return withCurrency(cursor, left);
      case 'offset':
        return this.offset(left);
      case 'rate':
        cursor.take();
        return quantityNode(left, this.units(undefined, false, true) ?? [], cursor.end);
      case 'convert':
        return this.conversion(left);
      case 'compare':
        return this.comparison(left);
      case 'choose':
        return {
          ...callNode(cursor.take().text === 'npr' ? 'npr' : 'ncr', left, this.expression(LEVEL.unit)),
          start: left.start,
          end: cursor.end,
        };
      case 'change':
        return this.change(left);
      case 'binary':
        if (infix.isImplied) return this.impliedProduct(left);
        cursor.take();
        return this.operation(infix.operator, left, infix.level);
    }
  }

  private offset(step: Node): Node {
    const { text, end } = this.cursor.take();
    const isInDays =
      step.kind === 'quantity' && /^(day|week|fortnight|month|year|decade|century)$/.test(soleUnit(step.units) ?? '');
    const from =
      text === 'ago' || text === 'later' ? callNode(isInDays ? 'today' : 'now') : this.expression(LEVEL.product);
    return {
      ...this.stepped(text === 'ago' || text === 'before' ? '-' : '+', from, step),
      start: step.start,
      end: from.end ?? end,
    };
  }

  /** `1 month 2 days` is two steps of the calendar, and not one mean length. */
  private stepped(operator: '+' | '-', from: Node, step: Node): Node {
    return step.kind === 'binary' && this.compounds?.has(step)
      ? binaryNode(operator, this.stepped(operator, from, step.left), step.right)
      : binaryNode(operator, from, step);
  }

  /** `20% off 60`, `15% on 80`, `5 off 60` */
  private change(by: Node): Node {
    const sign = this.cursor.take().text === 'off' ? '-' : '+';
    this.cursor.skip('of');
    const whole = this.expression(LEVEL.product);
    return { ...binaryNode(isPercentage(by) ? `${sign}%` : sign, whole, by), start: by.start, end: whole.end };
  }

  private impliedProduct(left: Node): Node {
    const { cursor } = this;
    const isTight =
      left === this.division && left !== this.bracketed && (!cursor.peek().spaced || cursor.peek().text === '(');
    const right = this.expression(LEVEL.product + 1);
    if (!isTight || left.kind !== 'binary' || !cursor.isFlipped('tightProduct')) return binaryNode('*', left, right);
    this.division = binaryNode('/', left.left, binaryNode('*', left.right, right));
    return this.division;
  }

  private operation(operator: BinaryOperator, left: Node, level: number): Node {
    if (operator === '^') return this.power(left);
    const right = this.expression(level + 1);
    if (this.cursor.hasDate && (operator === '+' || operator === '-') && this.compounds?.has(right))
      return this.stepped(operator, left, right);
    const isBare = right !== this.bracketed;
    if ((operator === '+' || operator === '-') && isBare && isPercentage(right) && !isSumOfPercentages(left))
      return binaryNode(`${operator}%`, left, right);
    if (operator !== '/') return binaryNode(operator, left, right);
    // Nobody means "per radian" by `pi/2 rad`.
    if (isBare && right.kind === 'quantity' && isAngle(right.units) && !mentionsUnit(left)) {
      return quantityNode(binaryNode('/', left, right.amount), right.units, right.end);
    }
    this.division = binaryNode('/', left, isBare && right.kind === 'number' ? this.inStandardForm(right) : right);
    return this.division;
  }

  /** A divisor such as `3 × 10^4` is one number. With `*` it is more likely a programmer's, who goes from left to right. */
  private inStandardForm(divisor: Node): Node {
    const { cursor } = this;
    if (cursor.peek(1).text !== '10' || cursor.names.isPrinted || !cursor.match(TIMES_POWER_OF_TEN)) return divisor;
    if ((cursor.peek().written === '*') !== cursor.isFlipped('standardForm')) return divisor;
    cursor.take();
    return binaryNode('*', divisor, this.expression(LEVEL.product + 1));
  }

  private power(base: Node): Node {
    const { cursor } = this;
    if (cursor.peek().written === 'T' && cursor.word())
      return { ...callNode('transpose', base), start: base.start, end: cursor.take().end };
    const exponent = this.exponent();
    const staysReal = base.kind === 'number' || (exponent.kind === 'number' && isWhole(exponent.real));
    return binaryNode('^', staysReal || !cursor.isFlipped('complex') ? base : complexNode(base), exponent);
  }

  /** A sign may start an exponent, but a unit after it belongs to the whole power: `10^-3 m`. */
  private exponent(): Node {
    const { text, start } = this.cursor.peek();
    if (text !== '-' && text !== '+') return this.expression(LEVEL.power);
    this.cursor.take();
    if (++this.depth > MAX_RECURSION) throw tooDeep();
    const operand = this.exponent();
    this.depth--;
    return text === '+' ? operand : unaryNode('-', operand, start);
  }

  private comparison(first: Node): Node {
    const rest = [];
    for (let text = this.comparisonAhead(); text; text = this.comparisonAhead()) {
      this.cursor.take();
      rest.push({ comparison: text, operand: this.expression(LEVEL.compare + 1) });
    }
    return { kind: 'compare', first, rest, start: first.start, end: this.cursor.end };
  }

  private comparisonAhead(): Comparison | undefined {
    const { text } = this.cursor.peek();
    if (text === '=') return this.brackets > 0 || this.cursor.names.unknownOf ? '==' : undefined;
    return isComparison(text) ? text : undefined;
  }

  /** Reads the target of a conversion, which comes next. */
  convertTo(operand: Node): Node {
    const { cursor } = this;
    const span = cursor.peek();
    const isZoneFirst = /^(ET|PT|CT|MT)$/i.test(span.written) && /[:\d] ?[ap]m|\d:\d|now/i.test(cursor.source);
    const other = currencyAt(cursor) ? readCurrency(cursor) : isZoneFirst ? readZone(cursor) : undefined;
    if (other) return binaryNode('to', operand, other);
    if (/^(date|unix|timestamp|epoch)$/.test(cursor.word())) {
      const call = callNode(cursor.take().text, operand);
      cursor.takeMatch(/time(stamp)?\b/iy);
      return { ...call, start: operand.start, end: cursor.end };
    }
    const units = this.units(undefined, true);
    if (units) return { kind: 'convert', operand, units, start: operand.start, end: cursor.end };
    const when =
      (span.kind !== 'end' && readTime(cursor)) || (isNotationWord(span.text) ? undefined : readZone(cursor));
    if (when) return binaryNode('to', operand, when);
    if (span.kind !== 'name') throw cursor.unexpected(message('wanted.unit'));
    if (isNotationWord(span.text))
      throw new CalcError('syntax', message('syntax.canOnlyEnd', { name: span.text }), { span });
    throw new CalcError('name', message('name.unknownUnit', { name: span.written }), { span });
  }

  private conversion(operand: Node): Node {
    this.cursor.take();
    return this.convertTo(operand);
  }

  /** Feet and inches may be written as marks. After degrees, the same marks are minutes and seconds of arc. */
  private units(after: string | undefined, isTarget = false, isDivisor = false): Units | undefined {
    const { cursor } = this;
    const isArc = after === 'degree' || after === 'arc-minute';
    const mark = cursor.skip("'")
      ? isArc
        ? 'arc-minute'
        : 'foot'
      : cursor.skip('"')
        ? isArc
          ? 'arc-second'
          : 'inch'
        : undefined;
    // `m` beside a time is minutes.
    const isMinutes =
      !mark &&
      !isTarget &&
      cursor.word() === 'm' &&
      (/^(hour|day)$/.test(after ?? '') || cursor.match(/m ?[\d.]+ ?s(ec\w*)?\b/iy));
    if (isMinutes) cursor.take();
    const units = mark || isMinutes ? single(mark ?? 'minute') : readUnits(cursor, isTarget, isDivisor);
    this.sawUnit = true;
    this.afterUnit = cursor.at;
    return units;
  }

  /** `5 km`, and the sums `5 ft 11 in`, `1h 30min` and `5'11`. */
  private withUnits(amount: Node): Node {
    const { cursor } = this;
    let units = this.units(undefined) ?? [];
    let total = quantityNode(amount, units, cursor.end);
    while (
      cursor.peek().kind === 'number' &&
      !(cursor.isSpacedList && cursor.peek().spaced && findUnit(cursor.peek(1).written)?.id === soleUnit(units))
    ) {
      const previous = soleUnit(units);
      const part = readAmount(this);
      const implied = NEXT_UNIT.get(previous ?? '');
      const next = this.units(previous) ?? (implied && single(implied));
      if (!next) throw new CalcError('syntax', message('syntax.numberNeedsUnit'), { span: part });
      units = next;
      total = binaryNode('+', total, quantityNode(part, units, cursor.end));
      this.compounds ??= new Set();
      this.compounds.add(total);
    }
    return total;
  }

  private prefixed(): Node {
    const { cursor } = this;
    // A keypad marks its rounded operands, and whatever is shown can be typed back.
    cursor.skip('≈');
    const { kind, text, start } = cursor.peek();
    if (kind === 'number') return (mayStartTime(cursor) && readTime(cursor)) || readAmount(this);
    if (text === '(')
      return cursor.peek().written === '[' ? readSquareBrackets(this) : this.inBrackets(() => this.expression());
    const algebra = cursor.names.unknownOf && readAlgebra(this);
    if (algebra) return algebra;
    const other =
      text === '-' || (kind === 'name' && cursor.peek(1).text === '(' && text !== 'now' && text !== 'today')
        ? undefined
        : (readTime(cursor) ?? readMoney(this));
    if (other) return other;
    if (kind === 'name') return this.named();
    if (text === '|') return this.inBars();
    if (SIGNED_CALLS.has(text)) return readSignedCall(this);
    if (text === 'mod' && cursor.peek(1).text === '(') return readCall(this);
    if (text !== '+' && text !== '-' && text !== 'not' && text !== '!')
      throw cursor.unexpected(message('wanted.number'));
    cursor.take();
    const operand = this.expression(text === 'not' && this.surroundings.compares ? LEVEL.compare : LEVEL.sign);
    return text === '+' ? operand : unaryNode(text === '!' ? '¬' : text, operand, start);
  }

  private inBars(): Node {
    const { cursor, surroundings } = this;
    const [{ isInBars }, { start }] = [surroundings, cursor.take()];
    surroundings.isInBars = true;
    const operand = this.expression();
    surroundings.isInBars = isInBars;
    if (!cursor.skip('|') && cursor.peek().kind !== 'end') throw cursor.unexpected(message('wanted.bar'));
    return { kind: 'call', name: 'abs', args: [operand], start, end: cursor.end };
  }

  private named(): Node {
    const { cursor } = this;
    const token = cursor.peek();
    const { text: name, written, start, end } = token;
    const { names } = cursor;
    const letter = names.unknownOf?.(written);
    if (letter && !names.hasValue?.(name) && looksLikeCall(cursor)) throw unknownFunction(token);
    if (letter || names.isValue(name)) {
      cursor.take();
      const node: Node = { kind: letter || names.isOwn(name) ? 'name' : 'constant', name: letter ?? name, start, end };
      // `x2` may be a square whose raised digit was lost.
      const isBeforeDigit = names.isParameter?.(name) && !cursor.peek().spaced && /^[2-9]$/.test(cursor.peek().text);
      return isBeforeDigit && cursor.isFlipped('lostPower') ? binaryNode('^', node, readNumber(cursor)) : node;
    }
    const amount = names.isOwn(name) ? undefined : readWordAmount(cursor);
    if (amount) return amount;
    if (name === 'log_' || (names.arityOf(name) && !(this.sawUnit && startsUnit(cursor)))) return readCall(this);
    const constant = names.isPrinted ? undefined : constantNamed(written);
    if (constant && !(constant !== 'i' && findUnit(written) && cursor.isFlipped('constant')))
      return { kind: 'constant', name: constant, start, end: cursor.take().end };
    if (startsUnit(cursor)) {
      // A unit with no number is more often a variable that was never set, so it needs other units around it.
      const [at, sawUnit] = [cursor.at, this.sawUnit];
      const units = this.units(undefined);
      if (units && (sawUnit || cursor.isConversion()))
        return quantityNode({ ...wholeNode(1), start }, units, cursor.end);
      cursor.at = at;
    }
    if (cursor.peek(1).text === '(' && !cursor.peek(1).spaced) throw unknownFunction(token);
    cursor.take();
    return { kind: 'name', name, start, end };
  }
}
