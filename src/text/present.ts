// A value as its value line and the notes that go under it.
import {
  CalcError,
  type CalendarDate,
  clockForm,
  decodeTree,
  deviation,
  type Expression,
  first,
  inFirstUnit,
  isCollection,
  isoDate,
  type KindName,
  type List,
  type Matrix,
  median,
  message,
  type Notation,
  ONE,
  printCompact,
  type Quantity,
  quantity,
  type Real,
  sorted,
  type Truth,
  total,
  type Value,
  type ValueOf,
  ZERO,
} from '../math/index.js';
import { presentComplex, showComplex } from './kinds/complex.js';
import { presentItems } from './kinds/list.js';
import { presentMoney, showMoney } from './kinds/money.js';
import { presentDuration, presentMoment, showDuration, showMoment, weekdayName } from './kinds/time.js';
import { inNotation, roundedFormat } from './notations.js';
import { asOperand, type Format, type Shown, show } from './number.js';
import { optional, type Presented, presentQuantity, showQuantity } from './quantity.js';
import { say } from './say.js';

const MAX_SAMPLE_SHOWN = 100;
const MAX_EXPRESSION = 1800;

interface ValueFormat<V extends Value> {
  /** Text that can be typed back. */
  show(value: V, format: Format): Shown;
  present(value: V, format: Format): Presented;
}

const showTruth = ({ isTrue }: Truth, format: Format): Shown => show(isTrue ? ONE : ZERO, format);

/** For a kind that has no notes. */
const bare = <V extends Value>(write: (value: V, format: Format) => string): ValueFormat<V> => {
  const showIt = (value: V, format: Format): Shown => ({ text: write(value, format), exact: true });
  return { show: showIt, present: (value, format) => ({ shown: showIt(value, format), notes: [] }) };
};

const ITEMS: ValueFormat<List | Matrix> = {
  show: (value, format) => presentItems(value, format, showValue, true).shown,
  present: (value, format) => presentItems(value, format, showValue),
};

function showExpression({ tree }: Expression, { style }: Format): Shown {
  const text = printCompact(decodeTree(tree), style);
  if (text.length > MAX_EXPRESSION)
    throw new CalcError('limit', message('value.tooLongToShow', { limit: MAX_EXPRESSION }));
  return { text, exact: !text.includes('≈') };
}

const showDate = ({ days }: CalendarDate): Shown => ({ text: isoDate(days), exact: true });

const FORMATS: { [K in KindName]: ValueFormat<ValueOf<K>> } = {
  number: { show: showQuantity, present: presentQuantity },
  complex: { show: showComplex, present: presentComplex },
  list: ITEMS,
  matrix: ITEMS,
  money: { show: showMoney, present: presentMoney },
  duration: { show: showDuration, present: presentDuration },
  date: { show: showDate, present: (value) => ({ shown: showDate(value), notes: [weekdayName(value.days)] }) },
  time: bare(({ milliseconds }, { style }) => clockForm(milliseconds, style)),
  moment: { show: showMoment, present: presentMoment },
  zone: bare(({ name }) => name),
  infinity: bare(({ sign }) => (sign < 0 ? '-∞' : '∞')),
  expression: {
    show: showExpression,
    present: (value, format) => ({ shown: showExpression(value, format), notes: [] }),
  },
  truth: {
    show: showTruth,
    present: (value, format) => ({
      shown: showTruth(value, format),
      notes: [say(value.isTrue ? 'value.true' : 'value.false')],
    }),
  },
};

const formatFor = (value: Value): ValueFormat<Value> => FORMATS[value.kind] as ValueFormat<Value>;

export const showValue = (value: Value, format: Format): Shown => formatFor(value).show(value, format);

export function present(value: Value, format: Format, notation?: Notation): Presented {
  if (!notation || notation.name === 'rectangular' || (notation.name === 'decimal' && value.kind !== 'duration'))
    return formatFor(value).present(value, format);
  if (isCollection(value)) return presentItems(value, format, (item, own) => present(item, own, notation).shown, true);
  const isRounding = notation.name === '# dp' && (value.kind === 'money' || value.kind === 'complex');
  if (isRounding || (notation.name === '# sf' && value.kind === 'complex'))
    return { shown: showValue(value, roundedFormat(notation, format)), notes: [] };
  return inNotation(value, notation, format);
}

/** The notes of `stats`. */
export function describeSample(sample: Quantity[], format: Format): string[] {
  const values = inFirstUnit(sample);
  const write = (real: Real): string => asOperand(showValue(quantity(real, first(sample).units), format));
  const inOrder = (): string => {
    const shown = sorted(values).slice(0, MAX_SAMPLE_SHOWN).map(write);
    const list = [...shown, ...(values.length > shown.length ? ['…'] : [])].join('; ');
    return say('value.order', { list });
  };
  const figures = [
    say('sample.count', { count: `${values.length}` }),
    ...optional(() => say('sample.sum', { value: write(total(values)) })),
    ...optional(() => say('sample.median', { value: write(median(values)) })),
    ...optional(() => (values.length > 1 ? say('sample.deviation', { value: write(deviation(values)) }) : undefined)),
  ];
  return [figures.join(' · '), ...optional(inOrder)];
}
