import { getModule, msg } from '@vfd-studio/protocol';
import { fitBoxToText } from '../../draw/resize.ts';
import { textBoxLines } from '../../draw/text-box.ts';
import { clockText } from '../../model/items/clock.ts';
import type { Item, ItemOf } from '../../model/items/kinds.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { fontCell } from '../../model/text/pixel-font.ts';
import { textLines } from '../../model/text/typeset.ts';
import type { Problem } from '../compiled.ts';
import { changing, elementProblem, type Fix } from './fixes.ts';
import { glyphProblems } from './missing-glyphs.ts';
import { fitted } from './place.ts';

export type Lettered = ItemOf<'textBox' | 'scroll' | 'clock'>;

export const isLettered = (placed: Item): placed is Lettered =>
  'font' in placed && (placed.kind !== 'scroll' || placed.source === 'text');

/** Every character that an element may show: for a clock, every day, both halves of a day and every digit. */
function lettersOf(placed: Lettered): string {
  if (placed.kind !== 'clock') return placed.text;
  const times = Array.from({ length: 10 }, (_, at) => new Date(2000, 0, 1 + at, 2 * at, at));
  return times.map((time) => clockText(placed.format, time)).join('');
}

/** In another font it may need more room, and then no longer lie on the screen. */
function inFont(project: Project, placed: Lettered, font: string): Item {
  const { spec } = getModule(project.module);
  let changed: Item = { ...placed, font };
  if (changed.kind === 'scroll') {
    const lines = textLines(changed.text.trimEnd()).length;
    changed.height = Math.max(changed.height, lines * fontCell(font, project.fonts).height);
  } else if (changed.kind === 'textBox' && textBoxLines(changed, project.fonts).overflows)
    changed = fitBoxToText(project, changed);
  return fitted(changed, spec, project.fonts);
}

export function fontProblems(project: Project, scene: Scene, placed: Lettered): Problem[] {
  const toFont = (font: string): Fix['apply'] =>
    changing<Item>(scene, [placed], msg`Use ${font}`, inFont(project, placed, font)).apply;
  const problems = glyphProblems(project, scene, { ...placed, text: lettersOf(placed) }, toFont);
  return problems.map((problem) => ({ ...problem, itemId: placed.id }));
}

/** The box grows down, then to the right, as far as the screen goes. Only then is text cut. */
function roomFor(project: Project, scene: Scene, box: ItemOf<'textBox'>): Fix {
  const { spec } = getModule(project.module);
  const cell = fontCell(box.font, project.fonts);
  const mostColumns = Math.min(Math.floor((spec.width - box.x) / cell.width), 256);
  const mostLines = Math.min(Math.floor((spec.height - box.y) / cell.height), 64);
  for (let { columns } = box; columns <= mostColumns; columns++) {
    const lines = Math.max(box.lines, textBoxLines({ ...box, columns }, project.fonts).linesNeeded);
    if (lines <= mostLines && !textBoxLines({ ...box, columns, lines }, project.fonts).overflows)
      return changing(scene, [box], msg`Enlarge to ${columns} × ${lines} characters`, { columns, lines });
  }
  const shown = textBoxLines(box, project.fonts).lines.map(({ text }) => text);
  return changing(scene, [box], msg`Cut the text to what shows`, { text: shown.join('\n') });
}

export function overflow(project: Project, scene: Scene, placed: Lettered): Problem[] {
  const code = 'text-overflow';
  if (placed.kind === 'clock') return [];
  if (placed.kind === 'textBox') {
    if (!textBoxLines(placed, project.fonts).overflows) return [];
    const message = msg`The text of "${placed.name}" does not fit its ${placed.columns} × ${placed.lines} characters.`;
    const remedy = msg`Enlarge the box, shorten the text or choose a smaller font.`;
    return [elementProblem(scene, placed, { code, message, remedy }, roomFor(project, scene, placed))];
  }
  const lines = textLines(placed.text.trimEnd()).map((line) => line.join(''));
  const lineHeight = fontCell(placed.font, project.fonts).height;
  const height = lines.length * lineHeight;
  if (height <= placed.height) return [];
  const { spec } = getModule(project.module);
  const fix =
    height <= spec.height
      ? changing(scene, [placed], msg`Make it ${height} dots high`, {
          height,
          y: Math.min(placed.y, spec.height - height),
        })
      : changing(scene, [placed], msg`Join the lines`, {
          text: lines.join(' '),
          height: Math.max(placed.height, lineHeight),
        });
  const message = msg`The text of "${placed.name}" is ${height} dots high, and its box ${placed.height}.`;
  const remedy = msg`Make the box higher, or use fewer lines or a smaller font.`;
  return [elementProblem(scene, placed, { code, message, remedy }, fix)];
}
