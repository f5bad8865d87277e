import { setTimeout as sleep } from 'node:timers/promises';
import type { ProductionCalls, ProductionState } from '@vfd-studio/api';
import { parseJob } from '@vfd-studio/design/output';
import { defaultLogPath } from '../production/flash-log.ts';
import { workOf } from '../production/job-work.ts';
import { logToCsv } from '../production/log-csv.ts';
import { Production } from '../production/production.ts';

/** The least time between progress events. Every chunk of every unit makes progress. */
const PROGRESS_INTERVAL_MS = 100;
/** A unit that takes longer than this to reach a safe point stays in the log as interrupted. */
const QUIT_GRACE_MS = 3000;

export function createProductionService(
  emit: (state: ProductionState) => void,
): ProductionCalls & { close(): Promise<void> } {
  let timer: NodeJS.Timeout | undefined;
  function announce(): void {
    clearTimeout(timer);
    timer = undefined;
    emit(production.state);
  }
  const production: Production = new Production({
    logPath: defaultLogPath(),
    changed(_state, what) {
      if (what === 'status') announce();
      else timer ??= setTimeout(announce, PROGRESS_INTERVAL_MS);
    },
  });

  return {
    productionState: async () => production.state,
    async openProductionJob(name, content) {
      const work = workOf(parseJob(content, name));
      await production.open(work);
      return work.job;
    },
    async planUnit(to, scanned) {
      const [fields = {}] = await production.nextValues(1, scanned ?? undefined);
      return production.plan(to, fields);
    },
    setFieldSources: (sources) => production.setFieldSources(sources),
    async setOperator(name) {
      production.operator = name.trim();
      announce();
    },
    startUnits: (targets, scanned) => production.start(targets, scanned ?? undefined),
    cancelUnit: (id) => production.cancel(id),
    retryUnit: (id, to) => production.retry(id, to ?? undefined),
    unitPicture: async (id) => production.picture(id),
    judgeUnit: (id, verdict) => production.judge(id, verdict),
    clearUnits: (ids) => production.clear(ids),
    setAutoFlash: (like, adapter) => production.setAutoFlash(like, adapter ?? undefined),
    readFlashLog: (query) => production.readLog(query ?? undefined),
    exportFlashLog: async () => logToCsv(await production.readLog()),
    close: () => Promise.race([production.stop(), sleep(QUIT_GRACE_MS, undefined, { ref: false })]),
  };
}
