import { getModule } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { projectWith } from '../../../../test-support/drawn-projects.ts';
import { needsHost, projectNeedsHost } from '../output/needs-host.ts';
import { createItem } from './items/kinds.ts';
import { snapItem } from './snap.ts';

const placed = { name: 'Item', x: 13, y: 11, font: '6x8', sendAs: 'module' };
const box = createItem('text', {
  ...placed,
  text: 'Hi',
  box: { columns: 2, lines: 1 },
  opaque: true,
  style: 'blink',
});
const scroll = createItem('scroll', { ...placed, width: 42, height: 3, msPerDot: 55, gapMs: 240 });
const snap = (id, item) => snapItem(item, getModule(id).spec);

it('snaps to what each module allows', () => {
  expect(snap('gp1212a02a', box)).toMatchObject({ x: 13, y: 12 });
  expect(snap('gp1212a02a', scroll)).toMatchObject({ y: 8, width: 42, height: 8, msPerDot: 60, gapMs: 200 });
  expect(snap('gp1212a02a', { ...box, sendAs: 'pixels' })).toMatchObject({ x: 13, y: 11 });
  expect(snap('gp1212a02a', { ...box, sendAs: 'auto' })).toMatchObject({ x: 13, y: 11 });
  expect(snap('gp1212a02a', { ...box, box: undefined })).toMatchObject({ x: 13, y: 8 });
  expect(snap('gu140x16g', scroll)).toEqual(scroll);
  expect(snap('vfm204', scroll)).toMatchObject({ x: 15, y: 8, width: 40, height: 8, msPerDot: 55 });
});

it('marks what only a computer can animate', () => {
  const marks = (id, items, more) => {
    const project = projectWith(id, items, more);
    return needsHost(project, project.scenes[0]);
  };
  const settled = [{ ...box, x: 90 }, scroll].map((one) => snap('gp1212a02a', one));
  expect(marks('gp1212a02a', settled)).toBe(false);
  expect(marks('gp1212a02a', [scroll])).toBe(true);
  expect(marks('gp1212a02a', [{ ...scroll, sendAs: 'pixels' }])).toBe(true);
  expect([box, scroll, { ...box, style: 'reverse' }].map((one) => marks('tgp1118ba4', [one]))).toEqual([
    true,
    true,
    false,
  ]);
  const looping = (id) => ({
    ...projectWith(id, [], { frames: [{ durationMs: 100 }, { durationMs: 100 }] }),
    playback: 'loop',
  });
  expect(['gp1212a02a', 'vfm204'].map(looping).map(projectNeedsHost)).toEqual([false, true]);
});
