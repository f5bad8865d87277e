import { drawScene } from '@vfd-studio/design/draw';
import { createProject, type Font, type Scene } from '@vfd-studio/design/model';
import type { Raster } from '@vfd-studio/design/raster';

const project = createProject('gp1212a02a');

/** A scene's layers on its whole canvas, for a test that has no project. */
export const drawnLayers = (scene: Scene, frame = 0, fonts: Font[] = []): Raster =>
  drawScene({ ...project, fonts }, { ...scene, elements: [] }, { frame, area: 'canvas', asTyped: true });
