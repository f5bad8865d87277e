import { randomBytes } from 'node:crypto';
import {
  inputError,
  type LogEntry,
  type ProductionJob,
  type ProductionUnit,
  type Target,
} from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { appendToLog, readLog, type LogRecord } from './flash-log.ts';
import type { UnitSupply } from './unit-supply.ts';

/** Who flashes what, and where that is written down. */
export interface Shift {
  readonly logPath: string;
  readonly operator: string;
  readonly job: ProductionJob;
}

const MAX_CLAIMS = 20;

export function portOf(target: Target): string {
  if (target.kind === 'i2c') return `/dev/i2c-${target.bus}`;
  return target.kind === 'virtual' ? 'virtual' : (target.path ?? 'USB');
}

/** A revised job keeps its name, and must not give out its forerunner's serial numbers again. */
export const entriesOf = (job: ProductionJob, entries: readonly LogEntry[]): LogEntry[] =>
  entries.filter((entry) => entry.job === job.name || entry.checksum === job.checksum);

/** A run on the virtual display takes no values and stays out of the log. */
export const isPractice = (target: Target): boolean => target.kind === 'virtual';

export function newUnit(target: Target, fields: FieldValues): ProductionUnit {
  const id = `u${randomBytes(5).toString('hex')}`;
  return { id, target, port: portOf(target), fields, status: 'flashing', attempt: 1 };
}

const stamp = ({ id, attempt }: ProductionUnit): Pick<LogRecord, 'time' | 'unit' | 'attempt'> => ({
  time: new Date().toISOString(),
  unit: id,
  attempt,
});

export function recordStarts(
  { logPath, operator, job }: Shift,
  units: readonly ProductionUnit[],
): Promise<void> {
  const about = { operator, job: job.name, checksum: job.checksum, module: job.moduleId };
  return appendToLog(
    logPath,
    units.map((unit) => ({ event: 'start', ...stamp(unit), ...about, port: unit.port, fields: unit.fields })),
  );
}

export function recordEnd(logPath: string, unit: ProductionUnit, firmwareId?: string): Promise<void> {
  const result = unit.result?.confirmed ?? (unit.status === 'cancelled' ? 'cancelled' : 'failed');
  const details = { firmwareId, message: unit.fault?.message.toString() };
  return appendToLog(logPath, [{ event: 'end', ...stamp(unit), result, ...details }]);
}

/**
 * Gives each target a new unit with values of its own, and records its start. Two programs can share a log with no lock
 * that a crash would leave behind: whichever wrote first keeps the values, and the other withdraws and takes the next.
 */
export async function claimUnits<T>(
  shift: Shift,
  supply: UnitSupply,
  targets: readonly Target[],
  prepare: (fields: FieldValues, target: Target) => T,
): Promise<{ unit: ProductionUnit; prepared: T }[]> {
  if (targets.length === 0) return [];
  const { logPath, job } = shift;
  let given = entriesOf(job, await readLog(logPath));
  for (let claim = 0; claim < MAX_CLAIMS; claim++) {
    const values = supply.take(given, targets.length);
    const claimed = targets.map((target, index) => {
      const fields = values[index] ?? {};
      return { unit: newUnit(target, fields), prepared: prepare(fields, target) };
    });
    const units = claimed.map(({ unit }) => unit);
    await recordStarts(shift, units);

    const ours = (entry: LogEntry): boolean => units.some(({ id }) => id === entry.unit);
    const entries = entriesOf(job, await readLog(logPath));
    const earlier = entries.slice(0, entries.findIndex(ours));
    if (!entries.some(ours)) break;
    if (supply.isFree(earlier, values)) return claimed;
    await appendToLog(
      logPath,
      units.map((unit) => ({ event: 'withdraw', ...stamp(unit) })),
    );
    given = entries.filter((entry) => !ours(entry));
  }
  throw inputError(msg`${logPath} did not keep the units' records.`, msg`Use another log.`);
}
