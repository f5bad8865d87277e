import { z } from 'zod';
import { coordinate, id, name, size, text } from './schema-parts.ts';

const BOX_STYLES = ['normal', 'reverse', 'blink'] as const;
const TEXT_SIZES = ['normal', 'wide', 'double'] as const;
const ALIGNMENTS = ['left', 'centre', 'right'] as const;
const SCROLL_SOURCES = ['text', 'data', 'flash'] as const;
const CLOCK_FORMATS = ['24h', '24h-day', '12h', '12h-day'] as const;
const SHAPES = ['outline', 'fill', 'invert', 'clear'] as const;

const placed = {
  id,
  name,
  x: coordinate,
  y: coordinate,
  /** `module`: by the module's own means. `pixels`: drawn here and sent as dots, so it takes none of its boxes. */
  sendAs: z.enum(['module', 'pixels']).default('module'),
};
const style = z.enum(BOX_STYLES).default('normal');
/** From 1, the darkest grey, to 4, lit. */
const level = z.int().min(1).max(4).default(4);
/** The scene that holds the artwork. Absent until one is chosen. */
const pictureId = id.optional();

const textBox = z.strictObject({
  kind: z.literal('textBox'),
  ...placed,
  text,
  font: id,
  /** In half-width cells of the font at its normal size. */
  columns: z.int().min(1).max(256),
  lines: z.int().min(1).max(64),
  align: z.enum(ALIGNMENTS).default('left'),
  size: z.enum(TEXT_SIZES).default('normal'),
  style,
  level,
});

/** Shows the top left of a picture, frame after frame. */
const bitmapBox = z.strictObject({ kind: z.literal('bitmapBox'), ...placed, ...size, pictureId, style });

/** Content enters at the right edge, and a pass ends when all of it has left at the left edge. */
const scroll = z.strictObject({
  kind: z.literal('scroll'),
  ...placed,
  ...size,
  /** Lines of text, or a picture that is kept in data memory or in flash. */
  source: z.enum(SCROLL_SOURCES).default('text'),
  text: text.default(''),
  font: id,
  pictureId,
  msPerDot: z.int().min(1).max(10_000).default(40),
  /** 0 is endless. */
  passes: z.int().min(0).max(255).default(0),
  gapMs: z.int().min(0).max(25_500).default(0),
});

const clock = z.strictObject({
  kind: z.literal('clock'),
  ...placed,
  font: id,
  format: z.enum(CLOCK_FORMATS).default('24h'),
});

const shape = z.strictObject({ kind: z.literal('shape'), ...placed, ...size, shape: z.enum(SHAPES), level });

export const element = z.discriminatedUnion('kind', [textBox, bitmapBox, scroll, clock, shape]);

/** Something that the layout planner places. Elements lie above a scene's layers, and all but shapes are opaque. */
export type LayoutElement = z.output<typeof element>;
export type ElementKind = LayoutElement['kind'];
export type ElementOf<Kind extends ElementKind> = Extract<LayoutElement, { kind: Kind }>;
