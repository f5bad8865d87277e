import { msg } from '@vfd-studio/protocol';
import type { Size } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';

const pixelsOf = ({ width, height }: Size): number => width * height;

/** Of an icon's pictures, the largest that fits `area`, or else the smallest. Any other picture is given back. */
export function chooseIconSize(source: SourceImage, area: Size): SourceImage {
  if (!source.alternatives?.length) return source;
  const { alternatives, ...first } = source;
  const all = [first, ...alternatives];
  const chosen =
    all.find(({ width, height }) => width <= area.width && height <= area.height) ??
    all.reduce((least, each) => (pixelsOf(each) < pixelsOf(least) ? each : least));
  const others = all.filter((each) => each !== chosen).map(({ width, height }) => `${width}x${height}`);
  const note = msg`Of the icon's ${all.length} pictures, the one of ${chosen.width}x${chosen.height} suits best. Left out: ${others.join(', ')}.`;
  return { ...chosen, notes: [...(chosen.notes ?? []), note] };
}
