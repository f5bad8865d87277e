import { getModule } from '@vfd-studio/protocol';
import type { Canvas, Project } from '../model/schema.ts';
import { onDark } from '../raster/blend.ts';
import type { Raster } from '../raster/raster.ts';
import { drawCursor } from './cursor.ts';
import { drawItems, instantOf, type Moment } from './items.ts';

export interface SceneView extends Moment {
  /** The screen, which is the default, shows the top left of a larger canvas and is dark beyond a smaller one. */
  readonly area?: 'screen' | 'canvas';
}

/** The dots of a scene or a picture as designed, with no command and no emulator. */
export function drawScene(project: Project, canvas: Canvas, view: SceneView = {}): Raster {
  const instant = instantOf(canvas, view);
  const dots = drawItems(project, canvas, instant);
  drawCursor(dots, project, canvas, instant.atRest ? 0 : instant.ms);
  const size = view.area === 'canvas' ? canvas : getModule(project.module).spec;
  return size.width === canvas.width && size.height === canvas.height ? dots : onDark(dots, size);
}
