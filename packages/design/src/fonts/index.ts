export { charactersOf, charactersTyped, searchCharacters } from './characters.ts';
export { listFonts } from './font-list.ts';
export { builtInFontChoices, heirOfFont, nearestBuiltInFont } from './fonts.ts';
export { charactersInProject, charactersInRanges, listCharacters } from './import/characters.ts';
export { COMMON_CHARSETS, withUpperCodes } from './import/charsets.ts';
export { convertFont, DEFAULT_FONT_THRESHOLD } from './import/convert.ts';
export { unpackFont } from './import/gzip.ts';
export { readSheet } from './import/read-sheet.ts';
export { readStrikes } from './import/read-strikes.ts';
export { FONT_EXTENSIONS, FONT_FORMATS, fontFormatOf, fontReaderOf } from './import/recognise.ts';
export {
  damagedFont,
  fontRequestSchema,
  type FontProgress,
  type FontRequest,
  type FontSource,
  type ImportedFont,
  type OutlineSource,
  type Strike,
} from './import/source.ts';
export { unnumberedNotes, writeBdf } from './import/write-bdf.ts';
export { writeGfx } from './import/write-gfx.ts';
export { writeU8g2 } from './import/write-u8g2.ts';
export { barGraphFont, bigDigitFont, bigDigitTiles, type FontDesign } from './library/generators.ts';
export { fontLibrary } from './library/library.ts';
