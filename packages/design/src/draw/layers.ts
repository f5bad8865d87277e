import { findFont, type PixelFont } from '../fonts/fonts.ts';
import { typeset, type TextInks, type Typeset } from '../fonts/typeset.ts';
import { celRaster } from '../model/cels.ts';
import type { Fonts, Layer, Scene, TextLayer } from '../model/schema.ts';
import { blendInto } from '../raster/blend.ts';
import { CLEAR, createRaster, DARK, LIT, type Raster, type Rect } from '../raster/raster.ts';
import { inkedBounds } from '../raster/rect.ts';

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

/** What the user sees of a layer: a text's cells, or the box around the dots that are not transparent. */
export function contentBounds(layer: Layer, frameIndex: number, fonts: Fonts): Rect {
  if (layer.kind === 'text') return layerBounds(layer, frameIndex, fonts);
  return (
    inkedBounds(layerRaster(layer, frameIndex, fonts), layer) ?? {
      x: layer.x,
      y: layer.y,
      width: 0,
      height: 0,
    }
  );
}

/** A scene's visible layers in one of its frames, on a dark ground of the scene's size. */
export function drawLayers(scene: Scene, frameIndex: number, fonts: Fonts): Raster {
  const canvas = createRaster(scene.width, scene.height, DARK);
  for (const layer of scene.layers) {
    if (layer.visible) blendInto(canvas, layerRaster(layer, frameIndex, fonts), layer, layer.blend);
  }
  return canvas;
}
