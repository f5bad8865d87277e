import { getModule, standInFonts, type Picture } from '@vfd-studio/protocol';
import type { Font, Fonts, Project } from '../project/schema.ts';
import { LIT, rasterFromRows } from '../raster/raster.ts';

/** A font that text can be drawn in. */
export interface PixelFont {
  readonly id: string;
  readonly label: string;
  readonly height: number;
  /** The whole cell of one character, so its width is the advance. */
  glyph(character: string): Picture | undefined;
}

export interface FontChoice {
  readonly id: string;
  readonly label: string;
  /** Whether the project's module has it in ROM, so that text in it can be sent as characters. */
  readonly inRom: boolean;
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

/** The module's own fonts come first. */
export function fontChoices(project: Project): FontChoice[] {
  const { romFonts } = getModule(project.module).spec;
  return [...project.fonts.map(toPixelFont), ...standInFonts]
    .map(({ id, label }) => ({ id, label, inRom: romFonts.some((font) => font.id === id) }))
    .sort((a, b) => Number(b.inRom) - Number(a.inRom));
}
