import {
  inputError,
  portOf,
  type FieldSources,
  type FieldSupply,
  type AdapterKind,
  type LogEntry,
  type LogQuery,
  type Verdict,
  type ProductionPlan,
  type ProductionState,
  type ProductionUnit,
  type Target,
  type UnitFault,
} from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { getModule, msg, type Picture } from '@vfd-studio/protocol';
import { createTurns } from '../system/in-turn.ts';
import { planUpload } from '../uploads/plan.ts';
import { Ledger, type Given } from './ledger.ts';
import { entryOf, findEntries } from './log-entries.ts';
import type { Work } from './job-work.ts';
import { listSystemPaths, watchNewPorts, type ListPaths } from './new-ports.ts';
import { faultOf, RunningUnits } from './running-units.ts';
import {
  claimUnits,
  claimRetry,
  recordVerdict,
  retryable,
  isPractice,
  newUnit,
  type Shift,
} from './unit-records.ts';
import { createSupply } from './unit-supply.ts';

export interface ProductionOptions {
  readonly logPath: string;
  readonly changed: (state: ProductionState, what: 'progress' | 'status') => void;
  readonly listPaths?: ListPaths;
  readonly watchIntervalMs?: number;
}

const WATCH_INTERVAL_MS = 500;

/** Flashes one job to many units, for both the application and `vfd flash`. */
export class Production {
  operator = '';
  readonly #options: ProductionOptions;
  readonly #units: RunningUnits;
  readonly #ledger: Ledger;
  /** Runs one at a time whatever reads the log and then acts on it, so that no value is given twice. */
  readonly #inTurn = createTurns();
  #work?: Work;
  #supply = createSupply([], {});
  #next: FieldSupply = { next: {} };
  #watch?: { stop(): void };
  #watchFault?: UnitFault;

  constructor(options: ProductionOptions) {
    this.#options = options;
    this.#ledger = new Ledger(options.logPath);
    this.#units = new RunningUnits(
      options.logPath,
      (what) => options.changed(this.state, what),
      // A log that cannot be read is reported by the next start.
      () => void this.#change(() => this.#look()).catch(() => undefined),
    );
  }

  get state(): ProductionState {
    return {
      job: this.#work?.job ?? null,
      operator: this.operator,
      supply: this.#next,
      units: this.#units.list,
      autoFlash: this.#watch !== undefined,
      autoFlashFault: this.#watchFault,
      logPath: this.#options.logPath,
    };
  }

  open(work: Work): Promise<void> {
    return this.#change(async () => {
      if (this.#units.flashing.length > 0)
        throw inputError(msg`A unit is being flashed.`, msg`Let it end, or cancel it.`);
      this.#stopWatching();
      this.#units.clearEnded();
      this.#work = work;
      this.#supply = createSupply(work.job.fieldNames, {}, work.job.uniqueNames, work.job.optionalNames);
      this.#next = { next: {} };
    });
  }

  setFieldSources(sources: FieldSources): Promise<FieldSupply> {
    return this.#change(async () => {
      const { job, check } = this.#opened;
      const supply = createSupply(
        job.fieldNames,
        sources,
        job.uniqueNames,
        job.optionalNames,
        job.typedFields,
      );
      supply.judge(check);
      this.#next = supply.look(await this.#given());
      this.#supply = supply;
      return this.#next;
    });
  }

  /** The field values that the next units would get. It uses none up. */
  nextValues(count: number, scanned?: FieldValues): Promise<FieldValues[]> {
    return this.#inTurn(async () => this.#supply.take(await this.#given(), count, scanned));
  }

  plan(target: Target, fields: FieldValues): ProductionPlan {
    const { job, steps } = this.#opened;
    return planUpload(getModule(job.moduleId), steps(fields), target);
  }

  start(targets: readonly Target[], scanned?: FieldValues): Promise<ProductionUnit[]> {
    return this.#change(() => this.#start(targets, scanned));
  }

  /** The last attempt at a unit that may be retried. */
  lastAttempt(id: string): Promise<LogEntry> {
    return this.#inTurn(async () => entryOf(await retryable(this.#shift, this.#supply, id)));
  }

  retry(id: string, moved?: Target): Promise<void> {
    return this.#change(async () => {
      const known = this.#units.get(id);
      if (known?.status === 'flashing')
        throw inputError(msg`Unit ${id} is being flashed.`, msg`Let it end, or cancel it.`);
      const practice = known !== undefined && isPractice(known.target);
      const last = practice ? undefined : await retryable(this.#shift, this.#supply, id);
      const { fields = {}, attempt = 0 } = last ?? known ?? {};
      const target = moved ?? known?.target;
      if (!target)
        throw inputError(msg`Unit ${id} is no longer on the bench.`, msg`Choose the port that it is on.`);
      if (isPractice(target) !== practice) {
        throw inputError(
          msg`A retry cannot move between a module and the virtual display.`,
          msg`Flash it anew.`,
        );
      }
      this.#units.refuseBusy([target]);
      const unit = { ...newUnit(target, fields), id, attempt: attempt + 1 };
      const steps = this.#opened.steps(fields);
      const module = getModule(this.#opened.job.moduleId);
      planUpload(module, steps, target);
      if (last) await claimRetry(this.#shift, this.#supply, last, unit);
      this.#units.start(unit, module, steps);
      this.#next = this.#supply.look(this.#ledger.given(this.#opened.job));
    });
  }

  cancel(id: string): Promise<void> {
    return this.#inTurn(async () => this.#units.cancel(id));
  }

  /** Logs what was seen on a unit that is done, which may be any unit of the log. It needs no open job. */
  judge(id: string, verdict: Verdict): Promise<void> {
    return this.#change(async () => {
      const known = this.#units.get(id);
      if (!known || !isPractice(known.target))
        await recordVerdict(this.#ledger, this.operator, { id, attempt: known?.attempt }, verdict);
      this.#units.judge(id, verdict);
    });
  }

  picture(id: string): Picture {
    const unit = this.#units.get(id);
    if (unit) return this.#opened.picture(unit.fields);
    throw inputError(msg`Unit ${id} is not on the list.`, msg`Choose one that is.`);
  }

  clear(ids: readonly string[]): Promise<void> {
    return this.#change(async () => this.#units.clearEnded(ids));
  }

  setAutoFlash(like: Target | null, adapter?: AdapterKind): Promise<void> {
    return this.#change(async () => {
      this.#stopWatching();
      if (!like) return;
      if (like.kind === 'virtual' || like.kind === 'i2c') {
        throw inputError(
          msg`Only serial ports and USB modules show when they are plugged in.`,
          msg`Choose one of those.`,
        );
      }
      const { job, steps } = this.#opened;
      const given = await this.#given();
      this.#supply.refuseUnscanned();
      for (const fields of this.#supply.take(given, 1)) steps(fields);
      const { listPaths = listSystemPaths, watchIntervalMs = WATCH_INTERVAL_MS } = this.#options;
      const take = (path: string): boolean => this.#plugged({ ...like, path });
      this.#watch = {
        stop: await watchNewPorts(() => listPaths(like.kind, job.moduleId, adapter), take, watchIntervalMs),
      };
    });
  }

  readLog(query?: LogQuery): Promise<LogEntry[]> {
    return this.#inTurn(async () => findEntries(await this.#ledger.update(), query));
  }

  async allEnded(): Promise<void> {
    await this.#inTurn(() => Promise.resolve());
    await this.#units.allEnded();
    await this.#inTurn(() => Promise.resolve());
  }

  /** Cancels auto-flash and every unit, and resolves when their ends are in the log. */
  async stop(): Promise<void> {
    await this.#change(async () => {
      this.#stopWatching(this.#watchFault);
      for (const { id } of this.#units.flashing) this.#units.cancel(id);
    });
    await this.allEnded();
  }

  get #opened(): Work {
    if (this.#work) return this.#work;
    throw inputError(msg`No job is open.`, msg`Open a job first.`);
  }

  get #shift(): Shift {
    return { ledger: this.#ledger, operator: this.operator, job: this.#opened.job };
  }

  async #given(): Promise<Given> {
    return (await this.#ledger.update()).given(this.#opened.job);
  }

  async #look(): Promise<void> {
    this.#next = this.#supply.look(await this.#given());
  }

  #change<T>(task: () => Promise<T>): Promise<T> {
    return this.#inTurn(() => task().finally(() => this.#options.changed(this.state, 'status')));
  }

  async #start(targets: readonly Target[], scanned?: FieldValues): Promise<ProductionUnit[]> {
    const { job, steps } = this.#opened;
    const module = getModule(job.moduleId);
    this.#units.refuseBusy(targets);
    this.#supply.refuseUnscanned(scanned);
    const given = await this.#given();
    const practice = targets.filter(isPractice).map((target) => {
      const [fields = {}] = this.#supply.take(given, 1, scanned);
      return { unit: newUnit(target, fields), prepared: steps(fields) };
    });
    const real = targets.filter((target) => !isPractice(target));
    const claimed = await claimUnits(this.#shift, this.#supply, real, scanned, (fields, target) => {
      const upload = steps(fields);
      // A target that the module cannot use is refused here, before it costs a serial number.
      planUpload(module, upload, target);
      return upload;
    });
    const all = [...claimed, ...practice];
    for (const { unit, prepared } of all) this.#units.start(unit, module, prepared);
    this.#next = this.#supply.look(this.#ledger.given(job));
    return all.map(({ unit }) => unit);
  }

  /** False while the port's last unit has yet to notice that it was unplugged. */
  #plugged(target: Target): boolean {
    if (this.#units.flashing.some(({ port }) => port === portOf(target))) return false;
    const watch = this.#watch;
    void this.#change(async () => {
      if (this.#watch !== watch) return;
      await this.#start([target]).catch((error: unknown) => {
        const { message, remedy } = faultOf(error);
        this.#stopWatching({ message: msg`${portOf(target)} was not flashed. ${message}`, remedy });
      });
    });
    return true;
  }

  #stopWatching(fault?: UnitFault): void {
    this.#watch?.stop();
    this.#watch = undefined;
    this.#watchFault = fault;
  }
}
