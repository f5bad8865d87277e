export { VfdError, type ErrorKind } from './errors.ts';
export { createPicture, LEVEL_VALUES, picturesEqual, type Picture } from './picture.ts';
export type * from './module.ts';
export type * from './spec.ts';
export type { StandInFont } from './glyphs/stand-in-font.ts';
export { standInFont, standInFonts } from './glyphs/index.ts';
export { splitCharacters } from './text/characters.ts';
export { gp1212a02aCharset } from './modules/gp1212a02a/charset.ts';
