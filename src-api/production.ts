import type { FieldValues } from '@vfd-studio/design/model';
import type { Words } from '@vfd-studio/protocol';
import type { Progress, SendResult, Target } from './devices.ts';

/** The job that is open for flashing. */
export interface ProductionJob {
  readonly name: string;
  readonly moduleId: string;
  readonly checksum: string;
  readonly fieldNames: readonly string[];
}

/** What flashing one unit will do. */
export interface ProductionPlan {
  readonly erases: readonly Words[];
  readonly bytes: number;
  readonly expectedMs: number;
}

/** Where each unit's fields come from. Every field needs exactly one source. */
export interface FieldSources {
  /** The same for every unit. */
  readonly fixed?: FieldValues;
  /** Each field's first value, such as `A-0042`. Its last number counts up. */
  readonly counters?: FieldValues;
  /** A CSV file with a column for each field and a row for each unit. */
  readonly table?: { readonly name: string; readonly bytes: Uint8Array };
}

export interface FieldSupply {
  /** What the next unit gets. Null when the table has run out. */
  readonly next: FieldValues | null;
  /** Absent without a table. */
  readonly rowsLeft?: number;
}

export type UnitStatus = 'flashing' | 'done' | 'failed' | 'cancelled';

export interface UnitFault {
  readonly message: Words;
  readonly remedy: Words;
}

/** One physical module. A retry keeps its id and its fields. */
export interface ProductionUnit {
  readonly id: string;
  readonly target: Target;
  readonly port: string;
  readonly fields: FieldValues;
  readonly status: UnitStatus;
  /** 1, and one more for each retry. */
  readonly attempt: number;
  readonly progress?: Progress;
  /** Only when done. */
  readonly result?: SendResult & {
    readonly firmwareId?: string;
    /** Exactly what is known, in words. */
    readonly summary: Words;
  };
  /** Only when failed or cancelled. */
  readonly fault?: UnitFault;
}

export interface ProductionState {
  readonly job: ProductionJob | null;
  readonly operator: string;
  readonly supply: FieldSupply;
  /** Oldest first. */
  readonly units: readonly ProductionUnit[];
  readonly autoFlash: boolean;
  /** Why auto-flash switched itself off, such as a table with no rows left. */
  readonly autoFlashFault?: UnitFault;
  readonly logPath: string;
}

/** One attempt at one unit. */
export interface LogEntry {
  /** When it started, as ISO 8601 in UTC. */
  readonly time: string;
  readonly operator: string;
  readonly job: string;
  readonly checksum: string;
  readonly module: string;
  readonly port: string;
  readonly unit: string;
  readonly attempt: number;
  readonly fields: FieldValues;
  /** `interrupted`: no end was recorded. `flashing`: this program is still flashing it. */
  readonly result: SendResult['confirmed'] | 'failed' | 'cancelled' | 'interrupted' | 'flashing';
  readonly firmwareId?: string;
  readonly message?: string;
}

/** Every change also arrives as a `productionChanged` event. */
export interface ProductionCalls {
  productionState(): Promise<ProductionState>;
  /** Takes a job file's bytes, and forgets the units, field sources and auto-flash. Refused while a unit is flashing. */
  openProductionJob(name: string, bytes: Uint8Array): Promise<ProductionJob>;
  /** For the next unit. Sends nothing. */
  planUnit(target: Target): Promise<ProductionPlan>;
  /** Values that the log shows this job gave out are passed over. */
  setFieldSources(sources: FieldSources): Promise<FieldSupply>;
  setOperator(name: string): Promise<void>;
  /** Starts a new unit on each target, or none if it is refused, and resolves without waiting for them. Call it once the user has agreed to the plan. */
  startUnits(targets: readonly Target[]): Promise<ProductionUnit[]>;
  /** Stops at a safe point. */
  cancelUnit(id: string): Promise<void>;
  /** Flashes a failed, cancelled or interrupted unit again with its own fields, on `target` if its port has changed. */
  retryUnit(id: string, target?: Target | null): Promise<void>;
  /** Takes the units that have ended off the list. The log keeps them. */
  clearUnits(): Promise<void>;
  /** Flashes each port of the target's kind that appears from now on, with the target's settings but its own path. Null stops. */
  setAutoFlash(like: Target | null): Promise<void>;
  /** Oldest first. */
  readFlashLog(): Promise<LogEntry[]>;
  /** The log as a CSV file. */
  exportFlashLog(): Promise<Uint8Array>;
}

export interface ProductionEvents {
  productionChanged: ProductionState;
}
