import { createItem, type Canvas } from '@vfd-studio/design/model';
import fc from 'fast-check';
import { centredDrawing, createCanvas } from '../packages/design/src/model/create.ts';
import type { Item } from '../packages/design/src/model/items/kinds.ts';
import { anyShape, between, mostly, showing } from './item-arbitraries.ts';

/** A picture with a frame of 200 ms for each cel. */
export function pictureScene(id: string, ...cels: string[][]): Canvas {
  const size = { width: cels[0]?.[0]?.length ?? 1, height: cels[0]?.length ?? 1 };
  const frames = cels.map(() => ({ durationMs: 200 }));
  return {
    ...createCanvas(id, size),
    id,
    frames,
    items: [centredDrawing('Dots', cels, size)],
  };
}

/** Dots with no pattern that a wrong address could repeat. */
export function speckles(width: number, height: number, seed: number): string[] {
  let state = seed;
  const dot = (): string => ((state = (Math.imul(state, 1103515245) + 12345) | 0) & 0x10000 ? '#' : '0');
  return Array.from({ length: height }, () => Array.from({ length: width }, dot).join(''));
}

export const PICTURES = [
  pictureScene('logo', speckles(70, 21, 1)),
  pictureScene('sprite', speckles(16, 16, 2), speckles(16, 16, 3), speckles(16, 16, 4)),
];

const times = (step: number, min: number, max: number): fc.Arbitrary<number> =>
  between(min, max).map((n) => n * step);

const placed = (stepY: number) => ({
  ...showing,
  name: fc.constant('Item'),
  x: mostly(times(13, 0, 15), between(-20, 270)),
  y: mostly(times(stepY, 0, 48 / stepY), between(-9, 70)),
  sendAs: mostly(fc.constantFrom('auto', 'module'), fc.constant('pixels')),
});
const size = {
  width: mostly(between(1, 60), between(200, 300)),
  height: mostly(times(8, 1, 2), between(1, 80)),
};
const font = mostly(fc.constantFrom('6x8', '6x8', '8x16', '12x24'), fc.constantFrom('16x32', 'mini', 'gone'));
const text = fc.string({ unit: fc.constantFrom(...'Ag 7ｱ°é~表\n\u001b'), maxLength: 14 });
const style = fc.constantFrom('normal', 'reverse', 'blink');
const pictureId = mostly<string | undefined>(
  fc.constantFrom('logo', 'sprite'),
  fc.constantFrom('gone', undefined),
);

/** Mostly what a GP1212A02A can do itself, and now and then anything. They show `PICTURES`. */
export const anyItem: fc.Arbitrary<Item> = fc.oneof(
  fc
    .record({
      ...placed(4),
      text,
      font,
      style,
      box: fc.option(fc.record({ columns: between(1, 9), lines: between(1, 2) }), {
        nil: undefined,
        freq: 3,
      }),
      opaque: fc.boolean(),
      align: fc.constantFrom('left', 'centre', 'right'),
      size: fc.constantFrom('normal', 'normal', 'wide', 'wide', 'double'),
    })
    .map((fields) => createItem('text', fields)),
  fc.record({ ...placed(8), ...size, style, pictureId }).map((fields) => createItem('picture', fields)),
  fc
    .record({
      ...placed(8),
      ...size,
      text,
      font,
      pictureId,
      source: fc.constantFrom('text', 'data', 'flash'),
      msPerDot: mostly(times(20, 1, 3), between(1, 99)),
      passes: between(0, 2),
      gapMs: times(100, 0, 5),
    })
    .map((fields) => createItem('scroll', fields)),
  fc
    .record({ ...placed(8), font, format: fc.constantFrom('24h', '24h-day', '12h', '12h-day') })
    .map((fields) => createItem('clock', fields)),
  anyShape(fc.record({ ...placed(4), ...size })),
  fc
    .record({ ...placed(4), cels: between(1, 9).map((seed) => [speckles(12, 9, seed)]) })
    .map((fields) => createItem('drawing', fields)),
);
