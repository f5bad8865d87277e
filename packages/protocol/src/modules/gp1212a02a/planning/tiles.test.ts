import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unpackColumns } from '../../../columns.ts';
import { hidCost } from '../../../links/cost.ts';
import { encodeSteps } from '../../../steps.ts';
import { gp1212a02a } from '../index.ts';

/** 4-5-4. */
const SIZES = { '6x8': [6, 1], '8x16': [8, 2], '12x24': [12, 3], '16x32': [16, 4] };
const OWNS = { ownsUserCharacters: true };

/** Frames of cells that each show one of so many shapes, or none. The shapes change every `lasts` frames. */
function mosaic({ size, x = 0, row = 0, shapes = 10, lasts = 99, seed = 1 }, length = 24) {
  const [width, rows] = SIZES[size];
  let state = seed;
  const random = () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 24;
  let set;
  return Array.from({ length }, (_, n) => {
    if (n % lasts === 0)
      set = Array.from({ length: shapes }, () => Array.from({ length: width * rows }, random));
    const bytes = new Uint8Array(2048);
    for (let left = x; left < 256; left += width) {
      for (let top = row; top + rows <= 8; top += rows) {
        set[random() % (shapes + 1)]?.forEach(
          (byte, at) => (bytes[(left + Math.floor(at / rows)) * 8 + top + (at % rows)] = byte),
        );
      }
    }
    return bytes;
  });
}

/** Checks each frame on a module that holds user characters at `codes`, and whose text was left in a mess. */
function play(frames, { codes = [], link = undefined, options = OWNS } = {}) {
  const [planner, emulator] = [gp1212a02a.createPlanner(link, options), gp1212a02a.createEmulator()];
  for (const [size, [width, rows]] of Object.entries(SIZES)) {
    const data = new Uint8Array(width * rows).fill(0x5a);
    for (const code of codes) emulator.apply({ name: 'defineUserGlyph', size, code, data });
  }
  emulator.apply({ name: 'selectFont', font: '12x24' });
  emulator.apply({ name: 'setCharacterAddress', memory: 'data', address: 99 });
  emulator.apply({ name: 'setCharacterStyle', reverse: true, size: 'double' });
  emulator.apply({ name: 'selectTextBox', box: 2 });
  return frames.map((bytes, n) => {
    const steps = planner.next(unpackColumns(bytes, 256, 64));
    for (const { command } of steps) emulator.apply(command);
    expect(Buffer.compare(emulator.memories()[0].bytes, bytes), `frame ${n}`).toBe(0);
    expect(emulator.takeWarnings()).toEqual([]);
    expect(steps.filter(({ command }) => /flash|userFonts|defineMacro/i.test(command.name))).toEqual([]);
    return steps;
  });
}

const from = (first, length) => Array.from({ length }, (_, n) => first + n);
const usesText = (updates) =>
  updates.flat().some(({ command }) => /Glyph|Font|^character/.test(command.name));

test.each([
  ['6x8', 4, 0, 8 * (6 + 42)],
  ['8x16', 0, 1, 3 * (6 + 32)],
  ['12x24', 4, 2, 2 * (6 + 21)],
  ['16x32', 0, 0, 2 * (6 + 16)],
])('%s cells that repeat cost an address for each line and a byte each', (size, x, row, most) => {
  const last = play(mosaic({ size, x, row })).at(-1);
  expect(encodeSteps(gp1212a02a.wires[0], last).length).toBeLessThanOrEqual(most);
});

test.each([
  ['the space', [0x20]],
  ['its first tile as the oldest', [0xa1, ...from(0x41, 15)]],
  ['its first tile and 15 placeholders', [...from(0xc1, 15), 0xa1]],
  ['its last placeholders and the space', [...from(0xd1, 15), 0x20]],
  ['all its tiles in reverse', from(0xa1, 16).reverse()],
])('tiles are right on a module that holds %s', (_, codes) => {
  expect(usesText(play(mosaic({ size: '8x16', shapes: 16 }, 12), { codes }))).toBe(true);
});

test('each frame is exact, whatever RAM holds and however shapes and grids change', () => {
  const between = (min, max) => fc.integer({ min, max });
  const part = fc.record({
    size: fc.constantFrom(...Object.keys(SIZES)),
    x: between(0, 20),
    row: between(0, 3),
    shapes: between(1, 22),
    lasts: between(5, 40),
    seed: between(1, 999),
  });
  const held = fc.uniqueArray(fc.oneof(fc.constant(0x20), between(0xa1, 0xdf)), { maxLength: 16 });
  const shows = (first, second, codes) =>
    void play([...mosaic(first, 36), ...mosaic(second, 12), ...mosaic(first, 4)], { codes });
  fc.assert(fc.property(part, part, held, shows), { numRuns: 4, seed: 1 });
});

test('user characters and text settings stay as they are unless the planner owns them', () => {
  expect(usesText(play(mosaic({ size: '8x16' }, 8), { options: {} }))).toBe(false);
});

test('USB, where a character takes a report, gets no tiles', () => {
  expect(usesText(play(mosaic({ size: '8x16' }, 8), { link: hidCost() }))).toBe(false);
});
