import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unpackColumns } from '../../../columns.ts';
import { hidCost, serialCost } from '../../../links/cost.ts';
import { encodeSteps } from '../../../steps.ts';
import { gp1212a02a } from '../index.ts';

function noise(seed, at) {
  const mixed = Math.imul(at + seed * 7919 + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 24;
}

/** Each layer slides `by` columns a frame, and starts again after `period` frames. */
function frameAt(layers, n) {
  const bytes = new Uint8Array(2048);
  for (const { x, row, width, rows, by, period, seed } of layers) {
    for (let column = x; column < Math.min(256, x + width); column++) {
      for (let down = row; down < Math.min(8, row + rows); down++) {
        bytes[column * 8 + down] = seed && noise(seed, (column + by * (n % period)) * 8 + down);
      }
    }
  }
  return bytes;
}

/** Checks each frame on a module that was left in a mess, and returns what each took on the wire. */
function play(link, frames, hint = () => []) {
  const wire = gp1212a02a.wires[link.wireId === 'hid' ? 1 : 0];
  const [planner, emulator] = [
    gp1212a02a.createPlanner(link, { ownsUserCharacters: true }),
    gp1212a02a.createEmulator(),
  ];
  const data = new Uint8Array(20480).fill(0x5a);
  emulator.apply({ name: 'writeBitmap', memory: 'data', address: 0, direction: 'y', data });
  for (const box of [1, 2, 3]) {
    emulator.apply({ name: 'selectBitmapBox', box });
    emulator.apply({ name: 'setBitmapBoxStyle', style: 'reverse' });
  }
  const pictures = frames.map((bytes) => unpackColumns(bytes, 256, 64));
  return pictures.map((picture, n) => {
    const steps = planner.next(picture, hint(pictures, n));
    for (const { command } of steps) emulator.apply(command);
    expect(Buffer.compare(emulator.memories()[0].bytes, frames[n]), `frame ${n}`).toBe(0);
    expect(emulator.takeWarnings()).toEqual([]);
    expect(steps.filter(({ command }) => /flash/i.test(command.name))).toEqual([]);
    return encodeSteps(wire, steps).length;
  });
}

const between = (min, max) => fc.integer({ min, max });
const layer = fc.record({
  x: between(0, 200),
  row: between(0, 7),
  width: between(1, 256),
  rows: between(1, 8),
  by: fc.oneof(between(-16, 16), fc.constant(300)),
  period: fc.constantFrom(1, 2, 3, 7, 1000),
  seed: between(0, 9),
});
const ahead = (pictures, n) => pictures.slice(n + 1, n + 9);
const hints = [
  undefined,
  ahead,
  (pictures, n) => pictures.slice(n + 2),
  (pictures) => [...pictures].reverse(),
];
const film = (layers, length) => Array.from({ length }, (_, n) => frameAt(layers, n));
const screen = { x: 0, row: 0, width: 256, rows: 8, by: 300, period: 1000, seed: 1 };

describe.each([serialCost(gp1212a02a.wires[0].id, 38400), hidCost()])('on $wireId', (link) => {
  const isUsb = link.wireId === 'hid';

  it('shows exactly each frame, whatever is hinted or dropped', () => {
    const layers = fc.array(layer, { minLength: 1, maxLength: 4 });
    const shows = (all, hint, drop) => {
      const frames = film(all, 30).filter((_, n) => n % drop !== 1);
      play(link, frames, hint);
    };
    fc.assert(fc.property(layers, fc.constantFrom(...hints), fc.constantFrom(5, 99), shows), { numRuns: 25 });
  });

  it('recalls a frame that returns with one copy', () => {
    expect(play(link, film([{ ...screen, period: 3 }], 12)).slice(-3)).toEqual(Array(3).fill(isUsb ? 65 : 5));
  });

  it('stays exact when more returns than data memory holds', () => {
    const frames = [1, 2, 3].flatMap((seed) => film([{ ...screen, period: 12, seed }], 60));
    expect(Math.min(...play(link, frames, ahead).slice(-12))).toBeLessThan(100);
  });

  it.each([8, -8])('slides by %i past the end of the strip', (by) => {
    for (const hint of [undefined, ahead]) {
      const costs = play(link, film([{ ...screen, row: 3, rows: 2, by }], 90), hint).slice(5);
      expect(costs.reduce((a, b) => a + b) / costs.length).toBeLessThan(isUsb ? 220 : 50);
    }
  });

  it('sends noise for no more than the full frame', () => {
    expect(Math.max(...play(link, film([screen], 8)).slice(1))).toBeLessThanOrEqual(isUsb ? 33 * 65 : 2056);
  });
});
