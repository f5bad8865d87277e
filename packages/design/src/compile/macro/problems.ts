import { findScene } from '../../project/find.ts';
import type { Project, Scene } from '../../project/schema.ts';
import { sceneDurationMs, type Slot } from '../../timeline/schedule.ts';
import type { Problem } from '../compiled.ts';
import { byteCount } from '../memory/banks.ts';
import { MACRO_BYTES, onTick, seconds, TICK_MS, type Moment } from './assemble.ts';

const wholeTicks = (ms: number): number => Math.max(TICK_MS, onTick(ms));

function roundTimes(draft: Project, scene: Scene): void {
  if (scene.durationMs !== undefined) scene.durationMs = wholeTicks(scene.durationMs);
  for (const cue of scene.cues) cue.atMs = onTick(cue.atMs);
  const pictures = scene.elements.map((one) => (one.kind === 'bitmapBox' ? one.pictureId : undefined));
  for (const animated of [scene, ...pictures.flatMap((id) => findScene(draft, id) ?? [])])
    for (const frame of animated.frames) frame.durationMs = wholeTicks(frame.durationMs);
}

/** `moments` count from the scene's start. */
export function roundingProblems({ scene, durationMs }: Slot, moments: readonly Moment[]): Problem[] {
  const times = [durationMs, ...moments.map(({ atMs }) => atMs)];
  const odd = times.find((ms) => ms !== onTick(ms));
  if (odd === undefined) return [];
  const hidden = new Set(times).size > new Set(times.map(onTick)).size;
  const apply = (draft: Project): void => {
    const own = findScene(draft, scene.id);
    if (own) roundTimes(draft, own);
  };
  return [
    {
      code: 'times-rounded',
      severity: 'warning',
      message:
        `A macro counts in steps of ${seconds(TICK_MS)}, so the times in "${scene.name}", such as ${seconds(odd)}, move to the nearest step.` +
        (hidden ? ' What falls between two steps does not show.' : ''),
      remedy: `The speed stays as designed. For even steps, use multiples of ${seconds(TICK_MS)}.`,
      sceneId: scene.id,
      fix: { label: `Round the times to ${seconds(TICK_MS)}`, apply },
    },
  ];
}

/** Only for a duration that the user chose. */
export function stretchProblems({ scene, durationMs }: Slot): Problem[] {
  if (scene.durationMs === undefined || durationMs === sceneDurationMs(scene)) return [];
  const apply = (draft: Project): void => {
    delete findScene(draft, scene.id)?.durationMs;
  };
  return [
    {
      code: 'round-lengthened',
      severity: 'warning',
      message: `A round of "${scene.name}" takes ${seconds(durationMs)} instead of ${seconds(scene.durationMs)}, so that its scroll is not cut short.`,
      remedy: 'For a shorter round, scroll faster or scroll less.',
      sceneId: scene.id,
      fix: { label: 'Let the scroll set the duration', apply },
    },
  ];
}

export function macroFullProblem(bytes: number, largest: Scene | undefined): Problem {
  return {
    code: 'macro-full',
    severity: 'error',
    message: `The timeline is ${byteCount(bytes - MACRO_BYTES)} over: beside what flash takes, its macro needs ${byteCount(bytes)}, and the module holds ${byteCount(MACRO_BYTES)}.`,
    remedy: `Use fewer frames, or frames that differ less. "${largest?.name ?? ''}" takes the most.`,
    sceneId: largest?.id,
  };
}

/** 4-1-10. A macro cannot set the time, since it would set the same time in every round. */
export function clockProblems(slots: readonly Slot[]): Problem[] {
  const clocks = slots.flatMap(({ scene }) =>
    scene.elements
      .filter(({ kind, sendAs }) => kind === 'clock' && sendAs === 'module')
      .map(({ id, name }) => ({ sceneId: scene.id, elementId: id, name })),
  );
  return clocks.slice(0, 1).map(({ name, ...place }) => ({
    code: 'clock-lost-at-power-off',
    severity: 'warning',
    message: `The module forgets the time at power-off, so the loop then returns without "${name}".`,
    remedy: 'Keep the module powered, or send the project again to set the time.',
    ...place,
  }));
}
