import type { ApplicationCalls, ApplicationEvents } from './application.ts';
import type { ProductionCalls, ProductionEvents } from './production.ts';
import type { DeviceCalls, DeviceEvents } from './devices.ts';
import type { ExportCalls } from './exports.ts';
import type { FileCalls, FileEvents } from './files.ts';
import type { LiveCalls, LiveEvents } from './live.ts';
import type { SetupCalls, SetupEvents } from './setup.ts';
import type { StationCalls } from './station.ts';

export type * from './application.ts';
export * from './live.ts';
export type * from './production.ts';
export * from './devices.ts';
export * from './errors.ts';
export type * from './exports.ts';
export type * from './files.ts';
export * from './native-texts.ts';
export * from './setup.ts';
export * from './station.ts';

/** A call that fails rejects with a `VfdError`. */
export interface StudioCalls
  extends
    ApplicationCalls,
    ProductionCalls,
    DeviceCalls,
    ExportCalls,
    FileCalls,
    LiveCalls,
    SetupCalls,
    StationCalls {}

export interface StudioEvents
  extends ApplicationEvents, ProductionEvents, DeviceEvents, FileEvents, LiveEvents, SetupEvents {}

/** The renderer's only way to the machine. Both hosts provide it. */
export interface StudioApi extends StudioCalls {
  /** Returns a function that stops listening. */
  on<E extends keyof StudioEvents>(event: E, listener: (payload: StudioEvents[E]) => void): () => void;
}
