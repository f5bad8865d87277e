import { msg } from '@vfd-studio/protocol';
import type { Problem } from '../../../compile/compiled.ts';
import type { Slot } from '../../../draw/timeline/schedule.ts';
import { scenePercentAt } from '../../../draw/timeline/transitions.ts';
import { clocksOf, findScene } from '../../../model/find.ts';
import type { Project } from '../../../model/schema.ts';
import type { Cue } from '../../../model/timing-schema.ts';
import { planScene } from '../scene/plan.ts';
import { cueMoments } from './cues.ts';

/** Each spell with the power off becomes one at 0%, through the scenes and brightness cues that it spans. */
function dimInstead(draft: Project, slots: readonly Slot[]): void {
  let on = true;
  for (const { scene, durationMs } of slots) {
    const own = findScene(draft, scene.id);
    if (!own) continue;
    if (!on) own.brightness = 0;
    own.cues = scene.cues
      .toSorted((a, b) => a.atMs - b.atMs)
      .map((cue): Cue => {
        if (cue.kind === 'raw' || cue.atMs >= durationMs) return cue;
        if (cue.kind === 'power') on = cue.on;
        const { id, atMs } = cue;
        return { kind: 'brightness', id, atMs, percent: on ? scenePercentAt(scene, atMs) : 0 };
      });
  }
}

function powerSwitches(slots: readonly Slot[]): { slot: Slot; cue: Cue; on: boolean }[] {
  return slots.flatMap((slot) =>
    slot.scene.cues
      .toSorted((a, b) => a.atMs - b.atMs)
      .flatMap((cue) =>
        cueMoments({ ...slot, scene: { ...slot.scene, cues: [cue] } }, 0)
          .moments.flatMap(({ commands }) => commands)
          .flatMap((command) => (command.name === 'setPower' ? { slot, cue, on: command.on } : [])),
      ),
  );
}

/** 4-1-10. The time is taken as lost at a power off command, and a macro has no time to set. */
export function clockAfterPowerOff(project: Project, slots: readonly Slot[]): Problem[] {
  const switches = powerSwitches(slots);
  const loops = project.playback === 'loop';
  const off = switches.find(({ on }) => !on);
  // A display that stays off shows no clock to miss.
  if (!off || !switches.slice(loops ? 0 : switches.indexOf(off)).some(({ on }) => on)) return [];
  const clock = slots
    .slice(loops ? 0 : slots.indexOf(off.slot))
    .filter(({ scene }) => clocksOf(scene).length > 0)
    .flatMap(({ scene }) => planScene(project, scene).own)
    .find(({ kind }) => kind === 'clock');
  if (!clock) return [];
  const fix = { label: msg`Dim to 0% instead`, apply: (draft: Project) => dimInstead(draft, slots) };
  return [
    {
      code: 'clock-lost-at-power-cue',
      severity: 'warning',
      message: msg`Switching the power off in "${off.slot.scene.name}" may make the module forget the time, and "${clock.name}" then stays dark.`,
      remedy: msg`A macro cannot set the time again. Dim to 0% instead of switching off.`,
      sceneId: off.slot.scene.id,
      cueId: off.cue.id,
      fix: off.cue.kind === 'power' ? fix : undefined,
    },
  ];
}
