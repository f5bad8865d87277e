import { gp1212a02a, type Gp1212a02aCommand, type Picture } from '@vfd-studio/protocol';
import { drawScene } from '../../layout/draw.ts';
import { elementBounds } from '../../layout/elements.ts';
import type { Project } from '../../project/schema.ts';
import { rasterToPicture } from '../../raster/compose.ts';
import { DARK } from '../../raster/raster.ts';
import { fillRect } from '../../raster/rect.ts';
import { isAnimated } from '../../timeline/round.ts';
import type { Slot } from '../../timeline/schedule.ts';
import type { PictureStore } from '../memory/store.ts';

const DARKENING: readonly Gp1212a02aCommand['name'][] = [
  'clearDisplay',
  'clearTextBox',
  'clearBitmapBox',
  'hideClock',
];

/** A macro runs its set-up in every round. Over the same picture, and with no clearing, that does not show. */
export const withoutClearing = (setup: readonly Gp1212a02aCommand[]): Gp1212a02aCommand[] =>
  setup.filter(({ name }) => !DARKENING.includes(name));

/** From the round's last frame to its first, which the set-up no longer clears the way for. */
export function rewind(project: Project, { scene, durationMs }: Slot, store: PictureStore): Gp1212a02aCommand[] {
  if (!isAnimated(project, scene)) return [];
  // The set-up writes the module's own elements whole.
  const keep = scene.elements
    .filter(({ kind }) => kind === 'scroll' || kind === 'clock')
    .filter(({ sendAs }) => sendAs === 'module')
    .map((element) => elementBounds(element, project.fonts));
  function frameAt(ms: number): Picture {
    const screen = drawScene(project, scene, 0, undefined, ms);
    for (const area of keep) fillRect(screen, area, DARK);
    return rasterToPicture(screen, gp1212a02a.spec.levels);
  }
  const owner = { label: `${scene.name}, back to frame 1`, sceneId: scene.id };
  return store.change(frameAt(durationMs - 1), frameAt(0), owner, { keep });
}
