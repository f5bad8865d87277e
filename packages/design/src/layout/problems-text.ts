import { getModule } from '@vfd-studio/protocol';
import type { Problem } from '../compile/compiled.ts';
import { nameCharacters } from '../compile/problems.ts';
import { findFont, fontChoices } from '../fonts/fonts.ts';
import { textLines, typeset } from '../fonts/typeset.ts';
import type { Project, Scene } from '../project/schema.ts';
import { DARK, LIT } from '../raster/raster.ts';
import { clockText } from './draw-element.ts';
import { textBoxLines } from './draw-text.ts';
import { fontCell } from './elements.ts';
import { changing, elementProblem, type Fix } from './problems-kit.ts';
import type { ElementOf, LayoutElement } from './schema.ts';

export type Lettered = ElementOf<'textBox' | 'scroll' | 'clock'>;

export const isLettered = (placed: LayoutElement): placed is Lettered =>
  'font' in placed && (placed.kind !== 'scroll' || placed.source === 'text');

/** All that it may come to show: for a clock, every day, both halves of a day and every digit. */
function lettersOf(placed: Lettered): string {
  if (placed.kind !== 'clock') return placed.text;
  const times = Array.from({ length: 10 }, (_, at) => new Date(2000, 0, 1 + at, 2 * at, at));
  return times.map((time) => clockText(placed.format, time)).join('');
}

export function fontProblems(project: Project, scene: Scene, placed: Lettered): Problem[] {
  const lackedBy = (fontId: string): readonly string[] | undefined => {
    const font = findFont(fontId, project.fonts);
    return font && typeset(lettersOf(placed), font, { ink: LIT, paper: DARK }).missing;
  };
  const missing = lackedBy(placed.font);
  if (missing?.length === 0) return [];
  const choices = fontChoices(project);
  const other = choices.find(({ id }) => lackedBy(id)?.length === 0) ?? (missing ? undefined : choices[0]);
  const kept = textLines(lettersOf(placed)).map((line) =>
    line.filter((one) => !missing?.includes(one)).join(''),
  );
  const fix = other
    ? changing(scene, [placed], `Use ${other.label}`, { font: other.id })
    : changing(scene, [placed], 'Leave them out', { text: kept.join('\n') });
  const wording = missing
    ? {
        code: 'missing-glyph',
        message: `The font of "${placed.name}" has no ${nameCharacters(missing)}.`,
        remedy: 'Choose another font, change the text, or draw the character.',
      }
    : {
        code: 'unknown-font',
        message: `"${placed.name}" uses the font "${placed.font}", which does not exist.`,
        remedy: `Choose one of ${choices.map(({ id }) => id).join(', ')}.`,
      };
  return [elementProblem(scene, placed, { ...wording, severity: 'error' }, fix)];
}

/** The box grows down, then to the right, as far as the screen goes. Only then is text cut. */
function roomFor(project: Project, scene: Scene, box: ElementOf<'textBox'>): Fix {
  const { spec } = getModule(project.module);
  const cell = fontCell(box.font, project.fonts);
  const mostColumns = Math.min(Math.floor((spec.width - box.x) / cell.width), 256);
  const mostLines = Math.min(Math.floor((spec.height - box.y) / cell.height), 64);
  for (let { columns } = box; columns <= mostColumns; columns++) {
    const lines = Math.max(box.lines, textBoxLines({ ...box, columns }, project.fonts).linesNeeded);
    if (lines <= mostLines && !textBoxLines({ ...box, columns, lines }, project.fonts).overflows)
      return changing(scene, [box], `Enlarge to ${columns} × ${lines} characters`, { columns, lines });
  }
  const shown = textBoxLines(box, project.fonts).lines.map(({ text }) => text);
  return changing(scene, [box], 'Cut the text to what shows', { text: shown.join('\n') });
}

export function overflow(project: Project, scene: Scene, placed: Lettered): Problem[] {
  const code = 'text-overflow';
  if (placed.kind === 'clock') return [];
  if (placed.kind === 'textBox') {
    if (!textBoxLines(placed, project.fonts).overflows) return [];
    const message = `The text of "${placed.name}" does not fit its ${placed.columns} × ${placed.lines} characters.`;
    const remedy = 'Enlarge the box, shorten the text or choose a smaller font.';
    return [elementProblem(scene, placed, { code, message, remedy }, roomFor(project, scene, placed))];
  }
  const lines = textLines(placed.text.trimEnd()).map((line) => line.join(''));
  const lineHeight = fontCell(placed.font, project.fonts).height;
  const height = lines.length * lineHeight;
  if (height <= placed.height) return [];
  const { spec } = getModule(project.module);
  const fix =
    height <= spec.height
      ? changing(scene, [placed], `Make it ${height} dots high`, {
          height,
          y: Math.min(placed.y, spec.height - height),
        })
      : changing(scene, [placed], 'Join the lines', {
          text: lines.join(' '),
          height: Math.max(placed.height, lineHeight),
        });
  const message = `The text of "${placed.name}" is ${height} dots high, and its box ${placed.height}.`;
  const remedy = 'Make the box higher, or use fewer lines or a smaller font.';
  return [elementProblem(scene, placed, { code, message, remedy }, fix)];
}
