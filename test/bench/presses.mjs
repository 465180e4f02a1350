import { figure, quantile } from './measure.mjs';
import { alternate, CALCULATOR, SUM, startBareLike, startSubject } from './subject.mjs';

export default async function () {
  const calculator = await startSubject(CALCULATOR);
  const bare = await startBareLike(calculator);
  const [ours, theirs] = await alternate([calculator, bare], 200, SUM, 9);
  const row = (read) => ({
    calculator: figure(read(ours)),
    bare: figure(read(theirs)),
    ratio: figure(read(ours) / read(theirs)),
  });
  console.table({
    'CPU a press, µs': row(({ cpu }) => cpu),
    'median latency, ms': row(({ latencies }) => quantile(latencies, 0.5)),
    '99th percentile, ms': row(({ latencies }) => quantile(latencies, 0.99)),
    'presses a second': row(({ rate }) => rate),
  });
  await Promise.all([calculator.stop(), bare.stop()]);
}
