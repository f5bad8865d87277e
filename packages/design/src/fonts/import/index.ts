export { charactersInProject, charactersInRanges, nameCharacters } from './characters.ts';
export { convertFont, DEFAULT_FONT_THRESHOLD } from './convert.ts';
export { readGfx, writeGfx } from './gfx.ts';
export { readBdf } from './read-bdf.ts';
export { readSheet } from './read-sheet.ts';
export { fontFormatOf } from './recognise.ts';
export {
  damagedFont,
  fontRequestSchema,
  type FontRequest,
  type FontSource,
  type ImportedFont,
  type OutlineSource,
} from './source.ts';
export { writeBdf } from './write-bdf.ts';
