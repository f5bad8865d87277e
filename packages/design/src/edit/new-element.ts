import { getModule } from '@vfd-studio/protocol';
import { findFont } from '../fonts/fonts.ts';
import { unusedName } from '../model/create.ts';
import type { Project, Scene } from '../model/schema.ts';
import type { Point, Size } from '../raster/raster.ts';
import { resizeElement, settleElement } from './arrange.ts';
import { SCALES, textBoxLines } from '../draw/text-box.ts';
import { createElement, elementBounds, fontCell } from '../draw/bounds.ts';
import type { ElementKind, ElementOf, LayoutElement } from '../model/element-schema.ts';

const NAMES = { textBox: 'Text', bitmapBox: 'BMP box', scroll: 'Scroll', clock: 'Clock', shape: 'Shape' };
const FAR_CORNER = { x: 1, y: 1 } as const;

/** The tallest ROM font that fits, or else the smallest. */
function fontFor(project: Project, height: number): string {
  const rising = getModule(project.module).spec.romFonts.toSorted((a, b) => a.height - b.height);
  return (rising.findLast((font) => font.height <= height) ?? rising[0])?.id ?? '';
}

function withSize(project: Project, element: LayoutElement, { width, height }: Size): LayoutElement {
  const now = elementBounds(element, project.fonts);
  return resizeElement(project, element, FAR_CORNER, { x: width - now.width, y: height - now.height });
}

/** A box that reaches past the screen's right edge ends there instead, if its wrapped lines have room below. */
function wrappedOnScreen(project: Project, box: ElementOf<'textBox'>): LayoutElement {
  const { spec } = getModule(project.module);
  const columns = Math.floor((spec.width - box.x) / fontCell(box.font, project.fonts).width);
  if (columns < 1 || columns >= box.columns) return box;
  const wrapped = { ...box, columns, lines: textBoxLines({ ...box, columns }, project.fonts).linesNeeded };
  const { y, height } = elementBounds(wrapped, project.fonts);
  return y + height <= spec.height && !textBoxLines(wrapped, project.fonts).overflows ? wrapped : box;
}

/** The smallest box that holds its text. It wraps only at the edge of the screen. */
export function fitBoxToText(project: Project, box: ElementOf<'textBox'>): LayoutElement {
  const [font, cell] = [findFont(box.font, project.fonts), fontCell(box.font, project.fonts)];
  const lines = box.text.normalize().split('\n');
  const widthOf = (line: string): number =>
    [...line].reduce((sum, character) => sum + (font?.glyph(character)?.width ?? cell.width), 0);
  const widest = Math.max(...lines.map(widthOf)) * SCALES[box.size].x;
  const fitted = withSize(project, box, {
    width: Math.ceil(widest / Math.max(cell.width, 1)) * cell.width,
    height: lines.length * cell.height * SCALES[box.size].y,
  });
  return fitted.kind === 'textBox' ? wrappedOnScreen(project, fitted) : fitted;
}

/** The box grows or shrinks with its characters, so that it holds as many as before. */
export function withTextSize(
  project: Project,
  box: ElementOf<'textBox'>,
  size: ElementOf<'textBox'>['size'],
): LayoutElement {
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
  kind: ElementKind,
  corner: Point,
  dragged?: Size,
): LayoutElement {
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
