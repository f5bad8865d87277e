import { drawScene } from '@vfd-studio/design/draw';
import type { Project, Scene } from '@vfd-studio/design/model';
import type { Raster } from '@vfd-studio/design/raster';

/** What the pixel tools work on: a frame's layers on the whole canvas, with fields as they were typed. */
export const drawEditedLayers = (project: Project, scene: Scene, frame: number): Raster =>
  drawScene(project, { ...scene, elements: [] }, { frame, area: 'canvas', asTyped: true });
