import type { ModuleSpec } from '@vfd-studio/protocol';
import type { Shading } from './convert-image.ts';
import type { Size } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';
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

/** A dot's height over its width on the glass, with its share of the gaps between character cells. */
export function dotAspect({ glass: { pitchX, pitchY, cell } }: ModuleSpec): number {
  return cell ? cell.pitchY / cell.height / (cell.pitchX / cell.width) : pitchY / pitchX;
}

/** Where a picture is too large for a character module's canvas, two lines of as many cells as it can show. */
export function suggestArea(
  source: Size,
  canvas: Size,
  { glass: { cell }, userCharacters }: ModuleSpec,
): Size {
  const { width, height } = canvas;
  if (!cell || !userCharacters || (source.width <= width && source.height <= height))
    return { width, height };
  const lines = Math.max(1, Math.min(2, Math.floor(height / cell.height)));
  const columns = Math.floor(userCharacters.slots / lines);
  return { width: Math.min(width, columns * cell.width), height: Math.min(height, lines * cell.height) };
}
