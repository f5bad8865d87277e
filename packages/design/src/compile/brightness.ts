import type { Command, ModuleSpec, Step } from '@vfd-studio/protocol';
import { nearestBrightness } from '../draw/timeline/transitions.ts';
import { stepsOf } from './hardware-kit.ts';

/** Gives the steps that bring the whole display to its setting nearest to `percent`. */
export type Dimmer = (percent: number) => Step[];

/** `commands` is given one of the spec's brightness settings, and its index. The last command must carry the setting. */
export function createDimmer<C extends Command>(
  spec: ModuleSpec,
  commands: (percent: never, index: number) => C[],
): Dimmer {
  return (percent) => {
    const setting = nearestBrightness(spec, percent);
    return stepsOf(...commands(setting as never, spec.brightness.indexOf(setting)));
  };
}

/** Replaces a planner's command for full brightness. To dim afterwards would make a dim scene flash up first. */
export function withBrightness(dim: Dimmer, steps: readonly Step[], percent: number): Step[] {
  const [full, wanted] = [100, percent].map((one) => dim(one).at(-1)?.command);
  if (!full || !wanted) return [...steps];
  const isFull = (command: Command): boolean => Object.keys(full).every((key) => command[key] === full[key]);
  return steps.map((step) => (isFull(step.command) ? { ...step, command: wanted } : step));
}
