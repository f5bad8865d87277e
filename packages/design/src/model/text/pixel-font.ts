import { standInFonts, type Picture } from '@vfd-studio/protocol';
import { LIT, rasterFromRows, type Size } from '../../raster/raster.ts';
import type { Font, Fonts } from '../font-schema.ts';

/** A font that text can be drawn in. */
export interface PixelFont {
  readonly id: string;
  readonly label: string;
  readonly height: number;
  /** The whole cell of one character, so its width is the advance. */
  glyph(character: string): Picture | undefined;
}

const pixelFonts = new WeakMap<Font, PixelFont>();

export function toPixelFont(font: Font): PixelFont {
  const known = pixelFonts.get(font);
  if (known) return known;
  const pictures = new Map<string, Picture>();
  const glyph = (character: string): Picture | undefined => {
    if (!pictures.has(character) && Object.hasOwn(font.glyphs, character)) {
      const { width, height, inks } = rasterFromRows(font.glyphs[character] ?? []);
      pictures.set(character, { width, height, dots: inks.map((ink) => (ink === LIT ? 255 : 0)) });
    }
    return pictures.get(character);
  };
  const made = { id: font.id, label: font.name, height: font.height, glyph };
  pixelFonts.set(font, made);
  return made;
}

/** A built-in font, or one of the project's `fonts`. */
export function findFont(fontId: string, fonts: Fonts): PixelFont | undefined {
  const builtIn = standInFonts.find(({ id }) => id === fontId);
  const own = builtIn ? undefined : fonts.find(({ id }) => id === fontId);
  return own ? toPixelFont(own) : builtIn;
}

/** The half-width cell of a font. In a proportional font, that of its digits. */
export function fontCell(fontId: string, fonts: Fonts): Size {
  const font = findFont(fontId, fonts);
  return { width: (font?.glyph('0') ?? font?.glyph(' '))?.width ?? 6, height: font?.height ?? 8 };
}
