import { createPicture, LEVEL_VALUES, type Picture } from '@vfd-studio/protocol';
import { findFont, type PixelFont } from '../fonts/fonts.ts';
import { typeset, type TextInks, type Typeset } from '../fonts/typeset.ts';
import type { Blend, Fonts, Layer, Scene, TextLayer } from '../model/schema.ts';
import { celRaster } from '../model/cels.ts';
import { CLEAR, createRaster, DARK, LIT, type Point, type Raster, type Rect } from '../raster/raster.ts';

const COMBINE: Record<Blend, (under: number, ink: number) => number> = {
  normal: (_, ink) => ink,
  add: (under, ink) => Math.max(under, ink),
  erase: (under, ink) => Math.max(under - ink, DARK),
  invert: (under, ink) => Math.abs(under - ink),
  mask: (under, ink) => Math.min(under, ink),
};

/** A module overwrites the whole cell of a ROM character; pixel text lets what is under it show. */
function inksOf({ reverse, sendAs }: TextLayer): TextInks {
  if (reverse) return { ink: DARK, paper: LIT };
  return { ink: LIT, paper: sendAs === 'rom' ? DARK : CLEAR };
}

const typesetLayers = new WeakMap<TextLayer, { font: PixelFont | undefined; result: Typeset }>();

/** Text in a font that does not exist draws nothing; the compiler names that. */
export function typesetLayer(layer: TextLayer, fonts: Fonts): Typeset {
  const font = findFont(layer.font, fonts);
  const known = typesetLayers.get(layer);
  if (known && known.font === font) return known.result;
  const result = font
    ? typeset(layer.text, font, inksOf(layer))
    : { raster: createRaster(0, 0), cells: [], missing: [] };
  typesetLayers.set(layer, { font, result });
  return result;
}

/** The raster is shared: copy it before changing it. */
export function layerRaster(layer: Layer, frameIndex: number, fonts: Fonts): Raster {
  return layer.kind === 'text' ? typesetLayer(layer, fonts).raster : celRaster(layer, frameIndex);
}

export function layerBounds(layer: Layer, frameIndex: number, fonts: Fonts): Rect {
  const { width, height } = layerRaster(layer, frameIndex, fonts);
  return { x: layer.x, y: layer.y, width, height };
}

export function blendInto(canvas: Raster, raster: Raster, corner: Point, blend: Blend): void {
  const combine = COMBINE[blend];
  const right = Math.min(raster.width, canvas.width - corner.x);
  const bottom = Math.min(raster.height, canvas.height - corner.y);
  const [left, over, under] = [Math.max(0, -corner.x), raster.inks, canvas.inks];
  for (let y = Math.max(0, -corner.y); y < bottom; y++) {
    const row = y * raster.width;
    const shift = (y + corner.y) * canvas.width + corner.x - row;
    for (let at = row + left, end = row + right; at < end; at++) {
      const ink = over[at] ?? CLEAR;
      if (ink !== CLEAR) under[at + shift] = combine(under[at + shift] ?? DARK, ink);
    }
  }
}

/** The scene's visible layers on a dark ground: what the editor shows. The preview comes from the emulator. */
export function composeScene(scene: Scene, frameIndex = 0, fonts: Fonts): Raster {
  const canvas = createRaster(scene.width, scene.height, DARK);
  for (const layer of scene.layers) {
    if (layer.visible) blendInto(canvas, layerRaster(layer, frameIndex, fonts), layer, layer.blend);
  }
  return canvas;
}

/** With two levels, a grey from the middle one up is lit. Transparent is dark. */
export function rasterToPicture(raster: Raster, levels: 2 | 5): Picture {
  const values = LEVEL_VALUES.map((value, ink) => (levels === 5 ? value : ink >= LIT / 2 ? 255 : 0));
  const picture = createPicture(raster.width, raster.height);
  for (let i = 0; i < picture.dots.length; i++) picture.dots[i] = values[raster.inks[i] ?? CLEAR] ?? 0;
  return picture;
}
