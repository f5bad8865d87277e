import {
  createPicture,
  getModule,
  Message,
  msg,
  VfdError,
  VirtualModule,
  type Picture,
} from '@vfd-studio/protocol';
import { GlowPainter, type GlowImage } from '../../draw/glass/glow.ts';
import { drawScene } from '../../draw/scene.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { rasterToPicture, type Size } from '../../raster/raster.ts';
import { compileScene } from '../compile.ts';
import type { ExportValues } from './exporter.ts';

const MOST_PIXELS = 250_000_000;
/** A GIF states its size in 16 bits. */
const MOST_SIDE = 0xffff;

export function checkPixels({ width, height }: Size, frames = 1): void {
  if (width * height * frames <= MOST_PIXELS && Math.max(width, height) <= MOST_SIDE) return;
  throw new VfdError(
    'input',
    frames > 1
      ? msg`The picture would be too large: ${width}x${height} pixels in ${frames} frames.`
      : msg`The picture would be too large: ${width}x${height} pixels.`,
    msg`Choose fewer pixels a dot. The most is ${MOST_SIDE} a side and ${MOST_PIXELS / 1e6} million in all.`,
  );
}

/** The whole canvas, in the module's levels. */
export function canvasPicture(project: Project, scene: Scene, frameIndex: number, scale = 1): Picture {
  const { levels } = getModule(project.module).spec;
  const picture = rasterToPicture(drawScene(project, scene, { frame: frameIndex, area: 'canvas' }), levels);
  if (scale === 1) return picture;
  checkPixels({ width: scene.width * scale, height: scene.height * scale });
  const { width, height, dots } = createPicture(scene.width * scale, scene.height * scale);
  for (let y = 0; y < height; y += scale) {
    const from = (y / scale) * picture.width;
    for (let x = 0; x < width; x++) dots[y * width + x] = picture.dots[from + Math.floor(x / scale)] ?? 0;
    for (let row = 1; row < scale; row++) dots.copyWithin((y + row) * width, y * width, (y + 1) * width);
  }
  return { width, height, dots };
}

export interface GlowingScene {
  readonly size: Size;
  /** The errors met so far: what has one is missing from the glass. */
  readonly notes: Message[];
  /** The next call paints over the image. */
  paint(frameIndex: number): GlowImage;
}

/** The glass of a module that was sent the scene. */
export function glowingScene(project: Project, scene: Scene, { scale, filter }: ExportValues): GlowingScene {
  const module = getModule(project.module);
  const painter = new GlowPainter(module.spec, module.spec, { dotPixels: Number(scale), filter });
  const notes: Message[] = [];
  const paint = (frameIndex: number): GlowImage => {
    const { steps, problems } = compileScene(project, scene, frameIndex);
    notes.push(...problems.filter(({ severity }) => severity === 'error').map(({ message }) => message));
    const virtual = new VirtualModule(module);
    virtual.run(steps);
    return painter.paint(virtual.emulator.picture(), virtual.emulator.brightness);
  };
  return { size: painter.geometry, notes, paint };
}
