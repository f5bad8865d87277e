import { msg, type Message, type ModuleSpec } from '@vfd-studio/protocol';
import { z } from 'zod';
import { BLENDS } from '../../raster/blend.ts';
import { DARK, LIT, type Raster, type Rect, type Size } from '../../raster/raster.ts';
import { clamp } from '../../raster/rect.ts';
import { conditionSchema } from '../condition.ts';
import type { Field, FieldType } from '../field-schema.ts';
import { coordinate, id, MAX_CANVAS, name, type Frames } from '../schema-parts.ts';
import type { OwnGlyphs } from '../text/text-font.ts';

/** What every item has. */
export const itemFields = {
  id,
  name,
  x: coordinate,
  y: coordinate,
  visible: z.boolean().default(true),
  locked: z.boolean().default(false),
  /** Items with the same group name stand together in the list, and are selected as one. */
  group: name.optional(),
  blend: z.enum(BLENDS).default('normal'),
  /** `auto` takes the module's own means where they give the same dots, and pixels elsewhere. The others insist. */
  sendAs: z.enum(['auto', 'module', 'pixels']).default('auto'),
  /** It shows only while this holds. */
  when: conditionSchema.optional(),
};

/** Where `fillItem` puts the field that an item names in its `field`. */
export const READING = Symbol('reading');

/** A filled widget's field, with the value to show as its sample. */
export const readingOf = (item: object): Field | undefined => (item as { [READING]?: Field })[READING];

export const style = z.enum(['normal', 'reverse', 'blink']).default('normal');

/** One of the project's pictures, as an item sees it. */
export interface ShownPicture {
  readonly frames: Frames;
  /** On a dark ground. */
  dotsAt(ms: number): Raster;
}

/** What an item may know of its project. */
export interface Surroundings extends OwnGlyphs {
  readonly spec: ModuleSpec;
  picture(pictureId: string | undefined): ShownPicture | undefined;
}

/** When an item is seen. */
export interface Instant {
  /** The time since its scene began. */
  readonly ms: number;
  /** The time that chooses a picture's frame. After a timeline's end it stops, while `ms` goes on. */
  readonly framesMs: number;
  /** The scene's own frame. */
  readonly frame: number;
  /** Held still: a scroll shows the start of its content. */
  readonly atRest: boolean;
  /** What blinks is in the dark half of its cycle. */
  readonly isBlinkDark: boolean;
  /** The time of day. Without it a clock is dark, like one that was never set. */
  readonly clock?: Date;
}

/** What is wrong with one item on any module. */
export interface ItemFault<Own> {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: Message;
  readonly remedy: Message;
  readonly fix?: { readonly label: Message; readonly change: Partial<Own> };
}

/** What suits a new item at the place where it is made. */
export interface FirstChoices {
  readonly font: string;
  readonly square: Size;
  /** One line, up to the right edge of the screen. */
  readonly strip: Size;
}

/** All that defines one kind of item, but for its panel in the window. An item's fields are filled in beforehand. */
export interface ItemKind<Own> {
  readonly schema: z.ZodType<Own>;
  /** Its English is also the first name of a new item. */
  readonly label: Message;
  /** The toolbar's tool that adds one. Absent where painting makes it. Those of widgets share one button. */
  readonly tool?: { readonly shortcut: string; readonly hint?: Message; readonly isWidget?: boolean };
  /** The types of field that its `field` may name. A new one is given such a field. */
  readonly fieldTypes?: readonly FieldType[];
  /** The fields of a new one, but for its name, its place and those that have a default. */
  readonly firstValues: (choices: FirstChoices) => Partial<Own>;
  /** Whether it can be part of a picture, which has no time but its frames. */
  readonly fitsInPicture?: boolean;
  /** What the user sees of it, in the scene's dots. */
  bounds(item: Own, around: Surroundings, frame: number): Rect;
  /** Its dots from `x`, `y` on. The raster may be shared: copy it before changing it. */
  draw(item: Own, around: Surroundings, instant: Instant): Raster;
  /** The item with bounds as near to `size` as it can have, from the same corner. Absent where its size is fixed. */
  resize?(item: Own, size: Size, around: Surroundings, frame: number): Own;
  /** How long it stays as it is, apart from blinking and frames. */
  untilMoveMs?(item: Own, around: Surroundings, ms: number, clock?: Date): number;
  /** Every character that it may come to show, and the font. */
  lettering?(item: Own): { readonly text: string; readonly font: string } | undefined;
  faults?(item: Own, around: Surroundings): ItemFault<Own>[];
}

/** On a module with no greys, the darkest grey shows as dark. */
export function greyFaults(
  { name, level }: { name: string; level: number },
  { spec }: Surroundings,
): ItemFault<{ level: number }>[] {
  if (spec.levels > 2 || level === DARK || level >= LIT / 2) return [];
  const message = msg`"${name}" is a grey that the ${spec.model} cannot show.`;
  const fix = { label: msg`Make it lit`, change: { level: LIT } };
  return [{ code: 'no-grey-levels', severity: 'warning', message, remedy: msg`Make it lit.`, fix }];
}

export const ownRect = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height });

export const withSize = <Own extends Size>(item: Own, { width, height }: Size): Own => ({
  ...item,
  width: clamp(width, 1, MAX_CANVAS.width),
  height: clamp(height, 1, MAX_CANVAS.height),
});

export const untilNext = (periodMs: number, ms: number): number => periodMs - (ms % periodMs);
