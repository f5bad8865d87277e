import { msg, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import type { Slot } from '../../../draw/timeline/schedule.ts';
import type { Project } from '../../../model/schema.ts';
import { TICK_MS } from '../../../model/tick.ts';
import type { PictureStore } from '../memory/store.ts';
import { planScene } from '../scene/plan.ts';

const DARKENING: readonly Gp1212a02aCommand['name'][] = [
  'clearDisplay',
  'clearTextBox',
  'clearBitmapBox',
  'hideClock',
];

/** A looping macro repeats a lone scene's set-up in every round. Without these commands, that does not flicker. */
export const withoutClearing = (setup: readonly Gp1212a02aCommand[]): Gp1212a02aCommand[] =>
  setup.filter(({ name }) => !DARKENING.includes(name));

/** Changes a round's last frame back to its first, since the set-up does not clear the screen. */
export function rewind(
  project: Project,
  { scene, durationMs }: Slot,
  store: PictureStore,
): Gp1212a02aCommand[] {
  const lastTickMs = Math.ceil(durationMs / TICK_MS) * TICK_MS - TICK_MS;
  if (lastTickMs === 0) return [];
  const plan = planScene(project, scene);
  const last = plan.dotsAt(lastTickMs, Math.min(lastTickMs + TICK_MS / 2, durationMs) - 1);
  const owner = { label: msg`${scene.name}, back to frame 1`, sceneId: scene.id };
  return store.change(last, plan.dotsAt(0, 0), owner, { keep: plan.keep });
}
