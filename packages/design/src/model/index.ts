export { codeLabel } from './code-label.ts';
export {
  createDrawingLayer,
  createId,
  createImageLayer,
  createProject,
  createScene,
  createTextLayer,
  duplicateLayer,
  duplicateScene,
  unusedName,
} from './create.ts';
export { decodeText, decodeUnicode } from './decode-text.ts';
export type { ElementKind, ElementOf, LayoutElement } from './element-schema.ts';
export { parseProject, serializeProject } from './file.ts';
export type { FieldValues } from './fill-fields.ts';
export { findScene, firstScene } from './find.ts';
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
} from './frames.ts';
export { checkJsonShape, UNTIL_FIRST_FAULT } from './limits.ts';
export { MAX_CANVAS, MAX_NAME_LENGTH } from './schema-parts.ts';
export {
  MAX_GLYPH,
  PROJECT_EXTENSION,
  PROJECT_FORMAT,
  projectSchema,
  type Font,
  type Layer,
  type Project,
  type RasterLayer,
  type Scene,
  type TextLayer,
} from './schema.ts';
export { elementSteps, snapElement } from './snap.ts';
export { PLAYBACKS, TRANSITIONS, type Cue } from './timing-schema.ts';
