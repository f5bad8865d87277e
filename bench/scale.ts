import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { CASES } from './workloads/sizes.ts';
import { cpuMs } from './support/measure.ts';
import { printTable, verdict } from './support/report.ts';

const TARGET = 12;
const RUNS = 3;
/** The heap varies by about this much by itself, so a smaller figure gives no ratio. */
const LEAST_MB = 0.2;

async function heldMb(): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  // Weak references and buffers are let go only between turns.
  for (let turn = 0; turn < 2; turn++) await setTimeout(0).then(collect);
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function measure(task: () => unknown): Promise<{ ms: number; mb: number }> {
  const results: unknown[] = [];
  let ms = Infinity;
  const before = await heldMb();
  // One long run is warm enough.
  do
    ms = Math.min(
      ms,
      cpuMs(() => results.push(task())),
    );
  while (results.length < RUNS && ms < 1000);
  const mb = (await heldMb()) - before;
  return { ms, mb: Math.max(0, mb / results.length) };
}

/** Each task at full size against a tenth of it: CPU time, and the memory that its result holds. */
async function benchScale(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, prepare] of Object.entries(CASES)) {
    const tasks = [prepare(0.1), prepare(1)] as const;
    const tenth = await measure(tasks[0]);
    const full = await measure(tasks[1]);
    const time = full.ms / tenth.ms;
    const memory = tenth.mb < LEAST_MB ? undefined : full.mb / tenth.mb;
    const met = Math.max(time, memory ?? 0) <= TARGET;
    const memoryRatio = memory?.toFixed(1) ?? 'too small';
    rows.push([name, full.ms.toFixed(0), time.toFixed(1), full.mb.toFixed(1), memoryRatio, verdict(met)]);
  }
  printTable(['Task', 'CPU ms', 'Times a tenth', 'MB held', 'Times a tenth', `At most ${TARGET}`], rows);
}

await benchScale();
