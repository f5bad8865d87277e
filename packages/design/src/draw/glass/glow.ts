import type { ModuleSpec, Picture } from '@vfd-studio/protocol';
import type { Rect, Size } from '../../raster/raster.ts';
import { clamp } from '../../raster/rect.ts';
import { Bloom } from './bloom.ts';
import { findFilterGlass, glowColour } from './filter-glass.ts';
import { layOutGlass, type GlassAxis, type GlassGeometry } from './glass-geometry.ts';
import { changedGlass } from './glow-change.ts';

export interface GlassOptions {
  /** Pixels from one dot to the next, across. */
  readonly dotPixels?: number;
  /** The id of one of `FILTER_GLASSES`. */
  readonly filter?: string;
  /** Leaves out the gaps between dots, for a picture that will be shrunk. */
  readonly gapless?: boolean;
}

export interface GlowOptions extends GlassOptions {
  /** 0 to 1, as an emulator reports it. */
  readonly brightness?: number;
}

export interface GlowImage extends Size {
  readonly rgba: Uint8Array<ArrayBuffer>;
}

const DEFAULT_DOT_PIXELS = 6;
const UNLIT_LIGHT = 0.075;
/** Leaves room below 1 for the unlit light and a dot's own bloom; clipped, the top two levels look alike. */
const LIT_LIGHT = 0.84;
/** Palette entries for a light of 1. The palette reaches to a light of 2. */
const SHADES = 512;
/** The eye sees a quarter of the luminance as about half as bright. */
const PERCEPTION = 0.55;
/** Likewise for a partly covered pixel, but less, so that the gaps between small dots still show. */
const EDGE_PERCEPTION = 0.8;

/** For each pixel along an axis: its dot, how much of it the dot covers, and its place among the bloom's samples. */
interface AxisPixels {
  readonly dot: Uint16Array;
  readonly cover: Float32Array;
  readonly sample: Uint16Array;
  readonly between: Float32Array;
}

function tabulate(axis: GlassAxis, gapless: boolean): AxisPixels {
  const dot = new Uint16Array(axis.length);
  const cover = new Float32Array(axis.length);
  const size = gapless ? axis.pitch : axis.dotSize;
  axis.starts.forEach((start, index) => {
    for (let pixel = 0; pixel < size; pixel++) {
      dot[start + pixel] = index;
      cover[start + pixel] = Math.min(1, size - pixel) ** EDGE_PERCEPTION;
    }
  });
  const places = Array.from(dot, (_, pixel) => Math.max(0, (pixel + 0.5 - size / 2) / axis.pitch));
  return { dot, cover, sample: Uint16Array.from(places), between: Float32Array.from(places, (at) => at % 1) };
}

/** Paints pictures of one size as the glass shows them. All that does not depend on the dots is worked out once. */
export class GlowPainter {
  readonly geometry: GlassGeometry;
  /** The pixels that the last `paint` went over. The rest are as they were. */
  repainted: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private last?: { readonly dots: Uint8Array; brightness: number };
  private readonly image: GlowImage;
  private readonly columns: AxisPixels;
  private readonly rows: AxisPixels;
  private readonly bloom: Bloom;
  private readonly palette: Uint32Array;
  private readonly unlit: number;

  constructor(dots: Size, { glass }: Pick<ModuleSpec, 'glass'>, options: GlassOptions = {}) {
    this.geometry = layOutGlass(dots, glass, options.dotPixels ?? DEFAULT_DOT_PIXELS);
    const { width, height, x, y } = this.geometry;
    this.image = { width, height, rgba: new Uint8Array(width * height * 4) };
    this.columns = tabulate(x, options.gapless ?? false);
    this.rows = tabulate(y, options.gapless ?? false);
    this.bloom = new Bloom(this.geometry);
    const filter = findFilterGlass(options.filter);
    this.unlit = UNLIT_LIGHT * filter.unlit;
    const shades = new Uint8Array(2 * SHADES * 4).fill(255);
    for (let i = 0; i < 2 * SHADES; i++) shades.set(glowColour(glass.phosphor, filter, i / SHADES), i * 4);
    this.palette = new Uint32Array(shades.buffer);
  }

  /** The image is the painter's own: the next call paints over it. */
  paint(picture: Picture, brightness = 1): GlowImage {
    const { geometry, last } = this;
    this.repainted =
      last?.brightness === brightness
        ? changedGlass(geometry, last.dots, picture.dots)
        : { x: 0, y: 0, width: geometry.width, height: geometry.height };
    if (this.repainted.width > 0) this.paintArea(picture, brightness, this.repainted);
    this.last ??= { dots: new Uint8Array(picture.dots.length), brightness };
    this.last.dots.set(picture.dots);
    this.last.brightness = brightness;
    return this.image;
  }

  private paintArea(picture: Picture, brightness: number, area: Rect): void {
    const { bloom, rows, palette, unlit } = this;
    const { dot, cover, sample, between } = this.columns;
    const { width, rgba } = this.image;
    const [right, bottom] = [area.x + area.width, area.y + area.height];
    const pixels = new Uint32Array(rgba.buffer);
    const duty = clamp(brightness, 0, 1) / 255;
    const lightOf = new Float32Array(256).map((_, value) => LIT_LIGHT * (value * duty) ** PERCEPTION);
    bloom.scatter(picture.dots, lightOf);

    const scattered = new Float32Array(bloom.width);
    const direct = new Float32Array(picture.width);
    for (let y = area.y; y < bottom; y++) {
      const above = (rows.sample[y] ?? 0) * bloom.width;
      const down = rows.between[y] ?? 0;
      for (let i = 0; i < bloom.width; i++) {
        const upper = bloom.samples[above + i] ?? 0;
        scattered[i] = (upper + ((bloom.samples[above + bloom.width + i] ?? 0) - upper) * down) * SHADES;
      }
      const firstDot = (rows.dot[y] ?? 0) * picture.width;
      const rowCover = (rows.cover[y] ?? 0) * SHADES;
      for (let i = 0; i < picture.width; i++) {
        direct[i] = (unlit + (lightOf[picture.dots[firstDot + i] ?? 0] ?? 0)) * rowCover;
      }
      for (let x = area.x, pixel = y * width + x; x < right; x++, pixel++) {
        const at = sample[x] ?? 0;
        const left = scattered[at] ?? 0;
        const glow = left + ((scattered[at + 1] ?? 0) - left) * (between[x] ?? 0);
        pixels[pixel] = palette[(glow + (direct[dot[x] ?? 0] ?? 0) * (cover[x] ?? 0)) | 0] ?? 0;
      }
    }
  }
}

/** The picture as it looks on the module's glass. */
export function renderGlow(
  picture: Picture,
  spec: Pick<ModuleSpec, 'glass'>,
  options: GlowOptions = {},
): GlowImage {
  return new GlowPainter(picture, spec, options).paint(picture, options.brightness);
}
