import type { Field, FieldValues } from '@vfd-studio/design/model';
import type { Picture, Words } from '@vfd-studio/protocol';
import type { AdapterKind, Progress, SendResult, Target } from './devices.ts';

/** The job that is open for flashing. */
export interface ProductionJob {
  readonly name: string;
  readonly moduleId: string;
  readonly checksum: string;
  readonly fieldNames: readonly string[];
  /** The fields that are unique unless the station says otherwise: those that the designer marked, and `serial`. */
  readonly uniqueNames: readonly string[];
  /** The fields that need no value: the optional ones, and those that nothing uses, which `fieldNames` leaves out. */
  readonly optionalNames: readonly string[];
  /** The used fields that are not text, if any. Their values are compared as they show. */
  readonly typedFields?: readonly Field[];
}

/** What flashing one unit will do. */
export interface ProductionPlan {
  readonly erases: readonly Words[];
  readonly bytes: number;
  readonly expectedMs: number;
}

export interface UnitTableFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The user's word on last rows that look like a total or a note. Without it, such a table is refused. */
  readonly trailingRows?: 'skip' | 'flash';
}

/** Where each unit's fields come from. Every field needs exactly one source. */
export interface FieldSources {
  /** The same for every unit. */
  readonly fixed?: FieldValues;
  /** Each field's first value, such as `A-0042`. Its last number counts up. */
  readonly counters?: FieldValues;
  /** Given with each start, by a barcode scanner or by hand. */
  readonly scanned?: readonly string[];
  /** A CSV or .xlsx file with a column for each field and a row for each unit. */
  readonly table?: UnitTableFile;
  /** Whether no two units may get the same value of a field. By default, so for counters and the job's `uniqueNames`. */
  readonly unique?: Readonly<Record<string, boolean>>;
  /** What to do with unique values that a job of another name has used: pass over them, or use them again. */
  readonly otherJobs?: 'carry-on' | 'reuse';
}

export interface FieldSupply {
  /** What the next unit gets, but for scanned fields. Null when the table has run out. */
  readonly next: FieldValues | null;
  /** Absent without a table. */
  readonly rowsLeft?: number;
  /** Why rows are passed over although no unit got them as they now stand, such as a serial whose row was mended. */
  readonly notes?: readonly Words[];
  /** A job of another name has used a unique value that is still to come, and `otherJobs` does not say what to do. */
  readonly clash?: {
    readonly job: string;
    readonly field: string;
    readonly value: string;
    /** What the next unit would get with `carry-on`. */
    readonly carryOn: FieldValues | null;
  };
}

/** What a person saw on the glass. */
export type Verdict = 'passed' | 'rejected';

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
  /** Only when done, and once it has been looked at. */
  readonly verdict?: Verdict;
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
  /** `interrupted`: no end was recorded. `flashing`: a program is still flashing it. */
  readonly result: SendResult['confirmed'] | 'failed' | 'cancelled' | 'interrupted' | 'flashing';
  readonly verdict?: Verdict;
  readonly firmwareId?: string;
  readonly message?: string;
}

export interface LogQuery {
  /** Words that must all stand in an entry, in any case. */
  readonly text?: string;
  /** The newest this many. */
  readonly limit?: number;
}

/** Every change also arrives as a `productionChanged` event. */
export interface ProductionCalls {
  productionState(): Promise<ProductionState>;
  /** Takes a job file's bytes, and forgets the units, field sources and auto-flash. Refused while a unit is flashing. */
  openProductionJob(name: string, bytes: Uint8Array): Promise<ProductionJob>;
  /** For the next unit. Sends nothing. */
  planUnit(target: Target, scanned?: FieldValues | null): Promise<ProductionPlan>;
  /** Values that the log shows this job gave out are passed over. */
  setFieldSources(sources: FieldSources): Promise<FieldSupply>;
  setOperator(name: string): Promise<void>;
  /** Starts a new unit on each target, or none if it is refused, and resolves without waiting for them. Call it once the user has agreed to the plan. */
  startUnits(targets: readonly Target[], scanned?: FieldValues | null): Promise<ProductionUnit[]>;
  /** Stops at a safe point. */
  cancelUnit(id: string): Promise<void>;
  /** Flashes any unit of the log again with its own fields, unless it has passed. `target` is for a port that has changed. */
  retryUnit(id: string, target?: Target | null): Promise<void>;
  /** What the glass of a unit on the list should show, with its own values. */
  unitPicture(id: string): Promise<Picture>;
  /** Logs what was seen on a unit that is done. */
  judgeUnit(id: string, verdict: Verdict): Promise<void>;
  /** Takes these units off the list, if they have ended. The log keeps them. */
  clearUnits(ids: readonly string[]): Promise<void>;
  /**
   * Flashes each port of the target's kind that appears from now on, with the target's settings but its own path. Null stops.
   * With `adapter`, a serial port of any other kind gets nothing.
   */
  setAutoFlash(like: Target | null, adapter?: AdapterKind | null): Promise<void>;
  /** Oldest first. */
  readFlashLog(query?: LogQuery | null): Promise<LogEntry[]>;
  /** The log as a CSV file. */
  exportFlashLog(): Promise<Uint8Array>;
}

export interface ProductionEvents {
  productionChanged: ProductionState;
}
