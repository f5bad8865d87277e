/** Addresses from `start` up to but not including `end`. `after` is where the run before it ended. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly after?: number;
}

/**
 * The cheapest runs that cover the `changed` addresses, which rise. The best cover of the first n is the least, over
 * every start of its last run, of that run and the best cover of what lies before it.
 */
export function cheapestRuns(
  changed: readonly number[],
  costOf: (start: number, end: number, after?: number) => number,
): Run[] {
  const best = new Float64Array(changed.length + 1).fill(Infinity, 1);
  const firsts = new Int32Array(changed.length + 1);
  const endOf = (count: number): number => (changed[count - 1] ?? 0) + 1;
  const after = (count: number): number | undefined => (count > 0 ? endOf(count) : undefined);
  for (let count = 1; count <= changed.length; count++) {
    for (let first = 0; first < count; first++) {
      const cost = (best[first] ?? 0) + costOf(changed[first] ?? 0, endOf(count), after(first));
      if (cost >= (best[count] ?? 0)) continue;
      best[count] = cost;
      firsts[count] = first;
    }
  }
  const runs: Run[] = [];
  for (let count = changed.length; count > 0; count = firsts[count] ?? 0) {
    const first = firsts[count] ?? 0;
    runs.push({ start: changed[first] ?? 0, end: endOf(count), after: after(first) });
  }
  return runs.reverse();
}
