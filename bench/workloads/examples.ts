import { VirtualModule, type DisplayModule, type Picture } from '@vfd-studio/protocol';
import { planModuleChange } from '../../packages/design/src/edit/change-module.ts';
import { LiveValues } from '../../packages/design/src/output/live/live-values.ts';
import { createHostPlayer } from '../../packages/design/src/output/player/host-player.ts';
import { driftingTurns, readExample } from '../../test-support/avr/examples.ts';

/** The examples that have fields. */
export const EXAMPLES = [
  'dashboard',
  'departures',
  'now-playing',
  'system-monitor',
  'thermostat-menu',
] as const;
export type Example = (typeof EXAMPLES)[number];

const [TURNS, STEP_MS] = [120, 500];
const START = new Date(2000, 0, 1, 12, 59, 30).getTime();

export const isExample = (name: string): name is Example => EXAMPLES.some((example) => example === name);

/** What the glass shows, in monochrome, as an example runs with drifting numbers. On a smaller module it is cut off. */
export function examplePictures(name: Example, module: DisplayModule): Picture[] {
  const example = readExample(name);
  const project =
    example.module === module.spec.id ? example : planModuleChange(example, module.spec.id).result;
  const [virtual, values] = [new VirtualModule(module), new LiveValues(project)];
  const player = createHostPlayer(project, undefined, { values });
  return driftingTurns(project, TURNS, STEP_MS).map((turn) => {
    values.set(turn.values ?? {}, turn.ms);
    virtual.run(player.at(turn.ms, new Date(START + turn.ms)).steps);
    const picture = virtual.emulator.picture();
    return { ...picture, dots: picture.dots.map((level) => (level > 0 ? 255 : 0)) };
  });
}
