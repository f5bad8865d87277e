import type { Shading } from '../raster/convert-image.ts';
import type { Size } from '../raster/raster.ts';
import type { SourceImage } from '../raster/source-image.ts';
import { isDarkOnTransparent, surveyImage } from './survey.ts';

/** A dark logo with a light speck is not lit by its shape, and would leave the screen all but blank. */
function wantsInverting(source: SourceImage): boolean {
  const { hasTransparency, dark, light } = surveyImage(source);
  return hasTransparency && light > 0 && dark > 20 * light;
}

/** Whether the picture fits `area` as it is, and has no shades that the module lacks. */
export function needsNoDecision(source: SourceImage, area: Size, levels: 2 | 5): boolean {
  if (source.width > area.width || source.height > area.height || wantsInverting(source)) return false;
  return isDarkOnTransparent(source) || (surveyImage(source).levels ?? Infinity) <= levels;
}

/** A start for the user: a photograph is dithered, and flat artwork is not. */
export function suggestShading(source: SourceImage): Required<Pick<Shading, 'dither' | 'invert'>> {
  const { dark, light, midtones } = surveyImage(source);
  const isShaded = midtones > (dark + light) / 3 && !isDarkOnTransparent(source);
  return { dither: isShaded ? 'floyd-steinberg' : 'none', invert: wantsInverting(source) };
}
