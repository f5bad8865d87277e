import { getModule } from '@vfd-studio/protocol';
import { z } from 'zod';
import { rowsSize, type Rows, type Size } from '../raster/raster.ts';
import { isScene } from './find.ts';
import type { DrawingItem } from './items/drawing.ts';
import { createItem } from './items/kinds.ts';
import { createId, MAX_NAME_LENGTH } from './schema-parts.ts';
import { PROJECT_FORMAT, PROJECT_VERSION, type Canvas, type Project, type Scene } from './schema.ts';
import { projectTiming, sceneTiming } from './timing-schema.ts';

export const DEFAULT_FRAME_MS = 100;

/** `stem 1`, or the first higher number that is not in use. */
export function unusedName(stem: string, taken: readonly { readonly name: string }[]): string {
  const names = new Set(taken.map((item) => item.name));
  let number = 1;
  while (names.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

/** An empty drawing. It grows to hold whatever is drawn on it. */
export function createDrawing(name: string, frameCount = 1): DrawingItem {
  return createItem('drawing', { name, x: 0, y: 0, cels: Array.from({ length: frameCount }, () => []) });
}

/** A drawing of these dots, in the middle of `area`. */
export function centredDrawing(name: string, cels: readonly Rows[], area: Size): DrawingItem {
  const { width, height } = rowsSize(cels[0] ?? []);
  const corner = { x: (area.width - width) >> 1, y: (area.height - height) >> 1 };
  return { ...createDrawing(name), ...corner, cels: cels.length > 0 ? [...cels] : [[]] };
}

export function createCanvas(name: string, { width, height }: Size): Canvas {
  return { id: createId(), name, width, height, frames: [{ durationMs: DEFAULT_FRAME_MS }], items: [] };
}

/** A picture gets the timing of a new scene. */
export function asScene(canvas: Canvas): Scene {
  return isScene(canvas) ? canvas : { ...canvas, ...z.object(sceneTiming).parse({}) };
}

export const createScene = (name: string, size: Size): Scene => asScene(createCanvas(name, size));

export function createProject(moduleId: string, name = 'Untitled'): Project {
  const scenes = [createScene('Scene 1', getModule(moduleId).spec)];
  return {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    name: name.slice(0, MAX_NAME_LENGTH),
    module: moduleId,
    ...z.object(projectTiming).parse({}),
    scenes,
    pictures: [],
    fonts: [],
    userCharacters: { automatic: true, assigned: [] },
  };
}

export function duplicateCanvas<C extends Canvas>(canvas: C): C {
  const items = canvas.items.map((item) => ({ ...item, id: createId() }));
  return { ...canvas, id: createId(), name: `${canvas.name} copy`.slice(0, MAX_NAME_LENGTH), items };
}
