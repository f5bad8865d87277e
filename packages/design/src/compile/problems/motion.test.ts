import { expect, it } from 'vitest';
import { projectWith } from '../../../../../test-support/drawn-projects.ts';
import { schedule } from '../../draw/timeline/schedule.ts';
import { applyRecipe } from '../../edit/history.ts';
import { createScene } from '../../model/create.ts';
import { parseProject } from '../../model/file.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileProject } from '../../output/compile.ts';

/** Four characters of 8 dots cross a box of 101 in 133 steps of 40 ms, which is 5.32 s. */
const news = { name: 'News', text: 'News', font: '8x16', x: 0, y: 0, width: 101, height: 16 };

function timeline(scene, scroll = {}, playback = 'loop') {
  const project = projectWith('gp1212a02a', [createItem('scroll', { ...news, ...scroll })], scene);
  return {
    ...project,
    playback,
    scenes: [...project.scenes, createScene('Last', { width: 256, height: 64 })],
  };
}
const lengthOf = (project) => schedule(project)[0].durationMs;

it('a scene with no duration lasts, in whole tenths, until its scroll has passed', () => {
  expect(lengthOf(timeline({}))).toBe(5400);
  expect(lengthOf(timeline({}, { passes: 2, gapMs: 500 }))).toBe(11_200);
  expect(lengthOf(timeline({ transition: 'wipe', transitionMs: 500 }))).toBe(5900);
  expect(lengthOf(timeline({ frames: [{ durationMs: 4000 }, { durationMs: 4000 }] }))).toBe(8000);
  expect([{ visible: false }, { text: '' }].map((scroll) => lengthOf(timeline({}, scroll)))).toEqual([
    3000, 3000,
  ]);
});

it('a scene that ends before its scroll has passed is fitted to it', () => {
  const project = timeline({ durationMs: 5300 });
  const { problems } = compileProject(project);
  expect(problems).toMatchObject([
    { code: 'scroll-cut-short', fix: { label: { text: 'Fit the scene to the scroll' } } },
  ]);
  const mended = applyRecipe(project, problems[0].fix.apply);
  expect([lengthOf(mended), compileProject(mended).problems]).toEqual([5400, []]);
});

it('a scroll is not cut short in a scene that is long enough, is sent alone or never ends', () => {
  const short = timeline({ durationMs: 1000 });
  const uncut = [
    timeline({ durationMs: 5400 }),
    { ...short, playback: 'still' },
    { ...short, playback: 'once', scenes: short.scenes.toReversed() },
    { ...short, scenes: short.scenes.slice(0, 1) },
  ];
  const codes = uncut.flatMap((project) => compileProject(project).problems.map(({ code }) => code));
  expect(codes).not.toContain('scroll-cut-short');
});

it('a scene of format version 1 keeps the 3 s that it had', () => {
  const { pictures: _, ...project } = timeline({});
  const scenes = project.scenes.map(({ items, ...scene }) => ({
    ...scene,
    layers: [],
    elements: items.map(({ id, kind }) => ({ id, kind, ...news })),
  }));
  const opened = parseProject(Buffer.from(JSON.stringify({ ...project, version: 1, scenes })), 'old');
  expect(opened.scenes.map(({ durationMs }) => durationMs)).toEqual([3000, undefined]);
});

it('a timeline gives the user characters that it counts', () => {
  const text = createItem('text', { name: 'Name', text: 'Café', font: '8x16', x: 0, y: 0 });
  const { userCharacters, memory } = compileProject({
    ...projectWith('gp1212a02a', [text]),
    playback: 'loop',
  });
  const counted = memory.filter(({ title }) => title.text.startsWith('User characters'));
  expect([userCharacters.length, ...counted.map(({ used }) => used)]).toEqual([1, 1]);
});
