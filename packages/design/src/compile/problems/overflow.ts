import { msg } from '@vfd-studio/protocol';
import { findPicture } from '../../model/find.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { ScrollItem } from '../../model/items/scroll.ts';
import type { TextItem } from '../../model/items/text.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { layOutText } from '../../model/text/layout.ts';
import { fontCell } from '../../model/text/pixel-font.ts';
import { textLines } from '../../model/text/typeset.ts';
import type { Problem } from '../compiled.ts';
import { shownArea } from './cover.ts';
import { changing, itemProblem, type Fix } from './fixes.ts';
import { largerBoxes } from './place.ts';
import { isHarmless, placing } from './room.ts';

const code = 'text-overflow';

/** The box grows where it is, or else at a free place. Only then is text cut. */
function roomFor(project: Project, canvas: Canvas, item: TextItem): Fix {
  const view = shownArea(project, canvas);
  const inPlace = largerBoxes(project, item, view).filter((box) =>
    isHarmless(project, canvas, item, { ...item, box }),
  );
  for (const box of [...inPlace, ...largerBoxes(project, { ...item, x: 0, y: 0 }, view)]) {
    const fix = placing(project, canvas, item, msg`Enlarge to ${box.columns} × ${box.lines} characters`, {
      box,
    });
    if (fix) return fix;
  }
  const shown = layOutText(item, project).lines.map(({ text }) => text);
  return changing(canvas, item, msg`Cut the text to what shows`, { text: shown.join('\n') });
}

/** Whether a filled text loses characters to its box. A picture has no time, so nothing in it scrolls. */
export function isCut(project: Project, canvas: Canvas, item: TextItem): boolean {
  const { overflows, fitting } = layOutText(item, project);
  return overflows || (fitting === 'scroll' && findPicture(project, canvas.id) !== undefined);
}

function ofBox(project: Project, canvas: Canvas, item: TextItem): Problem[] {
  if (!item.box || !isCut(project, canvas, item)) return [];
  const message = msg`The text of "${item.name}" does not fit its ${item.box.columns} × ${item.box.lines} characters.`;
  const remedy = msg`Enlarge the box, shorten the text or choose a smaller font.`;
  return [itemProblem(canvas, item, { code, message, remedy }, roomFor(project, canvas, item))];
}

function ofScroll(project: Project, canvas: Canvas, item: ScrollItem): Problem[] {
  const lines = textLines(item.text.trimEnd()).map((line) => line.join(''));
  const lineHeight = fontCell(item.font, project.fonts).height;
  const height = lines.length * lineHeight;
  if (height <= item.height) return [];
  const room = shownArea(project, canvas).height - height;
  const higher =
    room >= 0 &&
    placing(project, canvas, item, msg`Make it ${height} dots high`, { height, y: Math.min(item.y, room) });
  const joined = { text: lines.join(' '), height: Math.max(item.height, lineHeight) };
  const fix =
    higher || (lines.length > 1 ? placing(project, canvas, item, msg`Join the lines`, joined) : undefined);
  const message = msg`The text of "${item.name}" is ${height} dots high, and its box ${item.height}.`;
  const remedy = msg`Make the box higher, or use fewer lines or a smaller font.`;
  return [itemProblem(canvas, item, { code, message, remedy }, fix)];
}

export function overflowProblems(project: Project, canvas: Canvas, item: Item): Problem[] {
  if (item.kind === 'text') return ofBox(project, canvas, item);
  return item.kind === 'scroll' && item.source === 'text' ? ofScroll(project, canvas, item) : [];
}
