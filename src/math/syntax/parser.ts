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
//              | number | name | function ["^" number] ("(" arguments [")"] | expression)
//              | "(" expression [")"] | "|" expression "|" | "√" expression
import { CalcError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { message } from '../message.js';
import { isAngle, single, soleUnit, type Units } from '../units/units.js';
import type { BinaryOperator, Comparison } from '../values/value.js';
import { binaryNode, quantityNode, wholeNode } from './build.js';
import { tooDeep } from './commas.js';
import type { Cursor } from './cursor.js';
import { readLiteral } from './literals.js';
import { infixAt, isComparison, NOTATIONS, scaleAfterNumber } from './lookahead.js';
import { LEVEL } from './precedence.js';
import type { NumberStyle } from './style.js';
import { isPercentage, isSumOfPercentages, type Node } from './tree.js';
import { readUnits, startsUnit } from './unit-phrase.js';

/** One level of brackets can take several levels of recursion. */
const MAX_RECURSION = LIMITS.nesting * 6;
const ROOT_SIGNS = new Map([
  ['√', 'sqrt'],
  ['∛', 'cbrt'],
]);

export class Parser {
  private readonly cursor: Cursor;
  private readonly style: NumberStyle;
  private readonly compares: boolean;
  private depth = 0;
  private brackets = 0;
  private isInBars = false;
  private sawUnit = false;
  /** The node that the last closing bracket ended. */
  private bracketed: unknown;

  constructor(cursor: Cursor, style: NumberStyle) {
    this.cursor = cursor;
    this.style = style;
    this.compares = cursor.tokens.some((token) => token.kind === 'symbol' && isComparison(token.text));
  }

  /** Reads operators that bind at least as tightly as `level`. */
  expression(level: number = LEVEL.convert, first?: Node): Node {
    if (++this.depth > MAX_RECURSION) throw tooDeep();
    let left = first ?? this.prefixed();
    for (let next = this.extend(left, level); next; next = this.extend(left, level)) left = next;
    this.depth--;
    return left;
  }

  /** Takes one more operator after `left`, if it binds tightly enough. */
  private extend(left: Node, level: number): Node | undefined {
    const { cursor } = this;
    const infix = infixAt(cursor, {
      compares: this.compares,
      isInBars: this.isInBars,
      isInBrackets: this.brackets > 0,
    });
    if (!infix || infix.level < level) return undefined;
    switch (infix.kind) {
      case 'postfix': {
        const { end } = cursor.take();
        return { kind: 'unary', operator: infix.operator, operand: left, start: left.start, end };
      }
      case 'units':
        return this.withUnits(left);
      case 'convert':
        return this.conversion(left);
      case 'compare':
        return this.comparison(left);
      case 'binary':
        if (!infix.isImplied) cursor.take();
        return this.operation(infix.operator, left, infix.level);
    }
  }

  private operation(operator: BinaryOperator, left: Node, level: number): Node {
    if (operator === '^') return binaryNode('^', left, this.exponent());
    const right = this.expression(level + 1);
    const isBare = right !== this.bracketed;
    if ((operator === '+' || operator === '-') && isBare && isPercentage(right) && !isSumOfPercentages(left))
      return binaryNode(`${operator}%`, left, right);
    // Nobody means "per radian" by `pi/2 rad`.
    if (operator === '/' && isBare && right.kind === 'quantity' && isAngle(right.units) && !this.mentionsUnit(left)) {
      return quantityNode(binaryNode('/', left, right.amount), right.units, right.end);
    }
    return binaryNode(operator, left, right);
  }

  private mentionsUnit(node: Node): boolean {
    if (node.kind === 'binary') return this.mentionsUnit(node.right) || this.mentionsUnit(node.left);
    if (node.kind === 'unary') return this.mentionsUnit(node.operand);
    return !(node.kind === 'number' || (node.kind === 'constant' && ['pi', 'tau'].includes(node.name)));
  }

  /** A sign may start an exponent, but a unit after it belongs to the whole power: `10^-3 m`. */
  private exponent(): Node {
    const { text, start } = this.cursor.peek();
    if (text !== '-' && text !== '+') return this.expression(LEVEL.power);
    this.cursor.take();
    if (++this.depth > MAX_RECURSION) throw tooDeep();
    const operand = this.exponent();
    this.depth--;
    return text === '+' ? operand : { kind: 'unary', operator: '-', operand, start, end: operand.end };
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
    if (text === '=') return this.brackets > 0 ? '==' : undefined;
    return isComparison(text) ? text : undefined;
  }

  private conversion(operand: Node): Node {
    const { cursor } = this;
    cursor.take();
    const span = cursor.peek();
    const units = this.units(undefined, true);
    if (units) return { kind: 'convert', operand, units, start: operand.start, end: cursor.end };
    if (span.kind !== 'name') throw cursor.unexpected(message('wanted.unit'));
    if (NOTATIONS.has(span.text))
      throw new CalcError('syntax', message('syntax.canOnlyEnd', { name: span.text }), { span });
    throw new CalcError('name', message('name.unknownUnit', { name: span.written }), { span });
  }

  /** Feet and inches may be written as marks. After degrees, the same marks are minutes and seconds of arc. */
  private units(after: string | undefined, isTarget = false): Units | undefined {
    const isArc = after === 'degree' || after === 'arc-minute';
    this.sawUnit = true;
    if (this.cursor.skip("'")) return single(isArc ? 'arc-minute' : 'foot');
    if (this.cursor.skip('"')) return single(isArc ? 'arc-second' : 'inch');
    return readUnits(this.cursor, isTarget);
  }

  /** `5 km`, and the sums `5 ft 11 in`, `1h 30min` and `5'11`. */
  private withUnits(amount: Node): Node {
    const { cursor } = this;
    let units = this.units(undefined) ?? [];
    let total = quantityNode(amount, units, cursor.end);
    while (cursor.peek().kind === 'number') {
      const part = this.number();
      const previous = soleUnit(units);
      const next = this.units(previous) ?? (previous === 'foot' ? single('inch') : undefined);
      if (!next) throw new CalcError('syntax', message('syntax.numberNeedsUnit'), { span: part });
      units = next;
      total = binaryNode('+', total, quantityNode(part, units, cursor.end));
    }
    return total;
  }

  private prefixed(): Node {
    const { cursor } = this;
    // A keypad marks its rounded operands, and whatever is shown can be typed back.
    cursor.skip('≈');
    const { kind, text, start } = cursor.peek();
    if (kind === 'number') return this.number();
    if (kind === 'name') return this.named();
    if (text === '(') return this.inBrackets(() => this.expression());
    if (text === '|') return this.inBars();
    if (!['+', '-', 'not', '√', '∛', '∜'].includes(text)) throw cursor.unexpected(message('wanted.number'));
    cursor.take();
    if (text === '+') return this.expression(LEVEL.sign);
    if (text === '-' || text === 'not') {
      const operand = this.expression(text === 'not' && this.compares ? LEVEL.compare : LEVEL.sign);
      return { kind: 'unary', operator: text, operand, start, end: operand.end };
    }
    const operand = this.expression(LEVEL.postfix);
    const name = ROOT_SIGNS.get(text);
    return {
      kind: 'call',
      name: name ?? 'root',
      args: name ? [operand] : [operand, wholeNode(4)],
      start,
      end: cursor.end,
    };
  }

  private number(): Node {
    const token = this.cursor.take();
    const scale = scaleAfterNumber(this.cursor);
    if (scale) this.cursor.take();
    const { real, text, lastPlace } = readLiteral(token.text, this.style, token, scale);
    return { kind: 'number', real, text, lastPlace, start: token.start, end: this.cursor.end };
  }

  private inBrackets<T>(read: () => T): T {
    const { cursor, isInBars } = this;
    cursor.take();
    this.brackets++;
    this.isInBars = false;
    const inner = read();
    this.brackets--;
    this.isInBars = isInBars;
    if (!cursor.skip(')') && cursor.peek().kind !== 'end') throw cursor.unexpected(message('wanted.closing'));
    this.bracketed = inner;
    return inner;
  }

  private inBars(): Node {
    const { cursor, isInBars } = this;
    const { start } = cursor.take();
    this.isInBars = true;
    const operand = this.expression();
    this.isInBars = isInBars;
    if (!cursor.skip('|') && cursor.peek().kind !== 'end') throw cursor.unexpected(message('wanted.bar'));
    return { kind: 'call', name: 'abs', args: [operand], start, end: cursor.end };
  }

  private named(): Node {
    const { cursor } = this;
    const token = cursor.peek();
    const { text: name, start, end } = token;
    const isValue = cursor.names.isValue(name);
    if (!isValue && cursor.names.arityOf(name) && !(this.sawUnit && startsUnit(cursor))) return this.call();
    if (!isValue && startsUnit(cursor)) {
      // A unit with no number is more often a variable that was never set, so it needs other units around it.
      const [at, sawUnit] = [cursor.at, this.sawUnit];
      const units = this.units(undefined);
      if (units && (sawUnit || cursor.isConversion()))
        return quantityNode({ ...wholeNode(1), start }, units, cursor.end);
      cursor.at = at;
    }
    if (!isValue && cursor.peek(1).text === '(' && !cursor.peek(1).spaced)
      throw new CalcError('name', message('name.unknownFunction', { name: token.written }), { span: token });
    cursor.take();
    return { kind: isValue && !cursor.names.isOwn(name) ? 'constant' : 'name', name, start, end };
  }

  private call(): Node {
    const { cursor } = this;
    const { text, start } = cursor.take();
    let name = text;
    // sin²x, and sin⁻¹x for asin x.
    let exponent = cursor.skip('^') ? this.functionExponent() : undefined;
    if (exponent?.kind === 'unary' && exponent.operand.kind === 'number' && exponent.operand.text === '1') {
      name = `a${text}`;
      if (!cursor.names.arityOf(name))
        throw new CalcError('name', message('syntax.noInverseHere', { name: text }), { span: exponent });
      exponent = undefined;
    }
    const args = cursor.peek().text === '(' ? this.inBrackets(() => this.argumentList()) : [this.bareArgument(name)];
    const call: Node = { kind: 'call', name, isOwn: cursor.names.isOwn(name), args, start, end: cursor.end };
    return exponent ? { ...binaryNode('^', call, exponent), end: call.end } : call;
  }

  private functionExponent(): Node {
    const { start } = this.cursor.peek();
    if (!this.cursor.skip('-')) return this.prefixed();
    const operand = this.expression(LEVEL.atom);
    return { kind: 'unary', operator: '-', operand, start, end: operand.end };
  }

  private argumentList(): Node[] {
    const args: Node[] = [];
    if (this.cursor.peek().text === ')') return args;
    do args.push(this.expression());
    while (this.cursor.skip(',') || this.cursor.skip(';'));
    return args;
  }

  /** `sin 2x` takes the x, and `sin 2 x`, `sin pi/2` and `sin x cos x` stop before it. */
  private bareArgument(name: string): Node {
    const { cursor } = this;
    if (!cursor.startsOperand() && !['-', '+', '|'].includes(cursor.peek().text))
      throw cursor.unexpected(message('wanted.argument', { name }));
    let argument = this.expression(LEVEL.sign);
    while (cursor.peek().kind === 'name' && !cursor.peek().spaced && cursor.names.isValue(cursor.peek().text)) {
      argument = binaryNode('*', argument, this.expression(LEVEL.sign));
    }
    return argument;
  }
}
