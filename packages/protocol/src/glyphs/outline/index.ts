export { fillCentres, inkCoverage } from './fill.ts';
export { fitStems } from './fit-stems.ts';
export { flatten, forEachSide, mapPoints, type Glyph, type Outline } from './outlines.ts';
