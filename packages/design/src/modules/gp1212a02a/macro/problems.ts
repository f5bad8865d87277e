import { msg } from '@vfd-studio/protocol';
import type { Problem } from '../../../compile/compiled.ts';
import { byteCount } from '../../../compile/memory.ts';
import { removing } from '../../../compile/problems/fixes.ts';
import { seconds } from '../../../compile/problems/wording.ts';
import { sceneDurationMs, type Slot } from '../../../draw/timeline/schedule.ts';
import { clocksOf, findScene } from '../../../model/find.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { onTick, TICK_MS } from '../../../model/tick.ts';
import { MACRO_BYTES } from '../commands/macro.ts';
import { planScene } from '../scene/plan.ts';
import { animations } from '../scene/ticks.ts';

const wholeTicks = (ms: number): number => Math.max(TICK_MS, onTick(ms));

function roundTimes(draft: Project, scene: Scene): void {
  if (scene.durationMs !== undefined) scene.durationMs = wholeTicks(scene.durationMs);
  for (const cue of scene.cues) cue.atMs = onTick(cue.atMs);
  for (const frame of animations(draft, scene).flat()) frame.durationMs = wholeTicks(frame.durationMs);
}

export function roundingProblems(project: Project, { scene, durationMs }: Slot): Problem[] {
  const spans = [
    ...animations(project, scene)
      .flat()
      .map((frame) => frame.durationMs),
    durationMs,
  ];
  const odd = [...spans, ...scene.cues.map(({ atMs }) => atMs)].find((ms) => ms !== onTick(ms));
  if (odd === undefined) return [];
  const hidden = spans.some((ms) => ms < TICK_MS);
  const apply = (draft: Project): void => {
    const own = findScene(draft, scene.id);
    if (own) roundTimes(draft, own);
  };
  return [
    {
      code: 'times-rounded',
      severity: 'warning',
      message: hidden
        ? msg`A macro counts in steps of ${seconds(TICK_MS)}, so the times in "${scene.name}", such as ${seconds(odd)}, move to the nearest step. What falls between two steps does not show.`
        : msg`A macro counts in steps of ${seconds(TICK_MS)}, so the times in "${scene.name}", such as ${seconds(odd)}, move to the nearest step.`,
      remedy: msg`The speed stays as designed. For even steps, use multiples of ${seconds(TICK_MS)}.`,
      sceneId: scene.id,
      fix: { label: msg`Round the times to ${seconds(TICK_MS)}`, apply },
    },
  ];
}

/** Warns where a duration that the user chose was lengthened to let a scroll finish. */
export function stretchProblems(project: Project, { scene, durationMs }: Slot): Problem[] {
  if (scene.durationMs === undefined || durationMs === sceneDurationMs(project, scene)) return [];
  const apply = (draft: Project): void => {
    delete findScene(draft, scene.id)?.durationMs;
  };
  return [
    {
      code: 'round-lengthened',
      severity: 'warning',
      message: msg`A round of "${scene.name}" takes ${seconds(durationMs)} instead of ${seconds(scene.durationMs)}, so that its scroll is not cut short.`,
      remedy: msg`For a shorter round, scroll faster or scroll less.`,
      sceneId: scene.id,
      fix: { label: msg`Let the scroll set the duration`, apply },
    },
  ];
}

export function macroFullProblem(bytes: number, largest: Scene | undefined): Problem {
  return {
    code: 'macro-full',
    severity: 'error',
    message: msg`The timeline is ${byteCount(bytes - MACRO_BYTES)} over: beside what flash takes, its macro needs ${byteCount(bytes)}, and the module holds ${byteCount(MACRO_BYTES)}.`,
    remedy: msg`Use fewer frames, or frames that differ less. "${largest?.name ?? ''}" takes the most.`,
    sceneId: largest?.id,
  };
}

/** A macro cannot keep the time: it would set, or draw, the same time in every round. */
export function clockProblems(project: Project, slots: readonly Slot[]): Problem[] {
  const all = slots.flatMap(({ scene }) =>
    clocksOf(scene).flatMap((clock): Problem[] => {
      const place = {
        severity: 'warning',
        sceneId: scene.id,
        itemId: clock.id,
        fix: removing(scene, clock),
      } as const;
      if (!planScene(project, scene).own.includes(clock)) {
        const message = msg`"${clock.name}" goes as pixels, which a macro cannot keep current, so it stays dark.`;
        const remedy = msg`Send it as the module's own clock, in a ROM font.`;
        return [{ ...place, code: 'clock-not-in-macro', message, remedy }];
      }
      // 4-1-10.
      const message = msg`The module forgets the time when it loses power. The loop starts again, but "${clock.name}" stays dark.`;
      const remedy = msg`Nothing is wrong while the power stays on. After a power cut, send the project again to set the time.`;
      return project.playback === 'loop'
        ? [{ ...place, code: 'clock-lost-at-power-off', message, remedy }]
        : [];
    }),
  );
  return all.filter(({ code }, index) => all.findIndex((other) => other.code === code) === index);
}
