import { getModule } from '@vfd-studio/protocol';
import { createElement, elementBounds } from '../draw/bounds.ts';
import { settleElement, withSize } from '../draw/resize.ts';
import { unusedName } from '../model/create.ts';
import type { Item, ItemOf, KindName } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { SCALES } from '../model/text/layout.ts';
import type { Point, Size } from '../raster/raster.ts';

const NAMES = {
  textBox: 'Text',
  bitmapBox: 'BMP box',
  scroll: 'Scroll',
  clock: 'Clock',
  shape: 'Shape',
};

/** The tallest ROM font that fits, or else the smallest. */
function fontFor(project: Project, height: number): string {
  const rising = getModule(project.module).spec.romFonts.toSorted((a, b) => a.height - b.height);
  return (rising.findLast((font) => font.height <= height) ?? rising[0])?.id ?? '';
}

/** The box grows or shrinks with its characters, so that it holds as many as before. */
export function withTextSize(
  project: Project,
  box: ItemOf<'textBox'>,
  size: ItemOf<'textBox'>['size'],
): Item {
  const { width, height } = elementBounds(box, project.fonts);
  const [from, to] = [SCALES[box.size], SCALES[size]];
  return withSize(
    project,
    { ...box, size },
    { width: (width * to.x) / from.x, height: (height * to.y) / from.y },
  );
}

/** What a tool makes: of the size that was dragged, in a font to match, or of a useful size after a click. */
export function newElement(
  project: Project,
  scene: Scene,
  kind: KindName,
  corner: Point,
  dragged?: Size,
): Item {
  const { spec } = getModule(project.module);
  const lineHeight = Math.max(8, spec.height / 4);
  const font = fontFor(project, dragged?.height ?? lineHeight);
  const placed = { name: unusedName(NAMES[kind], scene.elements), x: 0, y: 0 };
  const square = { ...placed, width: 2 * lineHeight, height: lineHeight };
  const strip = { width: Math.max(spec.width - Math.max(corner.x, 0), lineHeight), height: lineHeight };
  const make = {
    textBox: () => createElement('textBox', { ...placed, text: 'Text', font, columns: 4, lines: 1 }),
    bitmapBox: () => createElement('bitmapBox', { ...square, height: 2 * lineHeight }),
    scroll: () => createElement('scroll', { ...placed, ...strip, text: 'Scrolling text', font }),
    clock: () => createElement('clock', { ...placed, font }),
    shape: () => createElement('shape', { ...square, shape: 'outline' }),
  };
  const made = settleElement(project, { ...make[kind](), x: corner.x, y: corner.y });
  return dragged ? withSize(project, made, dragged) : made;
}
