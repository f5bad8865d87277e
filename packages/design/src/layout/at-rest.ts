import { getModule } from '@vfd-studio/protocol';
import type { Project, Scene } from '../project/schema.ts';
import { blendInto } from '../raster/compose.ts';
import type { Raster } from '../raster/raster.ts';
import { drawArtwork, drawElement, framed, scrollContent } from './draw-element.ts';

/** A scene held still for editing: what blinks is lit, and a scroll shows the start of its content. */
export function drawAtRest(project: Project, scene: Scene, clock: Date): Raster {
  const screen = framed(drawArtwork(project, scene, 0), getModule(project.module).spec);
  for (const element of scene.elements) {
    const dots =
      element.kind === 'scroll'
        ? framed(scrollContent(project, element), element)
        : drawElement(project, scene, element, 0, clock);
    const inverts = element.kind === 'shape' && element.shape === 'invert';
    blendInto(screen, dots, element, inverts ? 'invert' : 'normal');
  }
  return screen;
}
