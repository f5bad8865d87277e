import { msg } from '@vfd-studio/protocol';
import { layerBounds, typesetLayer } from '../../draw/layers.ts';
import { findLayer } from '../../model/find.ts';
import type { Fonts } from '../../model/font-schema.ts';
import type { Project, Scene, TextLayer } from '../../model/schema.ts';
import type { Point } from '../../raster/raster.ts';
import { contains, shiftIntoView } from '../../raster/rect.ts';
import type { Problem } from '../compiled.ts';
import { glyphProblems } from './missing-glyphs.ts';
import { layerProblem } from './wording.ts';

/** The nearest corner at which all of the text shows. */
function cornerInView(scene: Scene, layer: TextLayer, fonts: Fonts): Point | undefined {
  const shift = shiftIntoView(layerBounds(layer, 0, fonts), scene);
  return shift && { x: layer.x + shift.x, y: layer.y + shift.y };
}

function fontProblems(scene: Scene, layer: TextLayer, project: Project): Problem[] {
  const inFont =
    (font: string) =>
    (draft: Project): void => {
      const corner = cornerInView(scene, { ...layer, font }, project.fonts);
      Object.assign(findLayer(draft, scene.id, layer.id) ?? {}, { font }, corner);
    };
  return glyphProblems(project, scene, layer, inFont).map((problem) => ({ ...problem, itemId: layer.id }));
}

function offScreen(scene: Scene, layer: TextLayer, fonts: Fonts): Problem[] {
  const canvas = { x: -layer.x, y: -layer.y, width: scene.width, height: scene.height };
  if (typesetLayer(layer, fonts).cells.every((cell) => cell.character === ' ' || contains(canvas, cell)))
    return [];
  const message = msg`"${layer.name}" runs over the edge of the screen.`;
  const remedy = msg`Move it, break the line or choose a smaller font.`;
  const corner = cornerInView(scene, layer, fonts);
  const fix = corner && { label: msg`Move into view`, change: corner };
  return [
    layerProblem<TextLayer>(
      scene,
      layer,
      { code: 'text-off-screen', severity: 'warning', message, remedy },
      fix,
    ),
  ];
}

/** What is wrong with a text layer on any module. */
export function textProblems(scene: Scene, layer: TextLayer, project: Project): Problem[] {
  return [...fontProblems(scene, layer, project), ...offScreen(scene, layer, project.fonts)];
}
