import type { Picture } from '@vfd-studio/protocol';
import { MAX_GLYPH } from '../../model/font-schema.ts';
import {
  CLEAR,
  cropRaster,
  LIT,
  rasterFromRows,
  rasterToRows,
  rowsSize,
  type Point,
  type Raster,
  type Rows,
  type Size,
} from '../../raster/raster.ts';
import { flipRaster, invertRaster, rotateRaster, type FlipDirection } from '../../raster/transforms.ts';
import type { Floating } from '../selection/floating.ts';
import { cropPatch, overlay } from '../selection/patch.ts';

/** A glyph's dots are lit or absent. One that did not change is returned itself, so it makes no undo step. */
export function glyphFromRaster(raster: Raster, before: Rows = []): Rows {
  const inks = raster.inks.map((ink) => (ink === LIT ? LIT : CLEAR));
  const rows = rasterToRows({ ...raster, inks }, before);
  return rows.length === before.length && rows.every((row, y) => row === before[y]) ? before : rows;
}

export function glyphFromPicture({ width, height, dots }: Picture): Rows {
  return glyphFromRaster({ width, height, inks: dots.map((dot) => (dot ? LIT : CLEAR)) });
}

/** The glyph in another cell, moved by `offset`. Dots that leave the cell are lost. */
export function placeGlyph(glyph: Rows, { width, height }: Size, offset: Point = { x: 0, y: 0 }): Rows {
  const area = { x: -offset.x, y: -offset.y, width: Math.min(width, MAX_GLYPH.width), height };
  return glyphFromRaster(cropRaster(rasterFromRows(glyph), area), glyph);
}

/** The glyph with floating dots put down in its cell. A grey from the middle one up is lit. */
export function settleGlyph(glyph: Rows, { ground, dots }: Floating): Rows {
  const cell = cropPatch(overlay(ground, dots), { x: 0, y: 0, ...rowsSize(glyph) });
  const inks = cell.inks.map((ink) => (ink !== CLEAR && ink >= LIT / 2 ? LIT : CLEAR));
  return glyphFromRaster({ ...cell, inks }, glyph);
}

export function shiftGlyph(glyph: Rows, by: Point): Rows {
  return placeGlyph(glyph, rowsSize(glyph), by);
}

export function setAdvance(glyph: Rows, advance: number): Rows {
  return placeGlyph(glyph, { width: advance, height: glyph.length });
}

export function invertGlyph(glyph: Rows): Rows {
  return glyphFromRaster(invertRaster(rasterFromRows(glyph)), glyph);
}

export function flipGlyph(glyph: Rows, direction: FlipDirection): Rows {
  return glyphFromRaster(flipRaster(rasterFromRows(glyph), direction), glyph);
}

/** A quarter turn clockwise. A glyph that is not square would lose dots, so it stays as it is. */
export function rotateGlyph(glyph: Rows): Rows {
  const raster = rasterFromRows(glyph);
  return raster.width === raster.height ? glyphFromRaster(rotateRaster(raster, 90), glyph) : glyph;
}

/** Lights the dot to the right of each lit one. `widen` adds a column, which keeps the gap to the next glyph. */
export function boldGlyph(glyph: Rows, widen: boolean): Rows {
  if (!glyph.some((row) => row.includes('#'))) return glyph;
  const raster = rasterFromRows(widen ? setAdvance(glyph, rowsSize(glyph).width + 1) : glyph);
  const inks = raster.inks.map((ink, i, all) => (i % raster.width > 0 && all[i - 1] === LIT ? LIT : ink));
  return glyphFromRaster({ ...raster, inks }, glyph);
}

/** The dots from the left edge, then one blank column. A blank glyph, such as the space, stays as it is. */
export function fitAdvance(glyph: Rows): Rows {
  const inked = glyph.filter((row) => row.includes('#'));
  if (inked.length === 0) return glyph;
  const left = Math.min(...inked.map((row) => row.indexOf('#')));
  const right = Math.max(...inked.map((row) => row.lastIndexOf('#')));
  return placeGlyph(glyph, { width: right - left + 2, height: glyph.length }, { x: -left, y: 0 });
}
