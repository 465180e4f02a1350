// Functions of many values.

import { extreme } from '../numbers/arithmetic.js';
import { deviation, mean, median, total } from '../numbers/sample.js';
import { differenceUnits, quantity } from '../values/quantity.js';
import { type FunctionEntry, first, inFirstUnit, keepingUnit, type Run } from './entry.js';
import { floatSum } from './floats.js';

const stats: Run = (args, call) => {
  call.trace.sample = args;
  return keepingUnit(mean)(args, call);
};

// biome-ignore format: one function a line reads as the table that it is
export const STATISTICS: FunctionEntry[] = [
  { name: 'min', parameters: ['a'], isVariadic: true, example: ['min(3, -1, 2)', '= -1'], run: keepingUnit((all) => all.reduce((a, b) => extreme(-1, a, b))), float: Math.min },
  { name: 'max', parameters: ['a'], isVariadic: true, example: ['max(1 mi, 2 km)', '≈ 1.242742384474668 mi'], run: keepingUnit((all) => all.reduce((a, b) => extreme(1, a, b))), float: Math.max },
  { name: 'sum', parameters: ['a'], isVariadic: true, example: ['sum(1, 2, 3.5)', '= 6.5'], run: keepingUnit(total), float: floatSum },
  { name: 'avg', parameters: ['a'], isVariadic: true, example: ['avg(2, 4, 9)', '= 5'], aliases: ['mean', 'average'], run: keepingUnit(mean), float: (...all) => floatSum(...all) / all.length },
  { name: 'median', parameters: ['a'], isVariadic: true, example: ['median(7, 1, 4, 2)', '= 3'], run: keepingUnit(median) },
  { name: 'stdev', parameters: ['a', 'b'], isVariadic: true, example: ['stdev(1, 4, 7)', '= 3'], aliases: ['stddev', 'std'], run: (args) => (quantity(deviation(inFirstUnit(args)), differenceUnits(first(args).units))) },
  { name: 'stats', parameters: ['a'], isVariadic: true, example: ['stats(9, 2, 4)', '= 5'], run: stats },
];
