import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawnCanvas } from '../../../../test-support/drawn-canvas.ts';
import { mergeDown } from '../edit/merge-down.ts';
import { BLENDS } from '../raster/blend.ts';
import { rasterToRows } from '../raster/raster.ts';
import { createDrawing, createProject, createScene } from './create.ts';
import {
  addFrame,
  deleteFrame,
  frameAfter,
  MAX_FRAME_MS,
  MAX_FRAMES,
  moveFrame,
  reverseFrames,
  setPerFrame,
} from './frames.ts';
import type { DrawingItem } from './items/drawing.ts';
import { projectSchema, type Scene } from './schema.ts';

const project = createProject('gp1212a02a');
const drawing = (id: string, cels: string[], more: Partial<DrawingItem> = {}): DrawingItem => ({
  ...createDrawing(id),
  id,
  cels: cels.map((row) => [row]),
  ...more,
});
const sceneOf = (durations: number[], ...items: DrawingItem[]): Scene => ({
  ...createScene('Scene', { width: 4, height: 1 }),
  frames: durations.map((durationMs) => ({ durationMs })),
  items,
});
const film = (scene: Scene) =>
  scene.frames.map(({ durationMs }, i) => `${rasterToRows(drawnCanvas(scene, i, [])).join()} ${durationMs}`);
const isValid = (scene: Scene) => projectSchema.safeParse({ ...project, scenes: [scene] }).success;

describe('frames', () => {
  const walk = sceneOf([10, 20, 30], drawing('back', ['...#']), drawing('dot', ['#', '.#', '..#']));

  it('carry their dots and durations, over a shared background', () => {
    expect(film(moveFrame(walk, 0, 2))).toEqual(['0#0# 20', '00## 30', '#00# 10']);
    expect(film(reverseFrames(walk))).toEqual(['00## 30', '0#0# 20', '#00# 10']);
    expect(film(deleteFrame(walk, 1))).toEqual(['#00# 10', '00## 30']);
    expect(film(addFrame(walk, 1, 'copied'))).toEqual(['#00# 10', '0#0# 20', '0#0# 20', '00## 30']);
    expect(film(addFrame(walk, 0, 'empty'))).toEqual(['#00# 10', '000# 10', '0#0# 20', '00## 30']);
  });

  it('leave locked drawings, and imports that are not selected, as the background of a new animation', () => {
    const still = sceneOf([10], drawing('a', ['#']), drawing('b', ['.#'], { locked: true }), {
      ...drawing('c', ['..#']),
      original: {},
    });
    expect(film(addFrame(still, 0, 'empty', 'c'))).toEqual(['###0 10', '0#00 10']);
    expect(film(addFrame(still, 0, 'empty', 'a'))).toEqual(['###0 10', '0##0 10']);
    expect(film(addFrame(still, 0, 'empty', 'b'))).toEqual(['###0 10', '0##0 10']);
    expect(deleteFrame(still, 0)).toBe(still);
  });

  it('share the dots of the frame in sight', () => {
    const shared = setPerFrame(walk, 'dot', false, 1);
    expect(film(shared)).toEqual(['0#0# 10', '0#0# 20', '0#0# 30']);
    expect(setPerFrame(shared, 'dot', true, 0).items[1]).toMatchObject({ cels: [['.#'], ['.#'], ['.#']] });
  });

  it('stop at what a file can hold', () => {
    const full = sceneOf(Array<number>(MAX_FRAMES).fill(MAX_FRAME_MS));
    expect(isValid(full)).toBe(true);
    expect(() => addFrame(full, 0, 'empty')).toThrow('at most 10000 frames');
  });

  it.each([
    [0, 0, 0, 10],
    [0, 10, 1, 20],
    [0, 59, 2, 1],
    [2, 35, 0, 5],
    [1, 6025, 2, 25],
  ])('from frame %i, %i ms later is frame %i for %i ms more', (from, elapsed, index, leftMs) =>
    expect(frameAfter(walk.frames, from, elapsed)).toEqual({ index, leftMs }),
  );
});

describe('merging down', () => {
  it('keeps clear dots clear, and dots beyond the canvas', () => {
    const scene = sceneOf([10], drawing('a', ['#.#'], { x: -1 }), drawing('b', ['0.#'], { x: 1 }));
    expect(mergeDown(project, scene, 'b').items).toMatchObject([{ id: 'a', x: -1, cels: [['#.0.#']] }]);
  });

  it('changes no dot of any frame, in any combining mode', () => {
    const items = fc.array(
      fc.record({
        cels: fc.array(fc.stringMatching(/^[.0123#]{0,5}$/), { minLength: 1, maxLength: 3 }),
        x: fc.integer({ min: -2, max: 3 }),
        blend: fc.constantFrom(...BLENDS),
      }),
      { minLength: 3, maxLength: 4 },
    );
    fc.assert(
      fc.property(items, fc.constantFrom('1', '2'), (made, id) => {
        const scene = sceneOf([1, 2, 3], ...made.map(({ cels, ...more }, i) => drawing(`${i}`, cels, more)));
        const merged = mergeDown(project, scene, id);
        expect(merged.items).toHaveLength(made.length - 1);
        expect(film(merged)).toEqual(film(scene));
        expect(isValid(merged)).toBe(true);
      }),
    );
  });

  it.each([
    [{ locked: true }, 'is locked'],
    [{ visible: false }, 'is hidden'],
    [{ x: -8192 }, 'too far apart'],
  ])('refuses %o', (more, cause) => {
    expect(() =>
      mergeDown(project, sceneOf([1], drawing('a', ['#'], more), drawing('b', ['#'])), 'b'),
    ).toThrow(cause);
  });
});
