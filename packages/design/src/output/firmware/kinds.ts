import type { Item, ItemOf, KindName } from '../../model/items/kinds.ts';
import { writeFixed } from './bitmap.ts';
import { writeArtwork } from './artwork.ts';
import type { CItem, ItemSetting, ItemWriter } from './item.ts';

const WRITERS: { readonly [Kind in KindName]: ItemWriter<ItemOf<Kind>> } = {
  drawing: writeArtwork,
  picture: writeArtwork,
  shape: writeArtwork,

  text: writeFixed,
  scroll: writeFixed,
  clock: writeFixed,

  bar: writeFixed,
  gauge: writeFixed,
  graph: writeFixed,

  qr: writeFixed,
};

export const writeItem = (item: Item, setting: ItemSetting): CItem =>
  (WRITERS[item.kind] as ItemWriter<Item>)(item, setting);
