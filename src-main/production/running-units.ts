import {
  inputError,
  portOf,
  type ProductionUnit,
  type Target,
  type UnitFault,
  type Verdict,
} from '@vfd-studio/api';
import { msg, VfdError, type DisplayModule, type Step } from '@vfd-studio/protocol';
import { errorText } from '../system/disk-errors.ts';
import { flashUnit } from '../uploads/flash-unit.ts';
import { isPractice, recordEnd } from './unit-records.ts';

export function faultOf(error: unknown): UnitFault {
  if (error instanceof VfdError) return error.words;
  return {
    message: msg`Unexpected failure: ${errorText(error)}`,
    remedy: msg`Retry. If it happens again, report it.`,
  };
}

/** The list of units, and the uploads under way. */
export class RunningUnits {
  readonly #units = new Map<string, ProductionUnit>();
  readonly #runs = new Map<string, { readonly cancel: AbortController; readonly ended: Promise<void> }>();
  readonly #logPath: string;
  readonly #changed: (what: 'progress' | 'status') => void;
  readonly #freed: () => void;

  /** `freed` is told when a unit's values are free again, because its port never opened. */
  constructor(logPath: string, changed: (what: 'progress' | 'status') => void, freed: () => void) {
    this.#freed = freed;
    this.#logPath = logPath;
    this.#changed = changed;
  }

  get list(): ProductionUnit[] {
    return [...this.#units.values()];
  }

  get flashing(): ProductionUnit[] {
    return this.list.filter(({ status }) => status === 'flashing');
  }

  refuseBusy(targets: readonly Target[]): void {
    const ports = this.flashing.map(({ port }) => port);
    for (const port of targets.filter(({ kind }) => kind !== 'virtual').map(portOf)) {
      if (ports.includes(port)) {
        throw inputError(msg`${port} cannot take two units at once.`, msg`Flash one after the other.`);
      }
      ports.push(port);
    }
  }

  /** Starts the upload. Except on the virtual display, the unit's start must be in the log already. */
  start(unit: ProductionUnit, module: DisplayModule, steps: readonly Step[]): void {
    const cancel = new AbortController();
    this.#units.set(unit.id, unit);
    this.#runs.set(unit.id, { cancel, ended: this.#run(unit, module, steps, cancel.signal) });
    this.#changed('status');
  }

  cancel(id: string): void {
    this.#runs.get(id)?.cancel.abort();
  }

  get(id: string): ProductionUnit | undefined {
    return this.#units.get(id);
  }

  judge(id: string, verdict: Verdict): void {
    const unit = this.#units.get(id);
    if (unit?.status === 'done') this.#units.set(id, { ...unit, verdict });
  }

  clearEnded(ids: readonly string[] = [...this.#units.keys()]): void {
    for (const id of ids) if (!this.#runs.has(id)) this.#units.delete(id);
  }

  async allEnded(): Promise<void> {
    while (this.#runs.size > 0) await Promise.all([...this.#runs.values()].map(({ ended }) => ended));
  }

  async #run(
    unit: ProductionUnit,
    module: DisplayModule,
    steps: readonly Step[],
    cancel: AbortSignal,
  ): Promise<void> {
    let now = unit;
    let firmwareId: string | undefined;
    let untouched = true;
    try {
      const result = await flashUnit(module, unit.target, steps, {
        asksEach: true,
        cancel,
        opened: () => (untouched = false),
        identified: (id) => (firmwareId = id),
        progress: (progress) => {
          this.#units.set(unit.id, (now = { ...unit, progress }));
          this.#changed('progress');
        },
      });
      now = { ...now, status: 'done', result };
    } catch (error) {
      const cancelled = error instanceof VfdError && error.kind === 'cancelled';
      now = { ...now, status: cancelled ? 'cancelled' : 'failed', fault: faultOf(error) };
    }
    try {
      if (!isPractice(unit.target)) await recordEnd(this.#logPath, now, firmwareId, untouched);
    } catch (error) {
      // The log reads "interrupted", so the list must not show the unit as done.
      const { message, remedy } = faultOf(error);
      const fault = {
        message: msg`${now.fault?.message ?? msg`The unit was flashed, but not logged.`} ${message}`,
        remedy,
      };
      now = { ...now, status: 'failed', result: undefined, fault };
    }
    this.#units.set(unit.id, now);
    this.#runs.delete(unit.id);
    if (untouched) this.#freed();
    this.#changed('status');
  }
}
