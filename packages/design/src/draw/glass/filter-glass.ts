import { type Message, msg } from '@vfd-studio/protocol';

/** sRGB, 0-255. */
export type Rgb = readonly [number, number, number];

/** A sheet in front of the display. The phosphor's spectrum is broad, so a filter can take most colours from it. */
export interface FilterGlass {
  readonly id: string;
  readonly label: Message;
  readonly tint: Rgb;
  /** How far the light moves from the phosphor's colour to the tint, 0 to 1. */
  readonly strength: number;
  /** How much of the unlit dots still shows, 0 to 1. */
  readonly unlit: number;
}

/** Chosen to look like the usual sheets; they are not measurements. The first is the default. */
export const FILTER_GLASSES: readonly [FilterGlass, ...FilterGlass[]] = [
  { id: 'none', label: msg`No filter`, tint: [255, 255, 255], strength: 0, unlit: 1 },
  { id: 'smoke', label: msg`Smoke`, tint: [170, 205, 205], strength: 0.6, unlit: 0.5 },
  { id: 'green', label: msg`Green`, tint: [50, 255, 80], strength: 0.9, unlit: 0.75 },
  { id: 'blue', label: msg`Blue`, tint: [40, 140, 255], strength: 0.9, unlit: 0.9 },
  { id: 'amber', label: msg`Amber`, tint: [255, 160, 20], strength: 0.97, unlit: 0.8 },
  { id: 'red', label: msg`Red`, tint: [255, 50, 35], strength: 0.98, unlit: 0.9 },
];

export function findFilterGlass(id: string | undefined): FilterGlass {
  return FILTER_GLASSES.find((filter) => filter.id === id) ?? FILTER_GLASSES[0];
}

function mapChannels(channel: (index: 0 | 1 | 2) => number): Rgb {
  return [channel(0), channel(1), channel(2)];
}

/** Bare glass: the same as the `--color-glass` token, which surrounds the preview. */
const GLASS: Rgb = [5, 9, 8];

/** The colour seen for an amount of light: 0 is bare glass, 1 a lit dot, and more burns towards white. */
export function glowColour(phosphor: Rgb, filter: FilterGlass, light: number): Rgb {
  const burn = Math.min(Math.max(light - 0.8, 0) * 0.75, 0.45) * (1 - filter.strength * 0.5);
  return mapChannels((i) => {
    const hue = phosphor[i] + (filter.tint[i] - phosphor[i]) * filter.strength;
    // Faint light is more saturated than a dot's core, as it is to the eye and to a camera.
    const seen = hue * Math.min(light, 1) ** (1 + 0.35 * (1 - hue / 255));
    return Math.round(Math.min(255, GLASS[i] + seen + (255 - seen) * burn));
  });
}
