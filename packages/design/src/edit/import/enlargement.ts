import type { Rect, Size } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';
import { clampCrop } from './fit.ts';
import { chooseIconSize } from './icon-size.ts';

/** Fewer edges than this fall on a coarse grid by chance, as those of one rectangle do. */
const LEAST_EDGES = 6;

/** The square grid on which a picture's colours change. */
interface Grid {
  readonly pitch: number;
  /** The columns and rows at which a colour changes, in any frame. Counted only while `pitch` is above 1. */
  readonly edges: number;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The colour under a transparent pixel means nothing. */
function differ(rgba: Uint8Array, a: number, b: number): boolean {
  if (rgba[a + 3] !== rgba[b + 3]) return true;
  return (
    rgba[a + 3] !== 0 && (rgba[a] !== rgba[b] || rgba[a + 1] !== rgba[b + 1] || rgba[a + 2] !== rgba[b + 2])
  );
}

function findGrid({ width, frames }: SourceImage, part: Rect): Grid {
  const [columns, rows] = [new Set<number>(), new Set<number>()];
  let pitch = gcd(part.width, part.height);
  for (const { rgba } of frames) {
    for (let y = 0; y < part.height && pitch > 1; y++) {
      for (let x = 0, at = ((part.y + y) * width + part.x) * 4; x < part.width; x++, at += 4) {
        if (x > 0 && differ(rgba, at, at - 4)) {
          columns.add(x);
          pitch = gcd(x, pitch);
        }
        if (y > 0 && differ(rgba, at, at - width * 4)) {
          rows.add(y);
          pitch = gcd(y, pitch);
        }
      }
    }
  }
  return { pitch, edges: columns.size + rows.size };
}

/** A conversion asks again for every frame. */
const lastGrids = new WeakMap<SourceImage, { key: string; grid: Grid }>();

function gridOf(source: SourceImage, part: Rect): Grid {
  const key = [part.x, part.y, part.width, part.height].join();
  const last = lastGrids.get(source);
  if (last?.key === key) return last.grid;
  const grid = findGrid(source, part);
  lastGrids.set(source, { key, grid });
  return grid;
}

const factorOf = ({ pitch, edges }: Grid): number => (edges >= LEAST_EDGES ? pitch : 1);

/** The pixels along each side of one of the art's own dots, where `part` is enlarged pixel art; otherwise 1. */
export function enlargementOf(source: SourceImage, part: Rect): number {
  return factorOf(gridOf(source, part));
}

/**
 * The one enlargement of pictures that play in a row, so that a plain frame is not scaled unlike the others.
 * Undefined for a single picture. They are read one at a time, and only until one rules an enlargement out.
 */
export async function sharedEnlargement(
  pictures: readonly (() => Promise<SourceImage>)[],
  area: Size,
  crop?: Rect,
): Promise<number | undefined> {
  if (pictures.length < 2) return undefined;
  let [pitch, edges] = [0, 0];
  for (const read of pictures) {
    const source = chooseIconSize(await read(), area);
    const part = clampCrop(crop ?? { x: 0, y: 0, width: source.width, height: source.height }, source);
    if (part.width <= area.width && part.height <= area.height) return 1;
    const grid = findGrid(source, part);
    [pitch, edges] = [gcd(grid.pitch, pitch), edges + grid.edges];
    if (pitch === 1) break;
  }
  return factorOf({ pitch, edges });
}
