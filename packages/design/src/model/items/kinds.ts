import { z } from 'zod';
import { createId, MAX_NAME_LENGTH } from '../schema-parts.ts';
import { barKind } from './bar.ts';
import { clockKind } from './clock.ts';
import { drawingKind } from './drawing.ts';
import { gaugeKind } from './gauge.ts';
import { graphKind } from './graph.ts';
import type { ItemKind } from './kind.ts';
import { pictureKind } from './picture.ts';
import { qrKind } from './qr.ts';
import { scrollKind } from './scroll.ts';
import { shapeKind } from './shape.ts';
import { textKind } from './text.ts';

/** A new kind of item is a file beside this one and a line here. */
const KINDS = {
  drawing: drawingKind,
  text: textKind,
  picture: pictureKind,
  scroll: scrollKind,
  clock: clockKind,
  shape: shapeKind,
  bar: barKind,
  gauge: gaugeKind,
  graph: graphKind,
  qr: qrKind,
};

type Schema = (typeof KINDS)[keyof typeof KINDS]['schema'];

export const itemSchema = z.discriminatedUnion(
  'kind',
  Object.values(KINDS).map(({ schema }) => schema) as [Schema, ...Schema[]],
);

export type Item = z.output<typeof itemSchema>;
export type KindName = Item['kind'];
export type ItemOf<Kind extends KindName> = Extract<Item, { kind: Kind }>;

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

export function kindOf<Own extends Item>({ kind }: Pick<Own, 'kind'>): ItemKind<Own> {
  return KINDS[kind as KindName] as unknown as ItemKind<Own>;
}

/** What is not given takes its default. */
export function createItem<Kind extends KindName>(
  kind: Kind,
  fields: Omit<Extract<z.input<typeof itemSchema>, { kind: Kind }>, 'id' | 'kind'>,
): ItemOf<Kind> {
  return itemSchema.parse({
    kind,
    id: createId(),
    ...fields,
    name: fields.name.slice(0, MAX_NAME_LENGTH),
  }) as ItemOf<Kind>;
}

export const isBlinking = (item: Item): boolean => 'style' in item && item.style === 'blink';
