// The front door of math/. The other rooms import only this file.

export { bounderOf } from './algebra/bounds.js';
export { fromReal, isRounded, roughValue, tidied, valueOfSum } from './algebra/calls.js';
export { derivative } from './algebra/derivative.js';
export { isDefinedAt, signAt } from './algebra/domain.js';
export { coefficientsOf, expand, topAndBottom } from './algebra/expand.js';
export { factored } from './algebra/factor.js';
export { commonMultiple, fractionOf } from './algebra/fraction.js';
export { vanishes, withoutTangents } from './algebra/identities.js';
export { limitFrom } from './algebra/limit.js';
export { Reader } from './algebra/reader.js';
export { unlessRefused } from './algebra/refusals.js';
export { collected, resolveAlgebra } from './algebra/resolve.js';
export { type Clause, type Figure, type Limiting, type Solutions, solutionsOf } from './algebra/solutions.js';
export { type Demand, inOrder, membersOf, type Relation } from './algebra/solve.js';
export {
  asTerm,
  constant,
  difference,
  isCall,
  ofAtom,
  ofUnknown,
  productOf,
  quotientOf,
  type Sum,
  sumOf,
} from './algebra/sum.js';
export { solveSystem } from './algebra/system.js';
export { Writer } from './algebra/writer.js';
export { Zeros } from './algebra/zeros.js';
export { type Budget, INLINE_BUDGET, LEAST_BUDGET, outsideBudget, spend, withinBudget } from './budget.js';
export { DAY_MS, isoDate, wallClock } from './calendar/temporal.js';
export { findZone, zonesLike } from './calendar/zones.js';
export { attempt, CalcError, dataUnavailable, type Problem } from './errors.js';
export { checkNames, compileExact, evaluate } from './evaluate/exact.js';
export { compileFloat } from './evaluate/float.js';
export {
  BUILT_INS,
  type Definition,
  type Definitions,
  isBuiltIn,
  Scope,
  sizeOfDefinition,
  withDefinition,
  withTrees,
} from './evaluate/scope.js';
export { evaluateInWord, inWord } from './evaluate/word.js';
export { CONSTANT_NAMES, constantNamed, constantOf, isPlainConstant } from './functions/constants.js';
export { type FunctionEntry, first, inFirstUnit, otherAngle, signatureOf, unitsOfAngle } from './functions/entry.js';
export { FUNCTIONS, findFunction } from './functions/table.js';
export { LANGUAGES, type Language } from './language.js';
export { LIMITS } from './limits.js';
export { type Argument, type ArgumentsOf, type Message, type MessageId, message } from './message.js';
export { abs, add, compare, divide, multiply, negate, subtract } from './numbers/arithmetic.js';
export { type Base, PREFIXES } from './numbers/bits.js';
export { DamagedData } from './numbers/codec.js';
export { type Decimal, FIRST_SCIENTIFIC_POWER, type Precision, toDecimal } from './numbers/digits.js';
export { exactBits, fraction } from './numbers/exact.js';
export { nearestFloat } from './numbers/floats.js';
export { loadEngine } from './numbers/gmp.js';
export { magnitude, powerOfTen } from './numbers/integers.js';
export { floatToNumber, holdsZero, lowEnd } from './numbers/interval.js';
export { decimal, sqrt } from './numbers/powers.js';
export { primeFactors } from './numbers/primes.js';
export {
  type Exact,
  HALF,
  HUNDRED,
  integer,
  isExactlyZero,
  isRational,
  isWhole,
  ONE,
  operandOf,
  type Real,
  TEN,
  TWO,
  ZERO,
} from './numbers/real.js';
export { roughly, signIfKnown, signOf, someInterval, toBounds, weightOf } from './numbers/refine.js';
export { floor, round, toPlaces, wholeNumber } from './numbers/rounding.js';
export { deviation, median, sorted, total } from './numbers/sample.js';
export { type Term, termsOf } from './numbers/sums.js';
export { type Losses, THIS_KEYPAD, type Word, type WordSize, wrap } from './numbers/words.js';
export { SERIES_CALL } from './syntax/algebra.js';
export { binaryNode, callNode, nameNode, wholeNode } from './syntax/build.js';
export { printCompact } from './syntax/compact.js';
export type { Dialect } from './syntax/cursor.js';
export { isReservedWord } from './syntax/lexer.js';
export { isInBase } from './syntax/literals.js';
export { isNotationWord, NOTATION_NAMES, type Notation, type NotationName, printNotation } from './syntax/notations.js';
export { LEVEL } from './syntax/precedence.js';
export { levelOf, print, printHead, printStatement } from './syntax/print.js';
export { clockForm, colonForm, perForm } from './syntax/print-value.js';
export { type Choices, FORMS, type FormId, isFlipped, MAX_OTHERS } from './syntax/readings/forms.js';
export { closest } from './syntax/spelling.js';
export { parseExpression, parseStatement, withParameters } from './syntax/statement.js';
export { decodeTree, encodeTree } from './syntax/stored-tree.js';
export { type NumberStyle, PLAIN_STYLE, separatorOf, ungrouped } from './syntax/style.js';
export { REMARK, tidy, tidyCharacters, tooLong, withoutRemark } from './syntax/tidy.js';
export {
  children,
  descendants,
  isCondition,
  isListNode,
  isPercentage,
  isSumOfPercentages,
  type Node,
  type NodeOf,
  type Statement,
  substitute,
} from './syntax/tree.js';
export { isAlgebraCall, isLetter, lettersOf, withUnknowns } from './syntax/unknowns.js';
export { withWordsReplaced } from './syntax/vocabulary.js';
export { NUMBER_WORDS } from './syntax/words.js';
export { findUnit, unitNames, unitOf } from './units/catalogue.js';
export { currencyCodes, placesOfCurrency, signOfCurrency } from './units/currencies.js';
export { type Dimension, isSameDimension, nameOfDimension } from './units/dimensions.js';
export {
  describeDimension,
  dimensionOf,
  inBaseUnits,
  isAngle,
  raised,
  single,
  soleUnit,
  superscript,
  type Units,
  unitSuffix,
  unitText,
} from './units/units.js';
export { ONE_DEGREE } from './values/angle.js';
export { argumentOf, asComplex, complex, scaled, sizeOf } from './values/complex.js';
export { duration, inHours, secondsOf } from './values/duration.js';
export { asQuantity } from './values/kinds.js';
export { isCollection, list, shapeOf } from './values/list.js';
export { transposed } from './values/matrix.js';
export { decodeQuantity, hundredthOf, negative, operate } from './values/number.js';
export { compareValues } from './values/operators.js';
export { convert, kept, plain, plainReal, powerOfValue, quantity } from './values/quantity.js';
export { decodeStored, encodeValue, encodeValueWithin, kindOnly, readable } from './values/stored.js';
export {
  ANGLES,
  type Angle,
  type CalendarDate,
  type Complex,
  type Conditions,
  type Duration,
  type Expression,
  type KindName,
  type List,
  type Matrix,
  type Moment,
  type Money,
  type Quantity,
  type Rates,
  type Trace,
  type Truth,
  type Value,
  type ValueOf,
  type World,
} from './values/value.js';
