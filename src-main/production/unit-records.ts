import { randomBytes } from 'node:crypto';
import {
  inputError,
  portOf,
  type ProductionJob,
  type ProductionUnit,
  type Target,
  type Verdict,
} from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { msg, type VfdError } from '@vfd-studio/protocol';
import { appendToLog } from './flash-log.ts';
import { isOfJob, type Attempt, type Ledger } from './ledger.ts';
import { entryOf, startOf } from './log-entries.ts';
import type { LogRecord } from './log-records.ts';
import { newOwner, release } from './unit-owner.ts';
import type { UniqueSet, UnitSupply } from './unit-supply.ts';

/** Who flashes what, and where that is written down. */
export interface Shift {
  readonly ledger: Ledger;
  readonly operator: string;
  readonly job: ProductionJob;
}

const MAX_CLAIMS = 50;

/** A run on the virtual display takes no values and stays out of the log. */
export const isPractice = (target: Target): boolean => target.kind === 'virtual';

export function newUnit(target: Target, fields: FieldValues): ProductionUnit {
  const id = `u${randomBytes(5).toString('hex')}`;
  return { id, target, port: portOf(target), fields, status: 'flashing', attempt: 1 };
}

const stamp = ({
  id,
  attempt,
}: {
  id: string;
  attempt: number;
}): Pick<LogRecord, 'time' | 'unit' | 'attempt'> => ({
  time: new Date().toISOString(),
  unit: id,
  attempt,
});

const beingFlashed = (id: string): VfdError =>
  inputError(msg`Unit ${id} is being flashed.`, msg`Let it end, or cancel it.`);

/**
 * Records the starts, reads the log back, and withdraws them unless `keeps` accepts each. So programs share a log with
 * no lock that a crash would leave behind: all read the same order, and whichever wrote first wins.
 */
async function claim(
  { ledger, operator, job }: Shift,
  units: readonly ProductionUnit[],
  unique: readonly UniqueSet[],
  keeps: (attempt: Attempt) => boolean,
): Promise<boolean> {
  const about = { operator, job: job.name, checksum: job.checksum, module: job.moduleId };
  const owner = newOwner(units);
  let won = false;
  try {
    const rest = { unique: unique.map((names) => [...names]), owner };
    await appendToLog(
      ledger.path,
      units.map((unit) => ({
        event: 'start',
        ...stamp(unit),
        ...about,
        port: unit.port,
        fields: unit.fields,
        ...rest,
      })),
    );
    await ledger.update();
    const ours = units
      .flatMap(({ id, attempt }) => ledger.find(id, attempt) ?? [])
      .filter((attempt) => startOf(attempt).owner?.claim === owner.claim);
    won = ours.length === units.length && ours.every(keeps);
    if (!won && ours.length > 0) {
      await appendToLog(
        ledger.path,
        ours.map(({ unit, attempt }) => ({ event: 'withdraw', ...stamp({ id: unit, attempt }) })),
      );
    }
    return won;
  } finally {
    if (!won) for (const unit of units) release(unit);
  }
}

/** Gives each target a new unit with values of its own, and records its start. */
export async function claimUnits<T>(
  shift: Shift,
  supply: UnitSupply,
  targets: readonly Target[],
  scanned: FieldValues | undefined,
  prepare: (fields: FieldValues, target: Target) => T,
): Promise<{ unit: ProductionUnit; prepared: T }[]> {
  if (targets.length === 0) return [];
  const { ledger, job } = shift;
  for (let round = 0; round < MAX_CLAIMS; round++) {
    const given = (await ledger.update()).given(job);
    const values = supply.take(given, targets.length, scanned);
    supply.refuseUsed(given, values);
    const claimed = targets.map((target, index) => {
      const fields = values[index] ?? {};
      return { unit: newUnit(target, fields), prepared: prepare(fields, target) };
    });
    const units = claimed.map(({ unit }) => unit);
    if (await claim(shift, units, supply.uniqueSets(), (attempt) => supply.keeps(ledger.given(job), attempt)))
      return claimed;
  }
  throw inputError(msg`${ledger.path} did not keep the units' records.`, msg`Use another log.`);
}

const uniqueSetsOf = ({ job }: Shift, supply: UnitSupply, last: Attempt): UniqueSet[] =>
  supply.uniqueSets(startOf(last).unique ?? job.uniqueNames.map((name) => [name]));

/** Why the unit of this attempt may not be flashed again, if there is a reason. */
function retryRefusal(shift: Shift, supply: UnitSupply, last: Attempt): VfdError | undefined {
  const { unit: id, result, verdict, fields } = entryOf(last);
  if (result === 'flashing') return beingFlashed(id);
  if (verdict === 'passed' || (result === 'answered' && !verdict)) {
    return inputError(
      msg`Unit ${id} is done, and its values cannot go to another.`,
      msg`Flash a new unit instead. If its glass is wrong, reject it first.`,
    );
  }
  for (const names of uniqueSetsOf(shift, supply, last)) {
    const [holder] = shift.ledger.given(shift.job).holders(names, fields);
    if (!holder || holder.unit === id) continue;
    return inputError(
      msg`Unit ${id} cannot have ${names.map((name) => fields[name]).join(', ')}, which has gone to unit ${holder.unit}.`,
      msg`Flash it as a new unit, or mark the field as not unique.`,
    );
  }
  return undefined;
}

/** The last attempt at a unit. Throws unless it may be flashed again. */
export async function retryable(shift: Shift, supply: UnitSupply, id: string): Promise<Attempt> {
  const last = (await shift.ledger.update()).find(id);
  if (!last || !isOfJob(last, shift.job))
    throw inputError(msg`The log has no unit ${id} of this job.`, msg`Check the id, the job and the log.`);
  const refusal = retryRefusal(shift, supply, last);
  if (refusal) throw refusal;
  return last;
}

/** Records the start of the attempt after `last`, unless another program gets in first. */
export async function claimRetry(
  shift: Shift,
  supply: UnitSupply,
  last: Attempt,
  unit: ProductionUnit,
): Promise<void> {
  let refusal: VfdError | undefined;
  const won = await claim(shift, [unit], uniqueSetsOf(shift, supply, last), ({ previous }) => {
    refusal = retryRefusal(shift, supply, previous ?? last);
    return !refusal;
  });
  if (!won) throw refusal ?? beingFlashed(unit.id);
}

/** `untouched` says that the port never opened, so that the attempt uses up no value. */
export function recordEnd(
  logPath: string,
  unit: ProductionUnit,
  firmwareId: string | undefined,
  untouched: boolean,
): Promise<void> {
  const result = unit.result?.confirmed ?? (unit.status === 'cancelled' ? 'cancelled' : 'failed');
  const details = { firmwareId, message: unit.fault?.message.toString(), untouched: untouched || undefined };
  return appendToLog(logPath, [{ event: 'end', ...stamp(unit), result, ...details }]).finally(() =>
    release(unit),
  );
}

/** Judges a unit's last attempt. With `attempt`, that must be the one that was looked at. */
export async function recordVerdict(
  ledger: Ledger,
  operator: string,
  { id, attempt: seen }: { id: string; attempt?: number },
  verdict: Verdict,
): Promise<void> {
  const last = (await ledger.update()).find(id);
  if (!last) throw inputError(msg`The log has no unit ${id}.`, msg`Check the id and the log.`);
  const { result, attempt } = entryOf(last);
  const stale = inputError(
    msg`Unit ${id} has been flashed again meanwhile.`,
    msg`Judge it where that was done.`,
  );
  if (attempt !== (seen ?? attempt)) throw stale;
  if (result === 'flashing') throw beingFlashed(id);
  if (result !== 'answered' && result !== 'sent')
    throw inputError(
      msg`Unit ${id} was not flashed to the end, so it takes no verdict.`,
      msg`Flash it again first.`,
    );
  await appendToLog(ledger.path, [{ event: 'verdict', ...stamp({ id, attempt }), verdict, operator }]);
  if ((await ledger.update()).find(id)?.attempt !== attempt) throw stale;
}
