export { compileProject, compileScene } from './compile/compile.ts';
export { withoutRepeatedEviction } from './compile/modules/gp1212a02a-eviction.ts';
export * from './compile/compiled.ts';
export * from './compile/user-characters/index.ts';
export {
  builtInFontChoices,
  fontChoices,
  heirOfFont,
  nearestBuiltInFont,
  type FontChoice,
  type PixelFont,
} from './fonts/fonts.ts';
export * from './fonts/import/index.ts';
export * from './fonts/library/index.ts';
export * from './project/change-module.ts';
export * from './project/check-edit.ts';
export * from './project/create.ts';
export * from './project/file.ts';
export * from './project/find.ts';
export * from './project/frames.ts';
export * from './project/from-content.ts';
export * from './import/frames.ts';
export { checkJsonShape, UNTIL_FIRST_FAULT } from './project/limits.ts';
export * from './project/merge-down.ts';
export * from './project/history.ts';
export * from './project/schema.ts';
export { BYTE_LAYOUTS, describeByteLayout, ROWS_LAYOUT, type ByteLayout } from './raster/byte-layout.ts';
export { composeScene, rasterToPicture } from './raster/compose.ts';
export * from './raster/convert-image.ts';
export * from './raster/raster.ts';
export { nearestBrightness } from './timeline/transitions.ts';
export * from './raster/source-image.ts';
export * from './text/decode-text.ts';
export * from './export/index.ts';
export * from './export/glow.ts';
export { FILTER_GLASSES, type FilterGlass, type Rgb } from './export/filter-glass.ts';
export { fitGlass, type GlassFit, type GlassGeometry } from './export/glass-geometry.ts';
export * from './tools/index.ts';
export * from './import/index.ts';
export * from './inspect/index.ts';
export * from './fonts/edit-characters.ts';
export * from './fonts/edit-font.ts';
export {
  boldGlyph,
  fitAdvance,
  flipGlyph,
  glyphFromRaster,
  invertGlyph,
  rotateGlyph,
  setAdvance,
  settleGlyph,
  shiftGlyph,
} from './fonts/edit-glyph.ts';
export * from './transform/index.ts';
export * from './fonts/edit-sample.ts';
export * from './selection/index.ts';
export * from './layout/elements.ts';
export type { ElementKind, ElementOf, LayoutElement } from './layout/schema.ts';
export { sceneDurationMs, schedule, type Slot } from './timeline/schedule.ts';
export { PLAYBACKS, TRANSITIONS, type Cue } from './timeline/schema.ts';
export { elementSteps, snapElement } from './layout/snap.ts';
export * from './layout/host-played.ts';
export * from './compile/memory/index.ts';
export * from './fields/index.ts';
export { drawScene } from './layout/draw.ts';
export { clockText } from './layout/draw-element.ts';
export * from './timeline/design-at.ts';
export * from './compile/macro/standalone.ts';
export * from './layout/arrange.ts';
export * from './layout/new-element.ts';
export * from './layout/at-rest.ts';
export { createHostPlayer, sceneAlone, type HostPlayer, type HostUpdate } from './timeline/host-player.ts';
export * from './job/index.ts';
export * from './service/index.ts';
