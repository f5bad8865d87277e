import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BYTE_LAYOUTS, packDots, unpackDots } from './byte-layout.ts';
import { LIT, rasterFromRows } from './raster.ts';

const preset = (id) => BYTE_LAYOUTS.find((each) => each.id === id).layout;

it.each([
  ['rows', 9, 2, [0x80, 0x00, 0x40, 0x80]],
  ['xbm', 9, 2, [0x01, 0x00, 0x02, 0x01]],
  // D7 is the top dot, and the address runs down a column.
  ['gp1212a02a', 2, 9, [0x80, 0x00, 0x40, 0x80]],
  // B0 is the top dot, and the address runs along a row of eight.
  ['tgp1118ba4', 2, 9, [0x01, 0x02, 0x00, 0x01]],
  ['gu140x16g', 2, 9, [0x80, 0x40, 0x00, 0x80]],
])('packs the dots 0,0 and 1,1 and the last one as %s', (id, width, height, bytes) => {
  const inks = new Uint8Array(width * height);
  for (const dot of [0, width + 1, inks.length - 1]) inks[dot] = LIT;
  expect([...packDots({ width, height, inks }, preset(id))]).toEqual(bytes);
});

it('packs transparent and dim dots as dark, and pads an inverted byte with zeros', () => {
  const raster = rasterFromRows(['.0123#']);
  expect([...packDots(raster, preset('rows'))]).toEqual([0b00011100]);
  expect([...packDots(raster, { ...preset('rows'), inverted: true })]).toEqual([0b11100000]);
});

it('unpacks what it packed, at any size and in any layout', () => {
  const layouts = fc.record({
    direction: fc.constantFrom('horizontal', 'vertical'),
    scan: fc.constantFrom('rows', 'columns'),
    firstBit: fc.constantFrom('high', 'low'),
    inverted: fc.boolean(),
  });
  const side = fc.integer({ min: 1, max: 27 });
  const property = fc.property(
    layouts,
    side,
    side,
    fc.infiniteStream(fc.boolean()),
    (layout, width, height, lit) => {
      const inks = Uint8Array.from({ length: width * height }, () => (lit.next().value ? LIT : 0));
      const raster = { width, height, inks };
      expect(unpackDots(packDots(raster, layout), raster, layout)).toEqual(raster);
    },
  );
  fc.assert(property);
});
