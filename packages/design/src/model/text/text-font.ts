import type { Picture } from '@vfd-studio/protocol';
import type { Size } from '../../raster/raster.ts';
import type { Assignment, Fonts } from '../font-schema.ts';
import { fitGlyph } from './fit-glyph.ts';
import { narrowForms } from './narrow-forms.ts';
import { findFont, fontCell, toPixelFont, type PixelFont } from './pixel-font.ts';

/** What of a project decides the glyphs of its texts. */
export interface OwnGlyphs {
  /** On a character module, text never shrinks, and scrolls in whole cells. */
  readonly module?: string;
  readonly fonts: Fonts;
  readonly userCharacters: { readonly assigned: readonly Assignment[] };
}

/** The cell that a glyph needs to stand in this font's text. */
export function borrowingCell(fontId: string, fonts: Fonts): Size {
  const cell = fontCell(fontId, fonts);
  return { ...cell, width: fonts.find(({ id }) => id === fontId)?.width ?? cell.width };
}

function ownGlyph(character: string, cell: Size, { fonts, userCharacters }: OwnGlyphs): Picture | undefined {
  const hasCell = (glyph: Size | undefined): boolean =>
    glyph?.height === cell.height && (glyph.width === cell.width || glyph.width === 2 * cell.width);
  for (const { size, font, character: assigned } of userCharacters.assigned) {
    const glyph = assigned === character ? findFont(font, fonts)?.glyph(character) : undefined;
    if (!glyph) continue;
    if (hasCell(glyph)) return glyph;
    // In its slot a glyph has the slot's size, and a module may add spacing to that.
    const [width = 0, height = 0] = size.split('x').map(Number);
    const slot = { width: Math.max(width, cell.width), height };
    const fitted = hasCell(slot) ? fitGlyph(glyph, slot) : undefined;
    if (fitted) return fitted;
  }
  return fonts
    .filter(({ height }) => height === cell.height)
    .map((font) => toPixelFont(font).glyph(character))
    .find(hasCell);
}

/** Layouts are cached by font, so a font keeps its object while the glyphs and the assignments do. */
const made = new WeakMap<Fonts, WeakMap<object, Map<string, PixelFont>>>();

/**
 * The font that a text is set in. What it lacks, even in half-width forms, it borrows from the project's glyphs
 * of its cell, one or two cells wide: first one that is assigned a slot, then that of the first font.
 */
export function textFont(fontId: string, own: OwnGlyphs): PixelFont | undefined {
  const [{ fonts }, { assigned }] = [own, own.userCharacters];
  const font = findFont(fontId, fonts);
  if (!font || fonts.length + assigned.length === 0) return font;
  const ofFonts = made.get(fonts) ?? new WeakMap<object, Map<string, PixelFont>>();
  const byId = ofFonts.get(assigned) ?? new Map<string, PixelFont>();
  made.set(fonts, ofFonts.set(assigned, byId));
  const known = byId.get(fontId);
  if (known) return known;
  const [cell, lenders] = [borrowingCell(fontId, fonts), { fonts, userCharacters: { assigned } }];
  const borrowed = (character: string): Picture | undefined =>
    narrowForms(character)?.every((form) => font.glyph(form))
      ? undefined
      : ownGlyph(character, cell, lenders);
  const whole = { ...font, glyph: (character: string) => font.glyph(character) ?? borrowed(character) };
  byId.set(fontId, whole);
  return whole;
}

/** Whether a character that shows is one that its font borrows. No ROM code gives that glyph. */
export const isBorrowed = (character: string, fontId: string, fonts: Fonts): boolean =>
  !findFont(fontId, fonts)?.glyph(character);
