export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of `task` in milliseconds. `after` follows each run, and is not timed. */
export async function medianTime(
  runs: number,
  task: (run: number) => unknown,
  after?: () => unknown,
): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    await task(run);
    times.push(performance.now() - started);
    await after?.();
  }
  return median(times);
}
