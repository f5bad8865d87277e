import { dither, type Dithering } from './dither.ts';
import type { Raster } from './raster.ts';
import type { Samples } from './sample.ts';
import { aroundThreshold, toneCurve, type Tone } from './tone.ts';

/** How the light of a picture becomes dots. */
export interface Shades extends Tone {
  readonly levels: 2 | 5;
  readonly dither: Dithering;
}

/** A picture that is dark on a transparent ground has its shape lit, unless it is inverted. */
export function shade(samples: Samples, shades: Shades, isDarkShape: boolean): Raster {
  const curve = toneCurve(shades);
  const byShape = isDarkShape && !shades.invert;
  const light = samples.light.map((own, dot) =>
    aroundThreshold(curve(byShape ? 1 : own) * (samples.cover[dot] ?? 0), shades.threshold),
  );
  return dither({ ...samples, light }, shades.levels, shades.dither);
}
