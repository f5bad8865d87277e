export * from './array-picture.ts';
export * from './c-array.ts';
export { DITHERINGS, type Dithering } from './dither.ts';
export { centredCorner, clampCrop, FITS, type Fit } from './fit.ts';
export { guessSheet, sheetCorners, sliceSheet, type SheetGrid } from './sheet.ts';
export * from './suggest.ts';
export { PLAIN_TONE, TONE_RANGES, type Tone } from './tone.ts';
