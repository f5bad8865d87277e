import { getModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../../../../test-support/drawn-projects.ts';
import { withFieldValues } from '../compile/field-values.ts';
import { drawScene } from '../draw/scene.ts';
import { designAt } from '../draw/timeline/design-at.ts';
import { applyRecipe } from '../edit/history.ts';
import { createItem } from '../model/items/kinds.ts';
import { rasterToPicture } from '../raster/raster.ts';
import { compileProject } from './compile.ts';
import { createHostPlayer } from './player/host-player.ts';

const HEART = ['.#.#.', '#####', '#####', '#####', '.###.', '..#..', '.....', '.....'];
const HEART_ROWS = [0x0a, 0x1f, 0x1f, 0x1f, 0x0e, 0x04, 0, 0];
const font = (id, width, rows = HEART) => ({
  ...{ id, name: id, width, height: rows.length, baseline: 7 },
  glyphs: { '♥': rows.map((row) => row.padEnd(width, '.')) },
});
const text = (font, more) => createItem('text', { name: 'Tea', x: 0, y: 0, text: 'We ♥ tea', font, ...more });
const design = (module, items, fonts = [], assigned = []) => ({
  ...projectWith(module, items),
  fonts,
  userCharacters: { automatic: true, assigned },
});
const slot = (size, code, font = 'own') => ({ size, code, font, character: '♥' });
const commands = ({ steps }, ...names) =>
  steps.map(({ command }) => command).filter(({ name }) => names.includes(name));
const codesOf = (project) => compileProject(project).problems.map(({ code }) => code);
const mended = (project) => applyRecipe(project, compileProject(project).problems[0].fix.apply);
const tea = (heart) => [0x57, 0x65, 0x20, heart, 0x20, 0x74, 0x65, 0x61];

function run(project, steps, emulator = getModule(project.module).createEmulator()) {
  for (const { command } of steps) emulator.apply(command);
  return emulator;
}

function expectAsDesigned(project) {
  const compiled = compileProject(project);
  const drawn = rasterToPicture(drawScene(project, project.scenes[0]), getModule(project.module).spec.levels);
  expect(Buffer.compare(run(project, compiled.steps).picture().dots, drawn.dots)).toBe(0);
  return compiled;
}

describe('a glyph of the project in ROM text', () => {
  it.each([{}, { box: { columns: 8, lines: 1 }, opaque: true }])(
    'is one GP1212A02A user character: %j',
    (more) => {
      const project = design('gp1212a02a', [text('6x8', more)], [font('own', 6)], [slot('6x8', 0xb0)]);
      const compiled = expectAsDesigned(project);
      expect(compiled.problems).toEqual([]);
      expect(compiled.userCharacters.map(({ code }) => code)).toEqual([0xb0]);
      expect(commands(compiled, 'character').map(({ code }) => code)).toEqual(tea(0xb0));
    },
  );

  it('takes the first spare code in a scroll', () => {
    const fields = { name: 'Tea', x: 0, y: 0, width: 256, height: 8, text: 'We ♥ tea', font: '6x8' };
    const compiled = compileProject(design('gp1212a02a', [createItem('scroll', fields)], [font('own', 6)]));
    expect([...commands(compiled, 'setScrollLine')[0].data]).toEqual(tea(0xa1));
  });

  it('takes a two-byte code where it is two cells wide', () => {
    const compiled = expectAsDesigned(
      design(
        'gp1212a02a',
        [text('8x16', { text: 'a🫖' })],
        [{ ...font('own', 8), height: 16, glyphs: { '🫖': Array(16).fill('#.'.repeat(8)) } }],
      ),
    );
    expect(commands(compiled, 'character').map(({ code }) => code)).toEqual([0x61, 0xeb40]);
  });

  it('is one VFM204SDA1-3 user character, in a field too', () => {
    const project = design(
      'vfm204',
      [text('5x8', { text: 'We {verb} tea' })],
      [font('own', 5)],
      [slot('5x8', 3)],
    );
    const filled = withFieldValues(project, { verb: '♥' });
    const [ddRam, cgRam] = run(filled, expectAsDesigned(filled).steps)
      .memories()
      .map(({ bytes }) => [...bytes]);
    expect([ddRam.slice(0, 8), cgRam.slice(24, 32), codesOf(filled)]).toEqual([tea(3), HEART_ROWS, []]);
  });

  it('is a GU140x16G user character on a cell of LCD mode, and elsewhere dots between codes', () => {
    const at = (x) =>
      expectAsDesigned(design('gu140x16g', [text('5x7', { x })], [font('own', 5)], [slot('5x8', 2)]));
    const written = (x) => commands(at(x), 'writeData').map(({ code }) => code);
    const letters = tea(0).filter(Boolean);
    expect(commands(at(3), 'setDdAddress').at(-1).address).toBe(3);
    expect(written(3).slice(-16)).toEqual([...HEART_ROWS, 2, ...letters]);
    expect(written(0).slice(-15)).toEqual([...HEART_ROWS, ...letters]);
  });

  it('comes from an assigned glyph first, then from the first font of its cell', () => {
    const fonts = [font('wide', 8), font('first', 5, Array(8).fill('#....')), font('own', 5)];
    const topRow = (assigned) => {
      const project = design('vfm204', [text('5x8', { text: '♥' })], fonts, assigned);
      return [...designAt(project, 0).picture.dots.subarray(0, 5)].map((dot) => (dot ? '#' : '.')).join('');
    };
    expect([topRow([]), topRow([slot('5x8', 0)])]).toEqual(['#....', HEART[0]]);
  });

  it.each([
    ['gp1212a02a', '6x8', 6],
    ['gu140x16g', '5x7', 6],
    ['tgp1118ba4', '6x8', 6],
    ['vfm204', '5x8', 5],
  ])('shows as designed on the %s, wherever it stands', (module, fontId, width) => {
    const placed = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'♥♥MH '), minLength: 1, maxLength: 6 }),
      x: fc
        .integer({ min: 0, max: 7 })
        .map((x) => x * (module === 'vfm204' ? 5 : module === 'gu140x16g' ? 7 : 1)),
      y: fc.constantFrom(0, 8),
      style: fc.constantFrom('normal', 'normal', 'reverse'),
    });
    const check = (more) => {
      const project = design(module, [text(fontId, more)], [font('own', width)]);
      expect(expectAsDesigned(project).problems).toEqual([]);
      expect(run(project, createHostPlayer(project).at(0).steps).picture()).toEqual(
        designAt(project, 0).picture,
      );
    };
    fc.assert(fc.property(placed, check), { numRuns: 15 });
  });
});

describe('a character that no font of the cell has', () => {
  it('is offered to be drawn, even where another font has the whole text', () => {
    const other = font('wide', 8);
    for (const letter of 'We ta') other.glyphs[letter] = other.glyphs['♥'];
    const project = design('gp1212a02a', [text('6x8')], [other]);
    const [{ fix }] = compileProject(project).problems;
    const made = mended(project).fonts[1];
    expect([fix.label.text, fix.opens]).toEqual(['Draw it', { fontId: made.id, character: '♥' }]);
    expect([made.glyphs, codesOf(mended(project))]).toEqual([{ '♥': Array(8).fill('......') }, []]);
  });
});

describe('a glyph that splits a VFM204SDA1-3 cell', () => {
  const icon = (height) => font('own', 8, Array(height).fill('#######'));

  it('is copied into two cells beside ROM text', () => {
    const project = design('vfm204', [text('own', { text: '♥' })], [icon(8)]);
    expect(codesOf(project)).toEqual(['glyph-splits-cell']);
    const { fonts, scenes } = mended(project);
    expect([scenes[0].items[0].font, fonts[1].glyphs['♥'][0]]).toEqual(['5x8', '#######...']);
    expect(codesOf(mended(project))).toEqual([]);
  });

  it('is widened where it is higher than a cell', () => {
    const project = mended(design('vfm204', [text('own', { text: '♥♥' })], [icon(16)]));
    expect([project.fonts[0].width, codesOf(project)]).toEqual([10, []]);
  });
});

describe('the cursor', () => {
  const prompt = (character, style, more) =>
    text('5x8', { text: 'PIN 1 ', x: 10, y: 16, cursor: { character, style }, ...more });

  // 7.3: the third row starts at 14H. 7.5.4: C is the underline and B the blinking cell.
  it.each([
    [5, 'underline', 0x1a, { cursor: true, blink: false }],
    [1, 'blink', 0x16, { cursor: false, blink: true }],
    [99, 'both', 0x1c, { cursor: true, blink: true }],
  ])('stands on character %i as %s, and takes no slot', (character, style, address, bits) => {
    const project = design('vfm204', [prompt(character, style)]);
    const compiled = expectAsDesigned(project);
    expect(commands(compiled, 'setDdRamAddress').at(-1).address).toBe(address);
    expect(commands(compiled, 'controlDisplay').at(-1)).toMatchObject({ display: true, ...bits });
    expect(compiled).toMatchObject({ problems: [], userCharacters: [] });
    const emulator = run(project, compiled.steps);
    emulator.advanceTo(600);
    expect(emulator.picture()).toEqual(designAt(project, 600).picture);
  });

  it('stays on its character while a computer scrolls beside it, and goes with its scene', () => {
    const scroll = createItem('scroll', {
      name: 'News',
      x: 0,
      y: 0,
      width: 100,
      height: 8,
      text: 'Fresh tea today',
      font: '5x8',
    });
    const one = design('vfm204', [scroll, prompt(2, 'underline')]);
    const [scene] = one.scenes;
    const project = {
      ...one,
      scenes: [
        { ...scene, durationMs: 3000 },
        { ...scene, id: 'b', items: [scroll], durationMs: 1000 },
      ],
    };
    const [player, emulator] = [createHostPlayer(project), run(project, [])];
    for (let ms = 0; ms < 4000; ms += 250)
      expect(run(project, player.at(ms).steps, emulator).picture()).toEqual(designAt(project, ms).picture);
  });

  it.each([
    ['second-cursor', design('vfm204', [prompt(1, 'both'), prompt(1, 'both', { y: 0 })])],
    ['cursor-off-cells', design('vfm204', [prompt(7, 'both', { x: 70 })])],
    ['no-cursor', design('tgp1118ba4', [prompt(1, 'both', { font: '6x8' })])],
  ])('names %s, which its fix mends', (code, project) => {
    expectAsDesigned(project);
    expect([codesOf(project), codesOf(mended(project))]).toEqual([[code], []]);
  });
});
