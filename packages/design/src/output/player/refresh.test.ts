import { modules, serialCost, VirtualModule } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { liveCounter } from '../../../../../test-support/live-counter.ts';
import { LiveValues } from '../live/live-values.ts';
import { createHostPlayer } from './host-player.ts';

test.each(modules.map((module) => [module.spec.id, module] as const))(
  'a refresh changes no dot of a sound %s, and mends one that restarted',
  (id, module) => {
    const project = liveCounter(id);
    const values = new LiveValues(project);
    const player = createHostPlayer(project, serialCost(module.wires[0].id, 38_400), { values });
    const [sound, restarted] = [new VirtualModule(module), new VirtualModule(module)];
    const look = ({ emulator }: VirtualModule): string =>
      `${emulator.brightness} ${Buffer.from(emulator.picture().dots).toString('latin1')}`;
    for (const [ms, count] of [7, 81_234, 5, 60_606, 60_607].entries()) {
      values.set({ count }, ms);
      const { steps } = player.at(ms);
      for (const one of [sound, restarted]) one.run(steps);
      const direct = new VirtualModule(module);
      direct.run(createHostPlayer(project, undefined, { values }).at(ms).steps);
      const wanted = look(direct);
      expect([look(sound) === wanted, look(restarted) === wanted]).toEqual([true, true]);

      restarted.powerCycle();
      restarted.emulator.advanceTo(restarted.emulator.nowMs + 2000);
      player.refresh();
      for (const step of player.at(ms).steps) {
        for (const one of [sound, restarted]) one.run([step]);
        expect(look(sound) === wanted, step.command.name).toBe(true);
      }
      expect(look(restarted) === wanted).toBe(true);
    }
  },
);
