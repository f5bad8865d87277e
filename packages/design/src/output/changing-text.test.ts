import { getModule, picturesEqual, VirtualModule, type Picture } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../test-support/drawn-projects.ts';
import { withFieldValues } from '../compile/field-values.ts';
import { drawScene } from '../draw/scene.ts';
import { nextChangeMs } from '../draw/timeline/changes.ts';
import { designAt } from '../draw/timeline/design-at.ts';
import { createCanvas, createDrawing } from '../model/create.ts';
import { fieldSchema } from '../model/field-schema.ts';
import { withValues } from '../model/fill-fields.ts';
import { firstScene } from '../model/find.ts';
import { createItem } from '../model/items/kinds.ts';
import { missingCharacters } from '../model/missing-characters.ts';
import { cropRaster, rasterToRows } from '../raster/raster.ts';
import { compileProject, compileScene } from './compile.ts';
import { needsHost } from './needs-host.ts';
import { createHostPlayer } from './player/host-player.ts';

const FONTS = { gp1212a02a: '6x8', gu140x16g: '5x7', tgp1118ba4: '6x8', vfm204: '5x8' };
const MODULES = Object.keys(FONTS);
const corner = { name: 'Item', x: 0, y: 0 };

const showing = (module, item, field = { sample: '' }, pictures = []) => ({
  ...projectWith(module, [item], {}, pictures),
  playback: 'loop',
  fields: [fieldSchema.parse({ name: 'v', ...field })],
});
const text = (module, sample, more = {}, field = {}) =>
  showing(module, createItem('text', { ...corner, text: '{v}', font: FONTS[module], ...more }), {
    sample,
    ...field,
  });
const stale = (project) => ({
  ...project,
  fields: project.fields.map((field) => ({ ...field, isStale: true })),
});
const rows = (project, width, height, ms = 0, x = 0, y = 0) =>
  rasterToRows(cropRaster(drawScene(project, firstScene(project), { ms }), { x, y, width, height }));
const codes = (project) => compileProject(project).problems.map(({ code }) => code);
const sentAs = (project) => [...compileScene(project, firstScene(project)).sending.values()][0].as;

function glass(project): Picture {
  const virtual = new VirtualModule(getModule(project.module));
  virtual.run(compileScene(project, firstScene(project)).steps);
  return virtual.emulator.picture();
}
const reachesGlass = (project) => picturesEqual(glass(project), designAt(project, 0).picture);

/** The uploaded macro, with no computer, shows the design in the middle of each tick. */
function expectMacroToPlay(project, endMs) {
  const virtual = new VirtualModule(getModule(project.module));
  virtual.run(compileProject(project).steps);
  const startMs = virtual.emulator.nowMs;
  for (let ms = 50; ms < endMs; ms += 100) {
    virtual.emulator.advanceTo(startMs + ms);
    expect(picturesEqual(virtual.emulator.picture(), designAt(project, ms).picture), `${ms} ms`).toBe(true);
  }
}

describe('a text that shrinks', () => {
  const shrinking = (value) =>
    text('gp1212a02a', value, { font: '8x16', box: { columns: 6, lines: 1 }, overflow: 'shrink' });
  const plain = (value, font) => rows(text('gp1212a02a', value, { font }), 48, 16);

  it.each([
    ['ABCDEF', 'ABCDEF', '8x16', 'module'],
    ['ABCDEFGH IJ', 'ABCDEFGH\nIJ', '6x8', 'pixels'],
    ['1234567890 1234567890', '1234567890\n1234567890', 'mini', 'pixels'],
  ])('shows %s in the first font that fits', (value, lines, font, as) => {
    expect(rows(shrinking(value), 48, 16)).toEqual(plain(lines, font));
    expect([codes(shrinking(value)), sentAs(shrinking(value)), reachesGlass(shrinking(value))]).toEqual([
      [],
      as,
      true,
    ]);
  });

  it('is cut in the smallest, and then cannot be flashed', () => {
    const long = '1'.repeat(40);
    expect(rows(shrinking(long), 48, 16)).toEqual(plain(`${'1'.repeat(12)}\n${'1'.repeat(12)}`, 'mini'));
    expect(codes(shrinking(long))).toContain('text-overflow');
    expect(() => withFieldValues(shrinking(''), { v: long })).toThrow(/does not fit/);
    expect(withFieldValues(shrinking(''), { v: 'ABCDEFGH' }).fields[0].sample).toBe('ABCDEFGH');
  });

  it('passes over a font that lacks its characters', () => {
    expect(rows(shrinking('営業時間中'), 48, 16)).toEqual(plain('営業時', '8x16'));
  });

  it('is refused on a character module', () => {
    expect(codes(text('vfm204', 'A', { box: { columns: 4, lines: 1 }, overflow: 'shrink' }))).toEqual([
      'no-smaller-font',
    ]);
  });
});

describe('a text that scrolls', () => {
  const scrolling = (module, value, more = {}) =>
    text(module, value, { box: { columns: 4, lines: 1 }, overflow: 'scroll', ...more });

  it.each(MODULES)('stands still as ROM text while it fits, on %s', (module) => {
    const project = scrolling(module, 'ABCD');
    expect([sentAs(project), needsHost(project, firstScene(project))]).toEqual(['module', false]);
    expect(nextChangeMs({ ...project, playback: 'once' }, 0)).toBeUndefined();
  });

  it('rests, moves by whole cells, rests and starts again on a character module', () => {
    const project = scrolling('vfm204', 'ABCDEF');
    for (const [ms, shown] of Object.entries({
      0: 'ABCD',
      1499: 'ABCD',
      1500: 'BCDE',
      1800: 'CDEF',
      3299: 'CDEF',
      3300: 'ABCD',
    }))
      expect(rows(project, 40, 8, Number(ms))).toEqual(rows(text('vfm204', shown), 40, 8));
    expect([0, 1500, 1800].map((ms) => nextChangeMs(project, ms))).toEqual([1500, 1800, 3300]);
    expect([codes(project), needsHost(project, firstScene(project))]).toEqual([
      ['timeline-needs-host'],
      true,
    ]);
    expect(withFieldValues(project, { v: 'ABCDEFGH' }).fields[0].sample).toBe('ABCDEFGH');
  });

  it('is played by the GP1212A02A alone, up to its end', () => {
    const project = scrolling('gp1212a02a', 'ABCDEFGHIJKL', { opaque: true });
    expect([codes(project), needsHost(project, firstScene(project))]).toEqual([[], false]);
    expect(
      picturesEqual(designAt(project, 4000).picture, designAt(text('gp1212a02a', 'IJKL'), 0).picture),
    ).toBe(true);
    expectMacroToPlay(project, 6000);
  });

  it('is reported where its scene ends too soon', () => {
    const project = scrolling('gp1212a02a', 'ABCDEFGHIJKL');
    expect(
      codes({
        ...project,
        playback: 'loop',
        scenes: [{ ...firstScene(project), durationMs: 2000, transition: 'fade' }],
      }),
    ).toContain('scroll-cut-short');
  });

  it('changes only when the player is told to look', () => {
    const cases = [
      fc.constantFrom(...MODULES),
      fc.stringMatching(/^[A-Z ☃]{0,9}$/),
      fc.constantFrom('normal', 'blink'),
    ] as const;
    const holds = fc.property(...cases, (module, value, style) => {
      const project = scrolling(module, value, { style });
      const [virtual, player] = [new VirtualModule(getModule(module)), createHostPlayer(project)];
      for (let ms = 0; ms < 4000;) {
        const { steps, nextMs = 4000 } = player.at(ms);
        virtual.run(steps);
        expect(picturesEqual(virtual.emulator.picture(), designAt(project, nextMs - 1).picture)).toBe(true);
        ms = nextMs;
      }
    });
    fc.assert(holds, { numRuns: 16 });
  });
});

it('keeps the padding and the sign of a number that wraps', () => {
  const number = { type: 'number', min: -99, width: 4 };
  const project = text('vfm204', -5, { text: 'Temp {v}', box: { columns: 8, lines: 2 } }, number);
  expect(rows(project, 40, 16)).toEqual(rows(text('vfm204', 'Temp\n  -5'), 40, 16));
  expect([codes(project), sentAs(project)]).toEqual([[], 'module']);
});

describe('the replacement mark', () => {
  it('is a hollow box for a value, and a space for typed text', () => {
    const box = ['#####0', ...Array(5).fill('#000#0'), '#####0', '000000'];
    const project = text('gp1212a02a', '☃', { text: '{v}☃' });
    expect(rows(project, 12, 8)).toEqual(box.map((row) => `${row}000000`));
    expect(missingCharacters(project, { name: 'v', sample: 'a☃b😀☃' })).toEqual(['☃', '😀']);
    expect(missingCharacters(project, { name: 'other', sample: '☃' })).toEqual([]);
    expect(() => withFieldValues(project, { v: '☃' })).toThrow(/lacks/);
  });

  it.each(MODULES)('reaches the glass of %s', (module) => {
    for (const more of [{}, { box: { columns: 4, lines: 1 }, opaque: true }]) {
      const project = text(module, 'A😀B', more);
      expect(reachesGlass(project)).toBe(true);
      expect(picturesEqual(glass(project), glass(text(module, 'A B', more)))).toBe(false);
    }
  });
});

describe('a picture that follows a value', () => {
  const cels = [['#..'], ['.#.'], ['..#']];
  const frames = cels.map(() => ({ durationMs: 200 }));
  const picture = {
    ...createCanvas('Icon', { width: 8, height: 8 }),
    frames,
    items: [{ ...createDrawing('Dots'), cels }],
  };
  const item = createItem('picture', { ...corner, width: 8, height: 8, pictureId: picture.id, field: 'v' });
  const following = (field, module = 'gp1212a02a') => showing(module, item, field, [picture]);

  it.each([
    ['number', 24, '#00'],
    ['number', 25, '0#0'],
    ['number', 100, '00#'],
    ['switch', false, '#00'],
    ['switch', true, '00#'],
  ])('shows the frame of the %s %s at any time', (type, sample, row) => {
    for (const ms of [0, 250]) expect(rows(following({ type, sample }), 3, 1, ms)).toEqual([row]);
    for (const module of MODULES) expect(reachesGlass(following({ type, sample }, module))).toBe(true);
  });

  it('keeps its frame in a BMP box while the macro plays another', () => {
    const project = following({ type: 'number', sample: 50 });
    expect(sentAs(project)).toBe('module');
    const played = { ...item, id: 'played', x: 16, field: undefined };
    expectMacroToPlay({ ...project, scenes: [{ ...firstScene(project), items: [item, played] }] }, 1000);
  });

  it('needs no computer, is dark when stale, and refuses a text', () => {
    const project = following({ type: 'switch', sample: true }, 'gu140x16g');
    expect(needsHost(project, firstScene(project))).toBe(false);
    expect(rows(stale(project), 3, 1)).toEqual(['000']);
    expect(codes(following({ sample: 'a' }))).toEqual(['picture-field']);
  });
});

describe('a QR code', () => {
  const code = (sample, side, module = 'gp1212a02a') =>
    showing(module, createItem('qr', { ...corner, width: side, height: side, text: '{v}' }), { sample });
  const FRAME = ['#'.repeat(25), ...Array(23).fill(`#${'0'.repeat(23)}#`), '#'.repeat(25)];

  it('has its margin, its finder, and the format bits of level L with mask 0', () => {
    const shown = rows(code('12345', 25), 25, 25);
    expect(shown.slice(0, 4).map((row) => row.slice(0, 10))).toEqual([
      '##########',
      '##########',
      '##0000000#',
      '##0#####0#',
    ]);
    // ISO/IEC 18004, Table C.1. They stand in row 8, on each side of the timing column and under the right finder.
    const bits = shown[10].slice(2, 8) + shown[10].slice(9, 10) + shown[10].slice(15, 23);
    expect(bits.replaceAll('0', '1').replaceAll('#', '0')).toBe('111011111000100');
    expect([codes(code('12345', 25)), reachesGlass(code('12345', 25))]).toEqual([[], true]);
  });

  it('takes the largest whole scale', () => {
    const doubled = rows(code('A', 25), 25, 25).flatMap((row) => Array(2).fill(row.replace(/./g, '$&$&')));
    expect(rows(code('A', 64), 50, 50, 0, 7, 7)).toEqual(doubled);
  });

  it('shows no code for a value that is too long or stale', () => {
    // Version 1 holds 17 bytes at level L, where its numeric mode would hold 41 digits.
    expect(codes(code('1'.repeat(17), 25))).toEqual([]);
    const long = withValues(code('', 25), { v: '1'.repeat(18) });
    expect([rows(long, 25, 25), codes(long)]).toEqual([FRAME, ['qr-too-long']]);
    expect(rows(stale(code('A', 25)), 25, 25)).toEqual(FRAME);
    expect(() => withFieldValues(code('', 25), { v: '1'.repeat(18) })).toThrow(/does not fit/);
  });

  it.each(['vfm204', 'gu140x16g'])('is refused on %s', (module) => {
    expect(codes(code('A', 25, module))).toContain('qr-not-on-module');
  });
});
