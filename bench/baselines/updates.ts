import { stepsMs, type Command, type DisplayModule, type LinkCost, type Step } from '@vfd-studio/protocol';
import type { PlainDriver } from './drivers.ts';
import { cheapestRuns } from './plain-runs.ts';

const asSteps = (commands: readonly Command[]): Step[] => commands.map((command) => ({ command }));

/** What the two baseline drivers send for each frame, and how many bytes change in all. */
export function baselineUpdates(
  module: DisplayModule,
  link: LinkCost,
  driver: PlainDriver,
  memories: readonly Uint8Array[],
): { full: Step[][]; plain: Step[][]; changedBytes: number } {
  const { blank, longestRun } = driver;
  const msOf = (commands: Command[]): number => stepsMs(module, link, asSteps(commands));
  const isNear = (start: number, after?: number): boolean =>
    after !== undefined && driver.isNear?.(start, after) === true;
  const prices: number[] = [];
  const runMs = (start: number, end: number, after?: number): number => {
    if ((start % longestRun) + end - start > longestRun) return Infinity;
    const near = isNear(start, after);
    const run = { start: 0, end: end - start };
    return (prices[2 * run.end + Number(near)] ??= msOf(driver.run(blank, run, near)));
  };
  let changedBytes = 0;
  const plain = memories.map((memory, index) => {
    const before = memories[index - 1] ?? blank;
    const changed = [...memory.keys()].filter((at) => memory[at] !== before[at]);
    changedBytes += changed.length;
    const runs = cheapestRuns(changed, runMs).flatMap((run) =>
      driver.run(memory, run, isNear(run.start, run.after)),
    );
    const whole = driver.full(memory);
    return msOf(whole) < msOf(runs) ? whole : runs;
  });
  const withSetUp = (updates: Command[][]): Step[][] =>
    updates.map((commands, index) => asSteps(index === 0 ? [...driver.setUp, ...commands] : commands));
  const full = memories.map((memory) => driver.full(memory));
  return { full: withSetUp(full), plain: withSetUp(plain), changedBytes };
}
