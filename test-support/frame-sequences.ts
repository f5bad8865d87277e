import fc from 'fast-check';
import { expect, it } from 'vitest';
import { serialCost } from '../packages/protocol/src/links/cost.ts';
import { picturesEqual } from '../packages/protocol/src/picture.ts';
import { VirtualModule } from '../packages/protocol/src/virtual-module.ts';

const change = fc.record({
  kind: fc.constantFrom('noise', 'grey', 'fill', 'invert', 'slide', 'slide', 'return', 'invertAll'),
  corners: fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.nat(255)),
  by: fc.integer({ min: -5, max: 5 }),
  seed: fc.integer({ min: 1, max: 0x7ffffffe }),
});

/** Grids of `width` by `height` values, each made from those before. `values` runs from dark to lit. */
export function gridSequences(width, height, values) {
  const top = values.length - 1;
  return fc.array(change, { minLength: 2, maxLength: 12, size: 'max' }).map((changes) => {
    const grids = [new Uint8Array(width * height)];
    for (const { kind, corners, by, seed } of changes) {
      let state = seed;
      const random = (count) => (state = (state * 48271) % 0x7fffffff) % count;
      const before = grids.at(-1);
      const [x1, x2] = [corners[0] % width, corners[1] % width].sort((a, b) => a - b);
      const [y1, y2] = [corners[2] % height, corners[3] % height].sort((a, b) => a - b);
      const earlier = grids.at(-1 - (seed % Math.min(grids.length, 4)));
      const next = before.map((value, at) => {
        const [x, y] = [at % width, Math.floor(at / width)];
        if (kind === 'return') return earlier[at];
        if (kind === 'invertAll') return top - value;
        if (kind === 'slide' && seed % 2 === 0) return before[at - x + ((x + by + width) % width)];
        if (y < y1 || y > y2) return value;
        if (kind === 'slide') return x + by >= 0 && x + by < width ? before[at + by] : top * random(2);
        if (x < x1 || x > x2) return value;
        if (kind === 'invert') return top - value;
        if (kind === 'fill') return top * (seed % 2);
        return kind === 'grey' ? random(top + 1) : top * random(2);
      });
      grids.push(next);
    }
    return grids.slice(1).map((grid) => Array.from(grid, (index) => values[index]));
  });
}

export const pictureSequences = ({ width, height }, values) =>
  gridSequences(width, height, values).map((grids) =>
    grids.map((dots) => ({ width, height, dots: Uint8Array.from(dots) })),
  );

export function itShowsEverySequence(module, sequences, numRuns) {
  it.each(module.wires)('shows each frame of any sequence exactly on $id', (wire) => {
    fc.assert(
      fc.property(sequences, fc.constantFrom(9600, 115200), (frames, baud) => {
        const virtual = new VirtualModule(module, wire);
        const planner = module.createPlanner(serialCost(wire.id, baud));
        for (const frame of frames) {
          virtual.run(planner.next(frame));
          expect(picturesEqual(virtual.emulator.picture(), frame)).toBe(true);
        }
      }),
      { numRuns, endOnFailure: true },
    );
  });
}
