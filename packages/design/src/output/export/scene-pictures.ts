import { createPicture, getModule, msg, VfdError, type Message, type Picture } from '@vfd-studio/protocol';
import { GlowPainter } from '../../draw/glass/glow.ts';
import { drawScene } from '../../draw/scene.ts';
import type { Canvas, Project, Scene } from '../../model/schema.ts';
import { rasterToPicture, type Raster, type Size } from '../../raster/raster.ts';
import { compileScene } from '../compile.ts';
import type { ExportValues } from './exporter.ts';

export const MOST_PIXELS = 250_000_000;
/** A GIF states its size in 16 bits. */
const MOST_SIDE = 0xffff;

/** What a clock shows, `ms` into an export: Monday 10:08 at its start, so that a project always gives the same bytes. */
export const exportedTime = (ms = 0): Date => new Date(2024, 0, 1, 10, 8, 0, ms);

export function checkPixels({ width, height }: Size): void {
  if (width * height <= MOST_PIXELS && Math.max(width, height) <= MOST_SIDE) return;
  throw new VfdError(
    'input',
    msg`The picture would be too large: ${width}x${height} pixels.`,
    msg`Choose fewer pixels a dot. The most is ${MOST_SIDE} a side and ${MOST_PIXELS / 1e6} million in all.`,
  );
}

/** One frame with every item in it, at rest. */
export const stillRaster = (
  project: Project,
  canvas: Canvas,
  frame: number,
  area: 'canvas' | 'screen' = 'canvas',
): Raster => drawScene(project, canvas, { frame, area, atRest: true, clock: exportedTime() });

/** The same in the module's levels. */
export const stillPicture: (...still: Parameters<typeof stillRaster>) => Picture = (project, ...still) =>
  rasterToPicture(stillRaster(project, ...still), getModule(project.module).spec.levels);

export function enlarged(picture: Picture, scale: number): Picture {
  if (scale === 1) return picture;
  checkPixels({ width: picture.width * scale, height: picture.height * scale });
  const { width, height, dots } = createPicture(picture.width * scale, picture.height * scale);
  for (let y = 0; y < height; y += scale) {
    const from = (y / scale) * picture.width;
    for (let x = 0; x < width; x++) dots[y * width + x] = picture.dots[from + Math.floor(x / scale)] ?? 0;
    for (let row = 1; row < scale; row++) dots.copyWithin((y + row) * width, y * width, (y + 1) * width);
  }
  return { width, height, dots };
}

export function glassPainter(project: Project, { scale, filter }: ExportValues): GlowPainter {
  const { spec } = getModule(project.module);
  return new GlowPainter(spec, spec, { dotPixels: Number(scale), filter });
}

/** What keeps a real module from showing this frame as it is drawn. */
export const errorNotes = (project: Project, scene: Scene, frame: number): Message[] =>
  compileScene(project, scene, frame)
    .problems.filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
