export interface Tone {
  readonly brightness: number;
  readonly contrast: number;
  /** Above 1 lightens the midtones. */
  readonly gamma: number;
  /** The lightness, in per cent, that becomes half lit. */
  readonly threshold: number;
  readonly invert: boolean;
}

export const PLAIN_TONE: Tone = { brightness: 0, contrast: 0, gamma: 1, threshold: 50, invert: false };

export const TONE_RANGES = {
  brightness: { min: -100, max: 100, step: 1 },
  contrast: { min: -100, max: 100, step: 1 },
  gamma: { min: 0.2, max: 5, step: 0.05 },
  threshold: { min: 1, max: 99, step: 1 },
} as const;

/** Maps a lightness from 0 to 1. Inverting comes first, so that more brightness always lights more dots. */
export function toneCurve({ brightness, contrast, gamma, invert }: Tone): (light: number) => number {
  const slope = 4 ** (contrast / 50);
  return (light) => {
    const stretched = ((invert ? 1 - light : light) - 0.5) * slope + 0.5 + brightness / 100;
    return Math.min(1, Math.max(0, stretched)) ** (1 / gamma);
  };
}

/** Moves the threshold to the middle and keeps both ends, so that it works with any dithering and levels. */
export function aroundThreshold(light: number, threshold: number): number {
  const middle = threshold / 100;
  return light < middle ? light / middle / 2 : 0.5 + (light - middle) / (1 - middle) / 2;
}
