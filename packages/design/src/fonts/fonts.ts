import { getModule, msg, standInFont, standInFonts, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import type { Font } from '../model/font-schema.ts';
import type { Project } from '../model/schema.ts';
import type { PixelFont } from '../model/text/pixel-font.ts';

export interface FontChoice {
  readonly id: string;
  readonly label: Words;
  /** Whether the project's module has it in ROM, so that text in it can be sent as characters. */
  readonly inRom: boolean;
}

/** Those in the module's ROM come first. */
export function builtInFontChoices({ romFonts }: ModuleSpec): FontChoice[] {
  return standInFonts
    .map(({ id, label }) => {
      const inRom = romFonts.some((font) => font.id === id);
      return { id, label: msg`${label} (${inRom ? msg`in ROM` : msg`built in`})`, inRom };
    })
    .sort((a, b) => Number(b.inRom) - Number(a.inRom));
}

/** The module's own fonts, then the project's, then the other built-in ones. */
export function fontChoices(project: Project): FontChoice[] {
  const own = project.fonts.map(({ id, name }) => ({ id, label: name, inRom: false }));
  return [...own, ...builtInFontChoices(getModule(project.module).spec)].sort(
    (a, b) => Number(b.inRom) - Number(a.inRom),
  );
}

/** The tallest that fits in the font's height, and among those the closest in width. */
export function nearestBuiltInFont(
  { height, width }: Pick<Font, 'height' | 'width'>,
  candidates: readonly PixelFont[] = standInFonts,
): PixelFont {
  const taller = (font: PixelFont): number => (font.height > height ? font.height : height - font.height);
  const wider = (font: PixelFont): number => (width ? Math.abs((font.glyph('0')?.width ?? 0) - width) : 0);
  return candidates.reduce((best, font) =>
    (taller(font) - taller(best) || wider(font) - wider(best)) < 0 ? font : best,
  );
}

/** The font for the texts of one that is deleted: the nearest in the module's ROM. */
export function heirOfFont(project: Project, font: Font): PixelFont {
  const inRom = getModule(project.module).spec.romFonts.map(({ id }) => standInFont(id));
  return nearestBuiltInFont(font, inRom.length > 0 ? inRom : undefined);
}
