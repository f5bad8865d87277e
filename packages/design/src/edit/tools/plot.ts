import { DARK, LIT, setInk, type Point, type Raster, type Size } from '../../raster/raster.ts';
import { patternCovers, SOLID } from '../../raster/patterns.ts';
import type { Stroke, ToolSettings } from './tool.ts';

export type Plot = (x: number, y: number) => void;

/** The right button draws dark, or lit where dark is the chosen level. */
export function strokeInk({ secondary }: Stroke, { ink }: ToolSettings): number {
  if (!secondary) return ink;
  return ink === DARK ? LIT : DARK;
}

/** A dot and its reflections about the middle of the canvas. */
export function reflections({ x, y }: Point, { width, height }: Size, settings: ToolSettings): Point[] {
  const dots = [{ x, y }];
  if (settings.mirrorX) dots.push({ x: width - 1 - x, y });
  if (settings.mirrorY) dots.push(...dots.map((dot) => ({ x: dot.x, y: height - 1 - y })));
  return dots;
}

/** Sets dots through the pattern and the mirrors. The pattern's gaps keep what they had. */
export function plotter(raster: Raster, ink: number, settings: ToolSettings): Plot {
  const { pattern = SOLID, mirrorX, mirrorY } = settings;
  const plot: Plot = (x, y) => {
    if (patternCovers(pattern, x, y)) setInk(raster, x, y, ink);
  };
  if (!mirrorX && !mirrorY) return plot;
  return (x, y) => reflections({ x, y }, raster, settings).forEach((dot) => plot(dot.x, dot.y));
}
