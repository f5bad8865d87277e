import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import fc from 'fast-check';
import { GifReader } from 'omggif';
import { describe, expect, it } from 'vitest';
import { drawnProject, projectWith } from '../../../../../test-support/drawn-projects.ts';
import { timelineLengthMs } from '../../draw/timeline/changes.ts';
import { designAt } from '../../draw/timeline/design-at.ts';
import { createCanvas, createProject, createScene } from '../../model/create.ts';
import { parseProject } from '../../model/file.ts';
import { createItem } from '../../model/items/kinds.ts';
import { exportProject } from './export-project.ts';
import { getExporter } from './registry.ts';

const MODULE = 'gu140x16g';
const exported = (project, format, values) => exportProject(project, getExporter(format), values);

/** Each frame as a player shows it, in its green channel. */
function play(project, values) {
  const { bytes, notes } = exported(project, 'gif', values);
  const reader = new GifReader(bytes);
  const rgba = new Uint8Array(reader.width * reader.height * 4);
  const frames = Array.from({ length: reader.numFrames() }, (_, at) => {
    reader.decodeAndBlitFrameRGBA(at, rgba);
    const greens = new Uint8Array(rgba.length / 4).map((_, pixel) => rgba[pixel * 4 + 1]);
    return { rect: reader.frameInfo(at), ms: reader.frameInfo(at).delay * 10, greens };
  });
  return { frames, notes, bytes, loops: reader.loopCount() === 0, totalMs: sum(frames.map(({ ms }) => ms)) };
}

const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);
const row = (dots, width) => Array.from(dots.subarray(0, width), (dot) => (dot ? '#' : '.')).join('');
const topRows = ({ frames }, width) => frames.map(({ greens, ms }) => `${row(greens, width)} ${ms}`);
const drawing = (...rows) =>
  createItem('drawing', { name: 'Dots', x: 0, y: 0, cels: rows.map((one) => [one]) });
const timed = (...durations) => durations.map((durationMs) => ({ durationMs }));
const picture = (width, rows, frames = timed(100)) => ({
  ...createCanvas('Sprite', { width, height: 1 }),
  id: 'sprite',
  frames,
  items: [drawing(...rows)],
});
const place = { name: 'Item', x: 0, y: 0, height: 1, pictureId: 'sprite' };

function scrolling(fields, more) {
  const scroll = createItem('scroll', {
    ...place,
    width: 3,
    source: 'data',
    font: '5x7',
    msPerDot: 50,
    ...fields,
  });
  return {
    ...projectWith(MODULE, [scroll], { width: 4, height: 1, durationMs: 100, ...more }),
    pictures: [picture(2, ['##'])],
  };
}

describe('a still', () => {
  it('has a scroll at rest and what blinks lit, in every format', () => {
    const project = scrolling();
    project.scenes[0].items.push(createItem('picture', { ...place, x: 3, width: 1, style: 'blink' }));
    expect(row(decode(exported(project, 'png').bytes).data, 4)).toBe('##.#');
    expect(exported(project, 'bmp').bytes.at(-4)).toBe(0b1101_0000);
    expect(exported(project, 'xbm').text).toContain('0x0b,');
    expect(exported(project, 'c', { scene: '1', layout: 'rows' }).text).toContain('0xd0,');
    expect([...exported(project, 'bin', { layout: 'rows' }).bytes]).toEqual([0xd0]);
    const drawn = projectWith(MODULE, [drawing('##.#')]);
    expect(exported(project, 'png-glow').bytes).toEqual(exported(drawn, 'png-glow').bytes);
  });

  it.each(['png', 'png-glow', 'bmp', 'xbm', 'c', 'gif'])('shows a clock at 10:08 in a %s', (format) => {
    const of = (kind, fields) =>
      projectWith(MODULE, [createItem(kind, { name: 'Time', x: 0, y: 0, font: '5x7', ...fields })]);
    expect(exported(of('clock'), format).bytes).toEqual(
      exported(of('text', { text: '10:08' }), format).bytes,
    );
  });

  it('numbers and names the scenes and pictures of a version 1 file in its order', () => {
    const old = (id, role, dots) => ({
      ...{ id, role, name: 'Logo', width: 8, height: 1, frames: timed(100) },
      layers: [{ kind: 'drawing', id: `${id}-dots`, name: 'Dots', x: 0, y: 0, cels: [[dots]] }],
    });
    const scenes = [old('a', 'picture', '#.......'), old('b', 'screen', '.......#')];
    const file = { format: 'vfd-studio-project', version: 1, name: 'Demo', module: MODULE, scenes };
    const project = parseProject(Buffer.from(JSON.stringify(file)), 'demo.vfdproj');
    expect(exported(project, 'c', { layout: 'rows' }).text).toMatch(
      /demo_logo_frames[^;]*0x80[^]*demo_logo_2_frames[^;]*0x01/,
    );
    expect([...exported(project, 'bin', { layout: 'rows', scene: '2' }).bytes]).toEqual([0x01]);
  });
});

describe('a GIF', () => {
  it('has a whole pass of a scroll, and only the rectangles that change', () => {
    const gif = play(scrolling({ gapMs: 200 }));
    expect(topRows(gif, 4)).toEqual(['.... 50', '..#. 50', '.##. 50', '##.. 50', '#... 50', '.... 200']);
    expect(gif.frames.map(({ rect }) => [rect.x, rect.width])).toEqual([
      [0, 4],
      [2, 1],
      [1, 1],
      [0, 3],
      [1, 1],
      [0, 1],
    ]);
    expect(gif).toMatchObject({ notes: [], loops: true });
  });

  it('plays a picture that blinks, and the picture by itself', () => {
    const item = createItem('picture', { ...place, width: 2, style: 'blink' });
    const project = {
      ...projectWith(MODULE, [item], { blinkMs: 600, durationMs: 100 }),
      pictures: [picture(2, ['#.', '.#'], timed(100, 100))],
    };
    expect(topRows(play(project), 2)).toEqual(['#. 100', '.# 100', '#. 100', '.. 300']);
    expect(topRows(play(project, { scene: 'Sprite' }), 2)).toEqual(['#. 100', '.# 100']);
  });

  it('keeps its length where changes come faster than it can show them, or very seldom', () => {
    const fast = play(scrolling({ msPerDot: 7 }, { durationMs: 700 }));
    expect(fast.totalMs).toBe(700);
    expect(Math.min(...fast.frames.map(({ ms }) => ms))).toBe(20);
    expect(fast.notes[0].text).toContain('rounded');
    const slow = { ...projectWith(MODULE, [drawing('#')], { durationMs: 2_000_000 }), playback: 'once' };
    expect(play(slow, { scene: 'all' })).toMatchObject({ totalMs: 2_000_000, loops: false });
  });

  const twoScenes = (second) => ({
    ...createProject(MODULE),
    playback: 'loop',
    scenes: [
      { ...createScene('One', { width: 140, height: 16 }), durationMs: 500, items: [drawing('#.')] },
      {
        ...createScene('Two', { width: 140, height: 16 }),
        durationMs: 700,
        items: [drawing('.#')],
        ...second,
      },
    ],
  });

  it('plays the whole timeline, dark while the power is off, and else the first scene', () => {
    const project = twoScenes({ cues: [{ id: 'off', kind: 'power', atMs: 400, on: false }] });
    expect(topRows(play(project, { scene: 'all' }), 2)).toEqual(['#. 500', '.# 400', '.. 300']);
    expect(topRows(play(project), 2)).toEqual(['#. 100']);
  });

  it('dims only where it glows', () => {
    const project = twoScenes({ items: [drawing('#.')], brightness: 25 });
    expect(topRows(play(project, { scene: 'all' }), 2)).toEqual(['#. 1200']);
    const [full, dim] = play(project, { scene: 'all', glow: 'yes', scale: '2' }).frames;
    expect([full.ms, dim.ms]).toEqual([500, 700]);
    expect(Math.max(...dim.greens)).toBeLessThan(0.8 * Math.max(...full.greens));
  });

  it('shows a random timeline as designed at the start of each frame, and is as long', () => {
    // In whole steps of a GIF, so that no change is moved.
    const onSteps = (project) => ({
      ...project,
      scenes: project.scenes.map((scene) => ({
        ...scene,
        durationMs: Math.ceil(scene.durationMs / 400) * 100,
        blinkMs: 400,
        frames: timed(120, 80),
        cues: [],
        items: scene.items.map((item) =>
          item.kind === 'scroll' ? { ...item, msPerDot: 20, gapMs: 100 } : item,
        ),
      })),
      pictures: project.pictures.map((one) => ({ ...one, frames: timed(60, 140) })),
    });
    fc.assert(
      fc.property(drawnProject(MODULE).map(onSteps), (project) => {
        let ms = 0;
        for (const frame of play(project, { scene: 'all' }).frames) {
          const { picture, brightness } = designAt(project, ms, new Date(2024, 0, 1, 10, 8, 0, ms));
          expect(
            Buffer.compare(
              frame.greens,
              picture.dots.map((dot) => (brightness ? dot : 0)),
            ),
          ).toBe(0);
          ms += frame.ms;
        }
        expect(ms).toBe(timelineLengthMs(project));
      }),
      { numRuns: 8 },
    );
  });

  it('moves the shop sign', () => {
    const path = new URL('../../../../../assets/examples/shop-sign.vfdproj', import.meta.url);
    const project = parseProject(readFileSync(path), 'shop-sign.vfdproj');
    const { frames, totalMs, bytes } = play(project);
    expect(frames.length).toBeGreaterThan(600);
    expect(totalMs).toBe(14_400);
    expect(bytes.length).toBeLessThan(1e6);
  });

  it('refuses more frames than its limit', () => {
    expect(() => play(scrolling({}, { durationMs: 600_000 }))).toThrow('more than 10');
  });
});
