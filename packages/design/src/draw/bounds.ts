import { findFont } from '../fonts/fonts.ts';
import { createId } from '../model/create.ts';
import type { Fonts } from '../model/schema.ts';
import type { Rect, Size } from '../raster/raster.ts';
import { element, type ElementKind, type ElementOf, type LayoutElement } from '../model/element-schema.ts';
import type { z } from 'zod';

type ElementInput<Kind extends ElementKind> = Omit<
  Extract<z.input<typeof element>, { kind: Kind }>,
  'id' | 'kind'
>;

export function createElement<Kind extends ElementKind>(
  kind: Kind,
  fields: ElementInput<Kind>,
): ElementOf<Kind> {
  return element.parse({ kind, id: createId(), ...fields }) as ElementOf<Kind>;
}

/** The half-width cell of a font. In a proportional font, that of its digits. */
export function fontCell(fontId: string, fonts: Fonts): Size {
  const font = findFont(fontId, fonts);
  return { width: (font?.glyph('0') ?? font?.glyph(' '))?.width ?? 6, height: font?.height ?? 8 };
}

const CLOCK_CHARACTERS = { '24h': 5, '24h-day': 10, '12h': 8, '12h-day': 13 } as const;

export function elementBounds(placed: LayoutElement, fonts: Fonts): Rect {
  const { x, y } = placed;
  if ('width' in placed) return { x, y, width: placed.width, height: placed.height };
  const cell = fontCell(placed.font, fonts);
  const [columns, lines] =
    placed.kind === 'clock' ? [CLOCK_CHARACTERS[placed.format], 1] : [placed.columns, placed.lines];
  return { x, y, width: columns * cell.width, height: lines * cell.height };
}
