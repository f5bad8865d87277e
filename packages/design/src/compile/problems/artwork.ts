import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import { contentBounds, layerBounds, layerRaster } from '../../draw/layers.ts';
import type { DrawingItem } from '../../model/items/drawing.ts';
import type { Scene } from '../../model/schema.ts';
import { CLEAR, DARK, LIT, type Rows } from '../../raster/raster.ts';
import { contains, shiftIntoView } from '../../raster/rect.ts';
import type { Problem } from '../compiled.ts';
import { layerProblem } from './wording.ts';

function offScreen(scene: Scene, layer: DrawingItem, frameIndex: number): Problem[] {
  const canvas = { x: 0, y: 0, width: scene.width, height: scene.height };
  if (contains(canvas, layerBounds(layer, frameIndex, []))) return [];
  const { width, inks } = layerRaster(layer, frameIndex, []);
  const isLost = (ink: number, i: number): boolean =>
    ink !== DARK &&
    ink !== CLEAR &&
    !contains(canvas, { x: layer.x + (i % width), y: layer.y + Math.floor(i / width), width: 1, height: 1 });
  if (!inks.some(isLost)) return [];

  const box = contentBounds(layer, frameIndex, []);
  const named = { code: 'artwork-off-screen', severity: 'warning' } as const;
  const shift = shiftIntoView(box, scene);
  if (!shift) {
    const message = msg`"${layer.name}" is ${box.width} × ${box.height} dots, and the screen shows ${scene.width} × ${scene.height}.`;
    const remedy = msg`Move the part that matters into view, or import the picture again to have it scaled.`;
    return [layerProblem(scene, layer, { ...named, message, remedy })];
  }
  const [x, y] = [layer.x + shift.x, layer.y + shift.y];
  const message = msg`"${layer.name}" has dots beyond the edge of the screen.`;
  const fix = { label: msg`Move into view`, change: { x, y } };
  return [layerProblem(scene, layer, { ...named, message, remedy: msg`Move it to ${x}, ${y}.` }, fix)];
}

/** Results by cel. A stroke changes one cel, so the others need not be searched again. */
const searched = new WeakMap<Rows, boolean>();

function hasGrey(rows: Rows): boolean {
  const found = searched.get(rows) ?? rows.some((row) => /[123]/.test(row));
  searched.set(rows, found);
  return found;
}

function greys(scene: Scene, layer: DrawingItem, spec: ModuleSpec): Problem[] {
  if (spec.levels > 2 || !layer.cels.some(hasGrey)) return [];
  const message = msg`"${layer.name}" has grey dots, which the ${spec.model} shows as lit or dark.`;
  const remedy = msg`Make them lit or dark, or import the picture again to have it dithered.`;
  const cels = layer.cels.map((rows) =>
    rows.map((row) => row.replace(/[123]/g, (level) => (Number(level) >= LIT / 2 ? '#' : '0'))),
  );
  const fix = { label: msg`Make them lit or dark`, change: { cels } };
  return [layerProblem(scene, layer, { code: 'no-grey-levels', severity: 'warning', message, remedy }, fix)];
}

/** What a module cannot show of a drawing or a picture. */
export function artworkProblems(
  scene: Scene,
  layer: DrawingItem,
  frameIndex: number,
  spec: ModuleSpec,
): Problem[] {
  return [...offScreen(scene, layer, frameIndex), ...greys(scene, layer, spec)];
}
