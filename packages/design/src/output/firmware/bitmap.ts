import { msg, VfdError } from '@vfd-studio/protocol';
import type { CProgram } from '../../compile/c-program.ts';
import { byteCount } from '../../compile/memory.ts';
import { drawItem, instantOf } from '../../draw/items.ts';
import type { Item } from '../../model/items/kinds.ts';
import { inkAt, type Point, type Raster } from '../../raster/raster.ts';
import { areaOf, type ItemWriter } from './item.ts';

/** An AVR's largest object. */
const MOST_TABLE_BYTES = 32_767;

/** The name of a `bitmap` with these dots. */
export function writeBitmap(program: CProgram, of: string, raster: Raster, { x, y }: Point): string {
  const { width, height } = raster;
  const inks = [...new Set(raster.inks)];
  const bits = inks.length <= 1 ? 0 : inks.length === 2 ? 1 : inks.length <= 4 ? 2 : 4;
  const bytes = new Uint8Array(Math.ceil((width * height * bits) / 8));
  if (bytes.length > MOST_TABLE_BYTES) {
    const cause = msg`"${of}" takes ${byteCount(bytes.length)}, and a microcontroller's table holds at most ${byteCount(MOST_TABLE_BYTES)}.`;
    throw new VfdError('input', cause, msg`Make it smaller.`);
  }
  for (let at = 0; bits > 0 && at < width * height; at++) {
    const index = inks.indexOf(inkAt(raster, Math.floor(at / height), at % height));
    bytes[(at * bits) >> 3] = (bytes[(at * bits) >> 3] ?? 0) | (index << ((at * bits) & 7));
  }
  const members = [areaOf({ x, y, width, height }), bits, `{${inks.join(', ') || 0}}`];
  return program.constant('bitmap', of, [...members, program.bytes('dots', of, bytes)]);
}

/** An item that never changes. */
export const writeFixed: ItemWriter<Item> = (item, { program, scene }) => {
  const raster = drawItem(program.project, item, instantOf(scene));
  return {
    bounds: { x: item.x, y: item.y, width: raster.width, height: raster.height },
    paint: [`paint_bitmap(to, &${writeBitmap(program, item.name, raster, item)});`],
    changed: [],
  };
};
