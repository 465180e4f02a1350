// A value as its value line and the notes that go under it.
import {
  deviation,
  first,
  inFirstUnit,
  type KindName,
  median,
  type Notation,
  ONE,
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
import { inNotation } from './notations.js';
import { asOperand, type Format, type Shown, show } from './number.js';
import { optional, type Presented, presentQuantity, showQuantity } from './quantity.js';
import { say } from './say.js';

const MAX_SAMPLE_SHOWN = 100;

interface ValueFormat<V extends Value> {
  /** Text that can be typed back. */
  show(value: V, format: Format): Shown;
  present(value: V, format: Format): Presented;
}

const showTruth = ({ isTrue }: Truth, format: Format): Shown => show(isTrue ? ONE : ZERO, format);

const FORMATS: { [K in KindName]: ValueFormat<ValueOf<K>> } = {
  number: { show: showQuantity, present: presentQuantity },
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
  return notation ? inNotation(value, notation, format) : formatFor(value).present(value, format);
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
