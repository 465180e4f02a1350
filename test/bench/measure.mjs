export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
export const median = (values) => quantile(values, 0.5);
export const figure = (value) => Number(value.toPrecision(3));

/** The median microseconds of each task. They take turns, so that a change in the machine's pace meets them all. */
export function race(tasks, repeats, rounds = 9) {
  const times = tasks.map(() => []);
  for (let round = -2; round < rounds; round++) {
    for (const [at, task] of tasks.entries()) {
      const started = performance.now();
      for (let done = 0; done < repeats; done++) task();
      if (round >= 0) times[at].push(((performance.now() - started) * 1000) / repeats);
    }
  }
  return times.map(median);
}
