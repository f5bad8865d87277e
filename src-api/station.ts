import type { AdapterKind, Target } from './devices.ts';
import type { FieldSources, UnitTableFile } from './production.ts';

/** The Flash view's devices. They hold for one module, so that its bytes never reach another. */
export interface StationDevices {
  readonly moduleId: string;
  /** The keys of rows in the device list, such as `serial:COM3`. */
  readonly ticked: readonly string[];
  readonly typedPaths: readonly string[];
  /** The link settings, as a target whose path means nothing. */
  readonly link?: Target;
  readonly i2cBus: number;
  readonly flashWaitMs: number;
  /** Which newly plugged serial ports are flashed. Absent for those like the ticked port. */
  readonly adapter?: AdapterKind | 'any';
}

/** The field sources of the job of this name. The table's bytes are a `KeptFile`. */
export interface StationFields {
  readonly job: string;
  readonly sources: Omit<FieldSources, 'table'>;
  readonly table?: Omit<UnitTableFile, 'bytes'>;
}

/** How each unit of one job counts, by its id. A `plain` one was on the list at a reset, and counts for nothing. */
interface StationCounts {
  readonly checksum: string;
  readonly units: Readonly<Record<string, 'good' | 'unsure' | 'bad' | 'plain'>>;
}

/** What the Flash view comes back with after a restart. */
export interface Station {
  readonly operator: string;
  readonly checkByEye: boolean;
  /** How many units are to pass. */
  readonly target?: number;
  readonly portNames: readonly { readonly path: string; readonly name: string }[];
  readonly devices?: StationDevices;
  readonly fields?: StationFields;
  readonly counts?: StationCounts;
  /** Whether the application starts in the Flash view. */
  readonly reopens?: boolean;
}

export const NEW_STATION: Station = { operator: '', checkByEye: true, portNames: [] };

export type KeptRole = 'job' | 'table';

/** The station's own copy of a file. The page is never told where a chosen file is, so the original cannot be read again. */
export interface KeptFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** ISO 8601. */
  readonly keptAt: string;
}

export interface StationCalls {
  /** Throws if what was stored is damaged. */
  readStation(): Promise<Station>;
  keepStation(station: Station): Promise<void>;
  /** Null if there has been none. Throws if the copy is missing or is not as it was kept. */
  readKeptFile(role: KeptRole): Promise<KeptFile | null>;
  keepFile(role: KeptRole, name: string, bytes: Uint8Array): Promise<void>;
}
