import { charactersOf } from '../../fonts/characters.ts';
import { iconFonts } from '../../fonts/library/library.ts';
import type { Font } from '../../model/font-schema.ts';
import type { Project } from '../../model/schema.ts';
import { findFont } from '../../model/text/pixel-font.ts';
import { startGlyph } from '../../model/text/start-glyph.ts';
import { borrowingCell, textFont } from '../../model/text/text-font.ts';
import type { Rows, Size } from '../../raster/raster.ts';
import type { Recipe } from '../history.ts';
import { glyphFromPicture, placeGlyph } from './glyph.ts';

/** A glyph that can be put into a text, as the text will show it. */
export interface GlyphOffer {
  readonly character: string;
  readonly rows: Rows;
  /** Present if the project must get a copy first. */
  readonly copy?: Recipe;
}

/** The largest icons that fit the font's cell, or fill two of them, each in the middle of its place. */
function iconsFor(cell: Size, own: Font | undefined): Map<string, Rows> {
  const isProportional = own !== undefined && own.width === undefined;
  const fillsTwo = ({ width, height }: Size): boolean => width === 2 * cell.width && height === cell.height;
  const sets = iconFonts.map(({ font }) => ({ ...font, width: font.width ?? 0 }));
  const set = sets.findLast(
    (one) => fillsTwo(one) || (one.height <= cell.height && (isProportional || one.width <= cell.width)),
  );
  if (!set) return new Map();
  const place = { width: isProportional || fillsTwo(set) ? set.width : cell.width, height: cell.height };
  const offset = {
    x: Math.floor((place.width - set.width) / 2),
    y: Math.floor((place.height - set.height) / 2),
  };
  const drawn = Object.entries(set.glyphs).filter(([character]) => character !== ' ');
  return new Map(drawn.map(([character, rows]) => [character, placeGlyph(rows, place, offset)]));
}

/** What a text in the font can take beyond the keyboard: the project's glyphs, icons first, and the ready-made icons. */
export function glyphOffers(project: Project, fontId: string): { own: GlyphOffer[]; icons: GlyphOffer[] } {
  const { fonts } = project;
  const font = textFont(fontId, project);
  if (!font) return { own: [], icons: [] };
  const ownFont = fonts.find(({ id }) => id === fontId);
  const builtIn = findFont(fontId, []);
  const cell = borrowingCell(fontId, fonts);
  const shown = (character: string): GlyphOffer | undefined => {
    const picture = font.glyph(character);
    return (
      picture && {
        character,
        get rows() {
          return glyphFromPicture(picture);
        },
      }
    );
  };
  const isIcon = (character: string): number => Number(/[\p{Co}\p{So}]/u.test(character));
  const characters = new Set(fonts.flatMap(charactersOf));
  const own = [...characters]
    .filter((character) => !builtIn?.glyph(character))
    .sort((a, b) => isIcon(b) - isIcon(a))
    .flatMap((character) => shown(character) ?? []);
  const icons = [...iconsFor(cell, ownFont)]
    .filter(([character]) => !own.some((offer) => offer.character === character))
    .map(([character, rows]) => {
      const copy: Recipe = (draft) => {
        const home = draft.fonts.find(({ id }) => id === fontId);
        if (home) home.glyphs[character] = [...rows];
        else startGlyph(draft, cell, character, [...rows]);
      };
      return shown(character) ?? { character, rows, copy };
    });
  return { own, icons };
}
