import { setTimeout as sleep } from 'node:timers/promises';
import type { ProductionCalls, ProductionState } from '@vfd-studio/api';
import { parseJob } from '@vfd-studio/design/output';
import { z } from 'zod';
import { target } from '../devices/arguments.ts';
import { Bench } from './bench.ts';
import { defaultLogPath } from './flash-log.ts';
import { workOf } from './job-work.ts';
import { logToCsv } from './log-csv.ts';

const MAX_UNITS_AT_ONCE = 256;
/** Progress comes with every chunk of every unit, far more often than an eye can follow. */
const PROGRESS_INTERVAL_MS = 100;
/** A unit that takes longer than this to reach a safe point stays in the log as interrupted. */
const QUIT_GRACE_MS = 3000;

const words = z.string().max(1000);
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes');
const values = z.record(words, words).optional();
const table = z.strictObject({ name: words, bytes }).optional();

export const benchArguments = {
  productionState: z.tuple([]),
  openProductionJob: z.tuple([words, bytes]),
  planUnit: z.tuple([target]),
  setFieldSources: z.tuple([z.strictObject({ fixed: values, counters: values, table })]),
  setOperator: z.tuple([words]),
  startUnits: z.tuple([z.array(target).min(1).max(MAX_UNITS_AT_ONCE)]),
  cancelUnit: z.tuple([words]),
  // An argument that is undefined arrives as null.
  retryUnit: z.tuple([words, target.nullish()]),
  clearUnits: z.tuple([]),
  setAutoFlash: z.tuple([target.nullable()]),
  readFlashLog: z.tuple([]),
  exportFlashLog: z.tuple([]),
} satisfies Record<keyof ProductionCalls, z.ZodType>;

export function createBenchService(
  emit: (state: ProductionState) => void,
): ProductionCalls & { close(): Promise<void> } {
  let timer: NodeJS.Timeout | undefined;
  function announce(): void {
    clearTimeout(timer);
    timer = undefined;
    emit(bench.state);
  }
  const bench: Bench = new Bench({
    logPath: defaultLogPath(),
    changed(_state, what) {
      if (what === 'status') announce();
      else timer ??= setTimeout(announce, PROGRESS_INTERVAL_MS);
    },
  });

  return {
    productionState: async () => bench.state,
    async openProductionJob(name, content) {
      const work = workOf(parseJob(content, name));
      await bench.open(work);
      return work.job;
    },
    async planUnit(to) {
      const [fields = {}] = await bench.nextValues(1);
      return bench.plan(to, fields);
    },
    setFieldSources: (sources) => bench.setFieldSources(sources),
    async setOperator(name) {
      bench.operator = name.trim();
      announce();
    },
    startUnits: (targets) => bench.start(targets),
    cancelUnit: (id) => bench.cancel(id),
    retryUnit: (id, to) => bench.retry(id, to),
    clearUnits: () => bench.clear(),
    setAutoFlash: (like) => bench.setAutoFlash(like),
    readFlashLog: () => bench.readLog(),
    exportFlashLog: async () => logToCsv(await bench.readLog()),
    close: () => Promise.race([bench.stop(), sleep(QUIT_GRACE_MS, undefined, { ref: false })]),
  };
}
