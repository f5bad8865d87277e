import { getModule } from '@vfd-studio/protocol';
import { z } from 'zod';
import { rowsSize, type Point, type Rows, type Size } from '../raster/raster.ts';
import {
  MAX_NAME_LENGTH,
  PROJECT_FORMAT,
  PROJECT_VERSION,
  type Layer,
  type Project,
  type RasterLayer,
  type Scene,
  type TextLayer,
} from './schema.ts';
import { projectTiming, sceneTiming } from './timing-schema.ts';

export const DEFAULT_FRAME_MS = 100;

export function createId(): string {
  return Math.random().toString(36).slice(2, 12).padEnd(10, '0');
}

/** `stem 1`, or the first higher number that is not in use. */
export function unusedName(stem: string, taken: readonly { readonly name: string }[]): string {
  const names = new Set(taken.map((item) => item.name));
  let number = 1;
  while (names.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

type LayerFields = Pick<Layer, 'id' | 'name' | 'x' | 'y' | 'visible' | 'locked' | 'blend'>;

function layerFields(name: string, { x, y }: Point): LayerFields {
  const fitted = name.slice(0, MAX_NAME_LENGTH);
  return { id: createId(), name: fitted, x, y, visible: true, locked: false, blend: 'normal' };
}

/** An empty layer. It grows to hold whatever is drawn on it. */
export function createDrawingLayer(name: string, frameCount = 1): RasterLayer {
  return {
    kind: 'drawing',
    ...layerFields(name, { x: 0, y: 0 }),
    cels: Array.from({ length: frameCount }, () => []),
  };
}

/** A picture in the middle of `area`. */
export function createImageLayer(name: string, cels: readonly Rows[], area: Size): RasterLayer {
  const { width, height } = rowsSize(cels[0] ?? []);
  const corner = { x: (area.width - width) >> 1, y: (area.height - height) >> 1 };
  return { kind: 'image', ...layerFields(name, corner), cels: cels.length > 0 ? [...cels] : [[]] };
}

export function createTextLayer(name: string, text: string, font: string, corner: Point): TextLayer {
  return { kind: 'text', ...layerFields(name, corner), text, font, sendAs: 'pixels', reverse: false };
}

export function createScene(name: string, { width, height }: Size): Scene {
  const frames = [{ durationMs: DEFAULT_FRAME_MS }];
  const layers = [createDrawingLayer('Drawing 1')];
  return {
    id: createId(),
    name,
    width,
    height,
    ...z.object(sceneTiming).parse({}),
    frames,
    layers,
    elements: [],
  };
}

export function createProject(moduleId: string, name = 'Untitled'): Project {
  const scenes = [createScene('Scene 1', getModule(moduleId).spec)];
  return {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    name: name.slice(0, MAX_NAME_LENGTH),
    module: moduleId,
    ...z.object(projectTiming).parse({}),
    scenes,
    fonts: [],
    userCharacters: { automatic: true, assigned: [] },
  };
}

export function duplicateLayer<L extends Layer>(layer: L): L {
  return { ...layer, id: createId(), name: `${layer.name} copy`.slice(0, MAX_NAME_LENGTH) };
}

export function duplicateScene(scene: Scene): Scene {
  const layers = scene.layers.map((layer) => ({ ...layer, id: createId() }));
  const elements = scene.elements.map((element) => ({ ...element, id: createId() }));
  return { ...scene, id: createId(), name: `${scene.name} copy`.slice(0, MAX_NAME_LENGTH), layers, elements };
}
