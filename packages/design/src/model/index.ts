export { codeLabel } from './code-label.ts';
export { COMPARISONS, holds, type Condition } from './condition.ts';
export {
  asScene,
  centredDrawing,
  createCanvas,
  createDrawing,
  createProject,
  createScene,
  DEFAULT_FRAME_MS,
  duplicateCanvas,
  unusedName,
} from './create.ts';
export { decodeText, decodeUnicode } from './decode-text.ts';
export {
  fieldSchema,
  findField,
  MAX_DECIMALS,
  MAX_FIELD_CHARACTERS,
  MAX_FIELD_LENGTH,
  MAX_POINTS,
  typeOf,
  unitsOf,
  type Field,
  type FieldType,
  type RangedField,
  type Value,
} from './field-schema.ts';
export { quoteValue, shownValue, withValue } from './field-value.ts';
export { isVersion1, parseProject, serializeProject } from './file.ts';
export { fieldNamed, type FieldValues } from './fill-fields.ts';
export { allCanvases, findCanvas, findItem, findPicture, findScene, firstScene, isScene } from './find.ts';
export { MAX_GLYPH, type Font } from './font-schema.ts';
export {
  addFrame,
  deleteFrame,
  frameAfter,
  isPerFrame,
  loopDurationMs,
  MAX_FRAME_MS,
  MAX_FRAMES,
  moveFrame,
  reverseFrames,
  setPerFrame,
  withFrames,
} from './frames.ts';
export { MAX_SEGMENT } from './items/bar.ts';
export { celIndex, followsOriginal, reshadeDrawing, type DrawingItem } from './items/drawing.ts';
export { MOST_DIAL_CELLS } from './items/gauge.ts';
export { MAX_PITCH } from './items/graph.ts';
export { createItem, KIND_NAMES, kindOf, type Item, type ItemOf, type KindName } from './items/kinds.ts';
export type { TextItem } from './items/text.ts';
export { checkJsonShape, UNTIL_FIRST_FAULT } from './limits.ts';
export { missingCharacters } from './missing-characters.ts';
export { createId, MAX_CANVAS, MAX_NAME_LENGTH } from './schema-parts.ts';
export {
  PROJECT_EXTENSION,
  PROJECT_FORMAT,
  projectSchema,
  type Canvas,
  type Project,
  type Scene,
} from './schema.ts';
export { itemSteps, meansOf, snapItem } from './snap.ts';
export { SCALES } from './text/layout.ts';
export { fontCell } from './text/pixel-font.ts';
export { PLAYBACKS, TRANSITIONS, type Cue } from './timing-schema.ts';
