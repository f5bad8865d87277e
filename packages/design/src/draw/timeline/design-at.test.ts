import { expect, it } from 'vitest';
import { createProject, createScene } from '../../model/create.ts';
import { createItem } from '../../model/items/kinds.ts';
import { designAt } from './design-at.ts';
import { transitionSteps } from './transitions.ts';

/** A second of a bar along the top row. */
const bar = (x, width, fields) => ({
  ...createScene('Bar', { width: 256, height: 64 }),
  durationMs: 1000,
  items: [createItem('shape', { name: 'Bar', filled: true, x, y: 0, width, height: 1 })],
  ...fields,
});
const timeline = (playback, ...scenes) => ({ ...createProject('gp1212a02a'), playback, scenes });
const litSpan = (project, ms) => {
  const row = designAt(project, ms).picture.dots.subarray(0, 256);
  return [row.indexOf(255), row.lastIndexOf(255)];
};

it('screens follow each other, and a loop starts again where a single run holds', () => {
  const scenes = [bar(0, 1), bar(9, 1)];
  const starts = (playback) => [999, 1000, 2000].map((ms) => litSpan(timeline(playback, ...scenes), ms)[0]);
  expect(starts('loop')).toEqual([0, 9, 0]);
  expect(starts('once')).toEqual([0, 9, 9]);
});

it('dimming takes the nearest setting until the next scene, and the power stays off into the next round', () => {
  const dim = { kind: 'brightness', id: 'a', atMs: 500, percent: 50 };
  const off = { kind: 'power', id: 'b', atMs: 500, on: false };
  const project = timeline('loop', bar(0, 1, { cues: [dim] }), bar(0, 1, { cues: [off] }));
  expect([499, 500, 1000, 1500, 2000].map((ms) => designAt(project, ms).brightness)).toEqual([
    1, 0.54, 1, 0, 0,
  ]);
});

it('a wipe uncovers from the left, and a slide pushes to the left', () => {
  const into = (transition, from, to) =>
    timeline('once', bar(...from), bar(...to, { transition, transitionMs: 300 }));
  const spans = (project) => [1000, 1100, 1299, 1300].map((ms) => litSpan(project, ms).join('-'));
  expect(spans(into('wipe', [0, 1], [0, 256]))).toEqual(['0-63', '0-127', '0-191', '0-255']);
  expect(spans(into('slide', [255, 1], [0, 1]))).toEqual(['191-192', '127-128', '63-64', '0-0']);
});

it('a fade dims one picture and brightens the next', () => {
  const project = timeline('once', bar(0, 1), bar(9, 1, { transition: 'fade', transitionMs: 400 }));
  const frames = transitionSteps(project, project.scenes[1]);
  expect(frames.map(({ screen }) => screen.inks.indexOf(4))).toEqual([0, 0, 9, 9]);
  expect(frames.map(({ percent }) => percent)).toEqual([79, 32, 0, 54]);
});

it('a transition leaves its scene a step of its own', () => {
  const project = timeline('once', bar(0, 1, { transition: 'wipe', transitionMs: 5000 }));
  expect(transitionSteps(project, project.scenes[0]).at(-1).atMs).toBe(800);
});
