import { drawScene } from '@vfd-studio/design/draw';
import { createProject, type Font, type Canvas } from '@vfd-studio/design/model';
import type { Raster } from '@vfd-studio/design/raster';

const project = createProject('gp1212a02a');

/** A whole canvas, for a test that has no project. */
export const drawnCanvas = (canvas: Canvas, frame = 0, fonts: Font[] = []): Raster =>
  drawScene({ ...project, fonts }, canvas, { frame, area: 'canvas' });
