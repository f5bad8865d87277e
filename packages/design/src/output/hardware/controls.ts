import type { ModuleSpec, Step } from '@vfd-studio/protocol';
import { getDriver } from '../../modules/drivers.ts';

export function setBrightnessSteps(spec: ModuleSpec, percent: number): Step[] {
  const { hardware, dim } = getDriver(spec.id);
  return [...(hardware.controls.attention ?? []), ...dim(percent)];
}

/** A module may lose the time while its display is off (GP1212A02A 4-1-10), so switching on sets it again. */
export function powerOnSteps(spec: ModuleSpec, now: Date): Step[] {
  const { power, setClock } = getDriver(spec.id).hardware.controls;
  return power ? [...power.steps(true), ...(setClock?.(now) ?? [])] : [];
}

/** The display's supply, as far as this computer knows: no module can be asked. */
export interface PowerState {
  /** Absent until a command has set it. */
  readonly on?: boolean;
  /** It must not be switched before this time. */
  readonly heldUntilMs: number;
}

/** The state after the steps, sent at `nowMs`. It is the same object if they switch nothing. */
export function powerAfter(
  spec: ModuleSpec,
  before: PowerState,
  steps: readonly Step[],
  nowMs: number,
): PowerState {
  const { power } = getDriver(spec.id).hardware.controls;
  if (!power) return before;
  return steps.reduce((state, { command }) => {
    const on = power.after(command) ?? state.on;
    return on === state.on ? state : { on, heldUntilMs: nowMs + power.intervalMs };
  }, before);
}

/** How long the steps must wait so as not to switch the supply too soon. */
export function powerWaitMs(
  spec: ModuleSpec,
  state: PowerState,
  steps: readonly Step[],
  nowMs: number,
): number {
  return powerAfter(spec, state, steps, nowMs) === state ? 0 : Math.max(0, state.heldUntilMs - nowMs);
}
