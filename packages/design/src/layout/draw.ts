import { getModule } from '@vfd-studio/protocol';
import type { Project, Scene } from '../project/schema.ts';
import { blendInto } from '../raster/compose.ts';
import type { Raster } from '../raster/raster.ts';
import { drawArtwork, drawElement, framed } from './draw-element.ts';

export { clockText, drawElement, scrollContent } from './draw-element.ts';
export { textBoxLines, type TextBoxLine, type TextBoxText } from './draw-text.ts';

/**
 * The screen as it was designed, `ms` after the scene began, with no command and no emulator: what a compiler's
 * result is checked against. Fields show their samples. The other parameters are those of `drawElement`.
 */
export function drawScene(project: Project, scene: Scene, ms = 0, clock?: Date, framesMs = ms): Raster {
  const screen = framed(drawArtwork(project, scene, framesMs), getModule(project.module).spec);
  for (const element of scene.elements) {
    const blend = element.kind === 'shape' && element.shape === 'invert' ? 'invert' : 'normal';
    blendInto(screen, drawElement(project, scene, element, ms, clock, framesMs), element, blend);
  }
  return screen;
}
