import { getModule } from '@vfd-studio/protocol';
import { itemBounds } from '../draw/items.ts';
import { resizeItem, resizeTo, settleItem } from '../draw/resize.ts';
import { unusedName } from '../model/create.ts';
import { createItem, kindOf, type Item, type KindName } from '../model/items/kinds.ts';
import type { TextItem } from '../model/items/text.ts';
import type { Canvas, Project } from '../model/schema.ts';
import { SCALES } from '../model/text/layout.ts';
import type { Point, Size } from '../raster/raster.ts';
import { clamp } from '../raster/rect.ts';

/** The tallest ROM font that fits, or else the smallest. */
function fontFor(project: Project, height: number): string {
  const rising = getModule(project.module).spec.romFonts.toSorted((a, b) => a.height - b.height);
  return (rising.findLast((font) => font.height <= height) ?? rising[0])?.id ?? '';
}

/** A box grows or shrinks with its characters, so that it holds as many as before. */
export function withTextSize(project: Project, text: TextItem, size: TextItem['size']): Item {
  if (!text.box) return { ...text, size };
  const { width, height } = itemBounds(project, text);
  const [from, to] = [SCALES[text.size], SCALES[size]];
  return resizeTo(
    project,
    { ...text, size },
    { width: (width * to.x) / from.x, height: (height * to.y) / from.y },
  );
}

/**
 * What a tool makes: of the size that was dragged, in a font to match, or of a useful size after a click.
 * A clicked text goes on in the font of the text before it. All but a text without a box lands on the module's grid.
 */
export function newItem(
  project: Project,
  canvas: Canvas,
  kind: KindName,
  corner: Point,
  dragged?: Size,
): Item {
  const { spec } = getModule(project.module);
  const lineHeight = Math.max(8, spec.height / 4);
  const side = Math.min(2 * lineHeight, spec.height);
  const strip = { width: Math.max(spec.width - Math.max(corner.x, 0), lineHeight), height: lineHeight };
  const lastFont =
    kind === 'text' && !dragged ? canvas.items.findLast((one) => one.kind === 'text')?.font : undefined;
  const { label, firstValues } = kindOf({ kind });
  const font = lastFont ?? fontFor(project, dragged?.height ?? lineHeight);
  const fields = {
    ...firstValues({ font, square: { width: side, height: side }, strip }),
    name: unusedName(label.text, canvas.items),
    x: 0,
    y: 0,
  };
  const onGrid = kind !== 'text' || dragged !== undefined;
  // On a character module, a press anywhere in a cell means that cell.
  const { width, height } = spec.glass.cell ?? { width: 1, height: 1 };
  const place = { x: Math.floor(corner.x / width) * width, y: Math.floor(corner.y / height) * height };
  const made = settleItem<Item>(project, { ...createItem(kind, fields), ...place }, onGrid);
  const now = itemBounds(project, made);
  // A click near the bottom edge still gives a whole line.
  const y = clamp(made.y, 0, Math.max(canvas.height - now.height, 0));
  if (!dragged) return settleItem(project, { ...made, y }, onGrid);
  const by = { x: dragged.width - now.width, y: dragged.height - now.height };
  return resizeItem(project, made, { x: 1, y: 1 }, by, 0, true);
}
