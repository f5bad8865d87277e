import type { Item, ItemOf, KindName } from '../../model/items/kinds.ts';
import { writeArtwork } from './artwork.ts';
import type { CItem, ItemSetting, ItemWriter } from './item.ts';
import { writeQr } from './qr.ts';
import { writeScroll } from './scroll.ts';
import { writeClock, writeText } from './text.ts';
import { writeBar, writeGauge, writeGraph } from './widgets.ts';

const WRITERS: { readonly [Kind in KindName]: ItemWriter<ItemOf<Kind>> } = {
  drawing: writeArtwork,
  picture: writeArtwork,
  shape: writeArtwork,

  text: writeText,
  scroll: writeScroll,
  clock: writeClock,

  bar: writeBar,
  gauge: writeGauge,
  graph: writeGraph,

  qr: writeQr,
};

export const writeItem = (item: Item, setting: ItemSetting): CItem =>
  (WRITERS[item.kind] as ItemWriter<Item>)(item, setting);
