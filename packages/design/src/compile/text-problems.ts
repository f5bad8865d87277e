import { findFont, fontChoices } from '../fonts/fonts.ts';
import type { Project, Scene, TextLayer } from '../project/schema.ts';
import { typesetLayer } from '../raster/compose.ts';
import { contains } from '../raster/rect.ts';
import type { Problem } from './compiled.ts';
import { layerProblem, nameCharacters } from './problems.ts';

/** What is wrong with a text layer on any module. */
export function textProblems(scene: Scene, layer: TextLayer, project: Project): Problem[] {
  const fonts = fontChoices(project);
  const font = findFont(layer.font, project.fonts);
  if (!font) {
    const message = `"${layer.name}" uses the font "${layer.font}", which does not exist.`;
    const remedy = `Choose one of ${fonts.map(({ id }) => id).join(', ')}.`;
    return [layerProblem(scene, layer, { code: 'unknown-font', severity: 'error', message, remedy })];
  }
  const problems: Problem[] = [];
  const { missing, cells } = typesetLayer(layer, project.fonts);
  if (missing.length > 0) {
    const message = `The font ${font.label} has no ${nameCharacters(missing)}, used in "${layer.name}".`;
    const other = fonts
      .map(({ id }) => findFont(id, project.fonts))
      .find((candidate) => cells.every(({ character }) => candidate?.glyph(character)));
    const remedy = other
      ? `Use the font ${other.id}, or change the text.`
      : 'Change the text, or draw the character.';
    const fix = other && { label: `Use ${other.label}`, change: { font: other.id } };
    problems.push(
      layerProblem(scene, layer, { code: 'missing-glyph', severity: 'error', message, remedy }, fix),
    );
  }
  const canvas = { x: -layer.x, y: -layer.y, width: scene.width, height: scene.height };
  if (cells.some((cell) => cell.character !== ' ' && !contains(canvas, cell))) {
    const message = `"${layer.name}" runs over the edge of the screen.`;
    const remedy = 'Move it, break the line or choose a smaller font.';
    problems.push(
      layerProblem(scene, layer, { code: 'text-off-screen', severity: 'warning', message, remedy }),
    );
  }
  return problems;
}
