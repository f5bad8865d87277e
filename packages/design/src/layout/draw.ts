import { getModule } from '@vfd-studio/protocol';
import { loopDurationMs } from '../project/frames.ts';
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
  return withElements(screen, project, scene, ms, clock, framesMs);
}

/** The scene's whole canvas as one of its frames begins, for exports. */
export function drawCanvas(project: Project, scene: Scene, frameIndex: number): Raster {
  const ms = loopDurationMs(scene.frames.slice(0, frameIndex));
  return withElements(drawArtwork(project, scene, ms), project, scene, ms);
}

function withElements(
  screen: Raster,
  project: Project,
  scene: Scene,
  ms: number,
  clock?: Date,
  framesMs = ms,
): Raster {
  for (const element of scene.elements) {
    const blend = element.kind === 'shape' && element.shape === 'invert' ? 'invert' : 'normal';
    blendInto(screen, drawElement(project, scene, element, ms, clock, framesMs), element, blend);
  }
  return screen;
}
