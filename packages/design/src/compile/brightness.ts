import type {
  Command,
  Gp1212a02aCommand,
  Gu140x16gCommand,
  ModuleSpec,
  Step,
  Tgp1118ba4Command,
  Vfm204Command,
} from '@vfd-studio/protocol';
import { nearestBrightness } from '../draw/timeline/transitions.ts';

type Dimming = Gp1212a02aCommand | Gu140x16gCommand | Tgp1118ba4Command | Vfm204Command;

/** `percent` is one of the module's settings, and `level` its place among them. The last command carries it. */
const DIMMERS: Record<string, (percent: never, level: number) => Dimming[]> = {
  gp1212a02a: (percent) => [{ name: 'setDimming', percent }],
  // The module takes a luminance only directly after an interface selection.
  gu140x16g: (percent) => [
    { name: 'selectInterface', width: 8, ignored: 0 },
    { name: 'setLuminance', percent },
  ],
  tgp1118ba4: (_, level) => [{ name: 'setLuminance', level }],
  vfm204: (percent) => [{ name: 'setFunction', busWidth: 8, lines: 2, percent }],
};

/** What brings the whole display to its setting nearest to `percent`. */
export function brightnessSteps(spec: ModuleSpec, percent: number): Step[] {
  const setting = nearestBrightness(spec, percent);
  const commands = DIMMERS[spec.id]?.(setting as never, spec.brightness.indexOf(setting)) ?? [];
  return commands.map((command) => ({ command }));
}

/** Planners start at full brightness. Changing those very commands keeps a dim scene from flashing up first. */
export function withBrightness(spec: ModuleSpec, steps: readonly Step[], percent: number): Step[] {
  const [full, wanted] = [100, percent].map((one) => brightnessSteps(spec, one).at(-1)?.command);
  if (!full || !wanted) return [...steps];
  const isFull = (command: Command): boolean => Object.keys(full).every((key) => command[key] === full[key]);
  return steps.map((step) => (isFull(step.command) ? { ...step, command: wanted } : step));
}
