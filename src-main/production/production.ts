import {
  inputError,
  type FieldSources,
  type FieldSupply,
  type LogEntry,
  type ProductionPlan,
  type ProductionState,
  type ProductionUnit,
  type Target,
  type UnitFault,
} from '@vfd-studio/api';
import type { FieldValues } from '@vfd-studio/design/model';
import { getModule, msg } from '@vfd-studio/protocol';
import { createTurns } from '../system/in-turn.ts';
import { planUpload } from '../uploads/plan.ts';
import { readLog } from './flash-log.ts';
import type { Work } from './job-work.ts';
import { listSystemPaths, watchNewPorts, type ListPaths } from './new-ports.ts';
import { faultOf, RunningUnits } from './running-units.ts';
import {
  claimUnits,
  entriesOf,
  isPractice,
  newUnit,
  portOf,
  recordStarts,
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
  /** Runs one at a time whatever reads the log and then acts on it, so that no value is given twice. */
  readonly #inTurn = createTurns();
  #work?: Work;
  #supply = createSupply([], {});
  #next: FieldSupply = { next: {} };
  #watch?: { stop(): void };
  #watchFault?: UnitFault;

  constructor(options: ProductionOptions) {
    this.#options = options;
    this.#units = new RunningUnits(options.logPath, (what) => options.changed(this.state, what));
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
      this.#supply = createSupply(work.job.fieldNames, {});
      this.#next = { next: {} };
    });
  }

  setFieldSources(sources: FieldSources): Promise<FieldSupply> {
    return this.#change(async () => {
      const supply = createSupply(this.#opened.job.fieldNames, sources);
      this.#next = supply.look(await this.#given());
      this.#supply = supply;
      return this.#next;
    });
  }

  /** The field values that the next units would get. It uses none up. */
  nextValues(count: number): Promise<FieldValues[]> {
    return this.#inTurn(async () => this.#supply.take(await this.#given(), count));
  }

  plan(target: Target, fields: FieldValues): ProductionPlan {
    const { job, steps } = this.#opened;
    return planUpload(getModule(job.moduleId), steps(fields), target);
  }

  start(targets: readonly Target[]): Promise<ProductionUnit[]> {
    return this.#change(() => this.#start(targets));
  }

  /** The last attempt at a unit that may be retried. */
  async lastAttempt(id: string): Promise<LogEntry> {
    const last = (await this.#given()).findLast(({ unit }) => unit === id);
    if (!last)
      throw inputError(msg`The log has no unit ${id} of this job.`, msg`Check the id, the job and the log.`);
    if (last.result !== 'answered' && last.result !== 'sent') return last;
    throw inputError(
      msg`Unit ${id} is done, and its values cannot go to another.`,
      msg`Flash a new unit instead.`,
    );
  }

  retry(id: string, moved?: Target): Promise<void> {
    return this.#change(async () => {
      const known = this.#units.list.find((unit) => unit.id === id);
      if (known?.status === 'flashing')
        throw inputError(msg`Unit ${id} is being flashed.`, msg`Let it end, or cancel it.`);
      const practice = known !== undefined && isPractice(known.target);
      const { fields, attempt } = practice ? known : await this.lastAttempt(id);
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
      if (!practice) await recordStarts(this.#shift, [unit]);
      this.#units.start(unit, getModule(this.#opened.job.moduleId), steps);
    });
  }

  cancel(id: string): Promise<void> {
    return this.#inTurn(async () => this.#units.cancel(id));
  }

  clear(): Promise<void> {
    return this.#change(async () => this.#units.clearEnded());
  }

  setAutoFlash(like: Target | null): Promise<void> {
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
      this.#supply.take(await this.#given(), 1).forEach((fields) => steps(fields));
      const { listPaths = listSystemPaths, watchIntervalMs = WATCH_INTERVAL_MS } = this.#options;
      const take = (path: string): boolean => this.#plugged({ ...like, path });
      this.#watch = {
        stop: await watchNewPorts(() => listPaths(like.kind, job.moduleId), take, watchIntervalMs),
      };
    });
  }

  async readLog(): Promise<LogEntry[]> {
    const { flashing } = this.#units;
    return (await readLog(this.#options.logPath)).map((entry) =>
      entry.result === 'interrupted' &&
      flashing.some(({ id, attempt }) => id === entry.unit && attempt === entry.attempt)
        ? { ...entry, result: 'flashing' }
        : entry,
    );
  }

  allEnded(): Promise<void> {
    return this.#inTurn(() => Promise.resolve()).then(() => this.#units.allEnded());
  }

  /** Cancels auto-flash and every unit, and resolves when their ends are in the log. */
  async stop(): Promise<void> {
    await this.#change(async () => {
      this.#stopWatching(this.#watchFault);
      for (const { id } of this.#units.flashing) this.#units.cancel(id);
    });
    await this.#units.allEnded();
  }

  get #opened(): Work {
    if (this.#work) return this.#work;
    throw inputError(msg`No job is open.`, msg`Open a job first.`);
  }

  get #shift(): Shift {
    return { logPath: this.#options.logPath, operator: this.operator, job: this.#opened.job };
  }

  async #given(): Promise<LogEntry[]> {
    return entriesOf(this.#opened.job, await readLog(this.#options.logPath));
  }

  #change<T>(task: () => Promise<T>): Promise<T> {
    return this.#inTurn(() => task().finally(() => this.#options.changed(this.state, 'status')));
  }

  async #start(targets: readonly Target[]): Promise<ProductionUnit[]> {
    const { job, steps } = this.#opened;
    const module = getModule(job.moduleId);
    this.#units.refuseBusy(targets);
    const given = await this.#given();
    const practice = targets.filter(isPractice).map((target) => {
      const [fields = {}] = this.#supply.take(given, 1);
      return { unit: newUnit(target, fields), prepared: steps(fields) };
    });
    const real = targets.filter((target) => !isPractice(target));
    const claimed = await claimUnits(this.#shift, this.#supply, real, (fields, target) => {
      const upload = steps(fields);
      // A target that the module cannot use is refused here, before it costs a serial number.
      planUpload(module, upload, target);
      return upload;
    });
    const all = [...claimed, ...practice];
    for (const { unit, prepared } of all) this.#units.start(unit, module, prepared);
    this.#next = this.#supply.look(await this.#given());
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
