import { getModule } from '@vfd-studio/protocol';
import { loopDurationMs } from '../model/frames.ts';
import type { Project, Scene } from '../model/schema.ts';
import type { Raster } from '../raster/raster.ts';
import { drawArtwork, drawElement, framed, layElements } from './element.ts';

/**
 * The screen as it was designed, `ms` after the scene began, with no command and no emulator: what a compiler's
 * result is checked against. Fields show their samples. The other parameters are those of `drawElement`.
 */
export function drawScene(project: Project, scene: Scene, ms = 0, clock?: Date, framesMs = ms): Raster {
  const screen = framed(drawArtwork(project, scene, framesMs), getModule(project.module).spec);
  return layElements(screen, scene, (element) => drawElement(project, scene, element, ms, clock, framesMs));
}

/** The scene's whole canvas as one of its frames begins, for exports. */
export function drawCanvas(project: Project, scene: Scene, frameIndex: number): Raster {
  const ms = loopDurationMs(scene.frames.slice(0, frameIndex));
  return layElements(drawArtwork(project, scene, ms), scene, (element) =>
    drawElement(project, scene, element, ms),
  );
}
