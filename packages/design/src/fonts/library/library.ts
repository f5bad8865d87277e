import { msg, type Message } from '@vfd-studio/protocol';
import { DISPLAY } from './display.ts';
import { blankGlyph, drawnGlyphs, withSmallLetters } from './drawn.ts';
import { barGraphFont, bigDigitFont, tiledDigitFont, type FontDesign } from './generators.ts';
import { LARGE_ICONS } from './icons-large.ts';
import { SMALL_ICONS } from './icons-small.ts';
import { ICONS } from './icons.ts';
import { TEXT } from './text.ts';
import { TINY } from './tiny.ts';

export interface LibraryFont {
  readonly id: string;
  readonly description: Message;
  /** Text that shows the font off. */
  readonly sample: string;
  readonly font: FontDesign;
}

function face(name: string, drawing: string, height: number, baseline: number, space: number): FontDesign {
  const glyphs = { ' ': blankGlyph(space, height), ...drawnGlyphs(drawing, height, 1) };
  return { name, height, baseline, glyphs };
}

const capitals = (font: FontDesign): FontDesign => ({ ...font, glyphs: withSmallLetters(font.glyphs) });

function icons(drawing: string, width: number, height: number, gap = 1): LibraryFont {
  const glyphs = { ' ': blankGlyph(width, height), ...drawnGlyphs(drawing, height, gap) };
  return {
    id: `icons-${width}x${height}`,
    description: msg`Arrows, player controls, weather and status.`,
    sample: gap > 0 ? '♥▶⏸♫☀⚡🔋📶🔔✓' : '♥ ▶ ♫ ☀ 🔋 🔔 ✓',
    font: { name: `Icons ${width}×${height}`, width, height, baseline: height - height / 8, glyphs },
  };
}

/** The same icons in each cell. */
export const iconFonts: readonly LibraryFont[] = [
  icons(SMALL_ICONS, 5, 8, 0),
  icons(SMALL_ICONS, 6, 8),
  icons(ICONS, 8, 8),
  icons(LARGE_ICONS, 16, 16),
];

/** Fonts to copy into a project. */
export const fontLibrary: readonly LibraryFont[] = [
  {
    id: 'tiny',
    description: msg`Capitals of 3×5 dots, for labels and units.`,
    sample: 'CPU 42% 3.6 GHZ',
    font: { ...capitals(face('Tiny 3×5', TINY, 6, 5, 4)), width: 4 },
  },
  {
    id: 'text',
    description: msg`A proportional face with descenders and digits of equal width.`,
    sample: 'Now playing: Blue Jay',
    font: face('Filament Text', TEXT, 9, 7, 3),
  },
  {
    id: 'display',
    description: msg`Bold capitals and digits, for headings.`,
    sample: 'OPEN 24/7',
    font: capitals(face('Anode Bold', DISPLAY, 12, 10, 4)),
  },
  ...iconFonts,
  {
    id: 'big-digits',
    description: msg`Seven-segment digits, for clocks and meters.`,
    sample: '12:45',
    font: bigDigitFont({ width: 11, height: 16 }),
  },
  {
    id: 'two-line-digits',
    description: msg`Digits for character displays, made of five 5×8 cells.`,
    sample: '12:45',
    font: tiledDigitFont(),
  },
  {
    id: 'progress-bars',
    description: msg`A bar that grows to the right, in 5×8 cells.`,
    sample: '██████▌',
    font: barGraphFont({ width: 5, height: 8 }, 'right'),
  },
  {
    id: 'level-bars',
    description: msg`Bars that grow upwards, in 5×8 cells.`,
    sample: '▁▂▃▅▇█▆▄▂',
    font: barGraphFont({ width: 5, height: 8 }, 'up'),
  },
];
