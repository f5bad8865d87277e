export {
  alignItems,
  boundsOfAll,
  distributeItems,
  itemsSeenIn,
  moveItems,
  moveToFreePlace,
  nudgeItems,
  sharedLines,
} from './arrange.ts';
export { bindWidget } from './bind-widget.ts';
export { planModuleChange, type Anchor } from './change-module.ts';
export { checkEdit } from './check-edit.ts';
export { addField, removeField, renameField, updateField, type FieldChange } from './fields.ts';
export {
  addGlyphs,
  borrowGlyph,
  changeGlyphs,
  copyStandInFont,
  duplicateFont,
  emptyFont,
  extendFont,
  makeFixed,
  makeProportional,
  removeFont,
  removeGlyphs,
  setCellWidth,
  setFontHeight,
  textsInFont,
} from './fonts/font.ts';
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
} from './fonts/glyph.ts';
export { glyphOffers, type GlyphOffer } from './fonts/offers.ts';
export { missingFromFont, sampleProject, sampleText } from './fonts/sample.ts';
export { findChange, type Change } from './history-change.ts';
export {
  applyRecipe,
  recordEdit,
  redoEdit,
  startHistory,
  undoEdit,
  type History,
  type Recipe,
} from './history.ts';
export { arrayToImage, wrongLength } from './import/arrays/array-picture.ts';
export { firstPicture, looksLikeCArray, MAX_ARRAY_TEXT, parseCArrays } from './import/arrays/c-array.ts';
export {
  ARRAY_LAYOUTS,
  isBitCoding,
  layoutOf,
  presetsOf,
  type ArrayLayout,
  type ArrayShape,
} from './import/arrays/codings.ts';
export { arrayReadings } from './import/arrays/readings.ts';
export type { CArray } from './import/arrays/values.ts';
export {
  conversionNotes,
  convertFrame,
  convertImage,
  frameDelaysOf,
  originalOf,
  sampleImage,
  shadeSamples,
  type ConvertOptions,
} from './import/convert-image.ts';
export { sharedEnlargement } from './import/enlargement.ts';
export { centredCorner, clampCrop, FITS, type Fit } from './import/fit.ts';
export { framesFromImage } from './import/frames.ts';
export { projectFromImage, projectFromText, type PictureChoices } from './import/from-content.ts';
export { chooseIconSize } from './import/icon-size.ts';
export { looksLikePiskel } from './import/piskel.ts';
export { guessSheet, sheetCorners, sliceSheet, type SheetGrid } from './import/sheet.ts';
export { checkStandalone, standaloneProject } from './import/standalone.ts';
export { dotAspect, needsNoDecision, suggestArea, suggestShading } from './import/suggest.ts';
export {
  itemsAsDots,
  itemsFromHtml,
  packItems,
  pasteItems,
  withItemsInHtml,
  type CopiedItems,
} from './item-clipboard.ts';
export {
  copyItems,
  dropItems,
  freeNames,
  groupItems,
  insertItems,
  itemBlocks,
  reorderItems,
  ungroupItems,
} from './item-list.ts';
export { mergeDown } from './merge-down.ts';
export { newItem, withTextSize } from './new-item.ts';
export { onCanvas, putItemsIn } from './put-items.ts';
export { dotsFromHtml, dotsToHtml } from './selection/clipboard.ts';
export {
  discardDots,
  floatOver,
  itemPatch,
  liftDots,
  moveFloating,
  settleDots,
  type Floating,
} from './selection/floating.ts';
export type { Patch } from './selection/patch.ts';
export {
  combineSelections,
  invertSelection,
  isSelected,
  selectAll,
  selectionBorder,
  type DotSelection,
  type SelectionMode,
} from './selection/selection.ts';
export { switchRole } from './switch-role.ts';
export { clipToSelection } from './tools/clip.ts';
export { eraserTool } from './tools/eraser.ts';
export {
  beginPainting,
  convertedNote,
  drawingToPaint,
  takesPaint,
  whyUnchangeable,
} from './tools/paint-drawing.ts';
export { pencilTool } from './tools/pencil.ts';
export { pickerTool } from './tools/picker.ts';
export { lineEnds, moveLineEnd, shapeItem, spanned } from './tools/shapes.ts';
export type { PaintTool, SelectTool, Stroke, Tool, ToolSettings } from './tools/tool.ts';
export { ITEM_TOOLS, selectTool, TOOLS } from './tools/toolbar.ts';
export { cropCanvas, resizeCanvas } from './transform/canvas.ts';
export { transformFloating, wholeItem, type Transform } from './transform/transform.ts';
