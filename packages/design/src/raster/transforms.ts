import { CLEAR, createRaster, DARK, inkAt, LIT, type Point, type Raster, type Size } from './raster.ts';

export type FlipDirection = 'horizontal' | 'vertical';
/** Degrees clockwise. */
export type Turn = 90 | 180 | 270;

export function generateRaster({ width, height }: Size, ink: (x: number, y: number) => number): Raster {
  const raster = createRaster(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) raster.inks[y * width + x] = ink(x, y);
  }
  return raster;
}

/** `horizontal` swaps left and right. */
export function flipRaster(raster: Raster, direction: FlipDirection): Raster {
  return direction === 'horizontal'
    ? generateRaster(raster, (x, y) => inkAt(raster, raster.width - 1 - x, y))
    : generateRaster(raster, (x, y) => inkAt(raster, x, raster.height - 1 - y));
}

export function rotateRaster(raster: Raster, turn: Turn): Raster {
  const { width, height } = raster;
  if (turn === 180) return { width, height, inks: raster.inks.slice().reverse() };
  return generateRaster({ width: height, height: width }, (x, y) =>
    turn === 90 ? inkAt(raster, y, height - 1 - x) : inkAt(raster, width - 1 - y, x),
  );
}

/** Transparent dots look dark, so they light up. Lit dots become `unlit`. */
export function invertRaster({ width, height, inks }: Raster, unlit: number = DARK): Raster {
  return { width, height, inks: inks.map((ink) => (ink === LIT ? unlit : ink === CLEAR ? LIT : LIT - ink)) };
}

/** What leaves at one edge comes back at the other. */
export function wrapRaster(raster: Raster, by: Point): Raster {
  const around = (value: number, length: number): number => ((value % length) + length) % length;
  return generateRaster(raster, (x, y) =>
    inkAt(raster, around(x - by.x, raster.width), around(y - by.y, raster.height)),
  );
}

/** Each dot takes the ink under its centre, so no new levels appear. */
export function scaleRaster(raster: Raster, size: Size): Raster {
  const [across, down] = [raster.width / size.width, raster.height / size.height];
  return generateRaster(size, (x, y) =>
    inkAt(raster, Math.floor((x + 0.5) * across), Math.floor((y + 0.5) * down)),
  );
}
