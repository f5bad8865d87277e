import { getModule } from '@vfd-studio/protocol';
import { fillScene } from '../model/fill-fields.ts';
import { frameAfter, loopDurationMs } from '../model/frames.ts';
import type { Project, Scene } from '../model/schema.ts';
import { blendInto, onDark } from '../raster/blend.ts';
import type { Raster } from '../raster/raster.ts';
import { drawElement, type Moment } from './element.ts';
import { drawLayers } from './layers.ts';

export interface SceneView extends Moment {
  /** The frame that the layers show. `ms` is then that frame's start, unless it is given too. */
  readonly frame?: number;
  /** The screen, which is the default, shows the top left of a larger canvas and is dark beyond a smaller one. */
  readonly area?: 'screen' | 'canvas';
  /** Text layers show `{name}` as it was typed, in place of the field's value or sample. */
  readonly asTyped?: boolean;
}

/** A scene's dots as designed, with no command and no emulator: its layers, then its elements from back to front. */
export function drawScene(project: Project, scene: Scene, view: SceneView = {}): Raster {
  const { ms = loopDurationMs(scene.frames.slice(0, view.frame ?? 0)), framesMs = ms } = view;
  const frame = view.frame ?? frameAfter(scene.frames, 0, framesMs).index;
  const canvas = drawLayers(view.asTyped ? scene : fillScene(project, scene), frame, project.fonts);
  const size = view.area === 'canvas' ? scene : getModule(project.module).spec;
  const dots = size.width === scene.width && size.height === scene.height ? canvas : onDark(canvas, size);
  for (const element of scene.elements) {
    const blend = element.kind === 'shape' && element.shape === 'invert' ? 'invert' : 'normal';
    blendInto(dots, drawElement(project, scene, element, { ...view, ms }), element, blend);
  }
  return dots;
}
