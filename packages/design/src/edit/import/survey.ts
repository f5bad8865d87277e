import { LEVEL_VALUES } from '@vfd-studio/protocol';
import { luma } from '../../raster/sample.ts';
import type { SourceImage } from '../../raster/source-image.ts';

/** What a picture's pixels are like, all frames counted. */
export interface Survey {
  readonly hasTransparency: boolean;
  /** Counts of the pixels that are more opaque than not. */
  readonly dark: number;
  readonly light: number;
  readonly midtones: number;
  /** The fewest levels that show every pixel as it is, if a module has enough. */
  readonly levels: 2 | 5 | undefined;
}

/** For each grey, the levels that it takes. */
const LEVELS_NEEDED = new Uint8Array(256).fill(255);
for (const value of LEVEL_VALUES) LEVELS_NEEDED[value] = value % 255 === 0 ? 2 : 5;

function count({ frames }: SourceImage): Survey {
  let [hasTransparency, dark, light, midtones, needed] = [false, 0, 0, 0, 2];
  for (const { rgba } of frames) {
    for (let at = 0; at < rgba.length; at += 4) {
      const alpha = rgba[at + 3] ?? 0;
      if (alpha % 255 !== 0) needed = 255;
      if (alpha < 128) {
        hasTransparency = true;
        continue;
      }
      const grey = luma(rgba, at);
      if (grey < 128) dark++;
      else light++;
      if (grey > 40 && grey < 215) midtones++;
      needed = Math.max(needed, LEVELS_NEEDED[Math.round(grey)] ?? 255);
    }
  }
  return {
    hasTransparency,
    dark,
    light,
    midtones,
    levels: needed === 2 || needed === 5 ? needed : undefined,
  };
}

/** A live result asks again at every move of a slider. */
const surveys = new WeakMap<SourceImage, Survey>();

export function surveyImage(source: SourceImage): Survey {
  const survey = surveys.get(source) ?? count(source);
  surveys.set(source, survey);
  return survey;
}

export function isDarkOnTransparent(source: SourceImage): boolean {
  const { hasTransparency, dark, light } = surveyImage(source);
  return hasTransparency && dark > 0 && light === 0;
}
