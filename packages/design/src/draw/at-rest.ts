import { getModule } from '@vfd-studio/protocol';
import type { Project, Scene } from '../model/schema.ts';
import type { Raster } from '../raster/raster.ts';
import { drawArtwork, drawElement, framed, layElements, scrollContent } from './element.ts';

/** A scene held still for editing: what blinks is lit, and a scroll shows the start of its content. */
export function drawAtRest(project: Project, scene: Scene, clock: Date): Raster {
  const screen = framed(drawArtwork(project, scene, 0), getModule(project.module).spec);
  return layElements(screen, scene, (element) =>
    element.kind === 'scroll'
      ? framed(scrollContent(project, element), element)
      : drawElement(project, scene, element, 0, clock),
  );
}
