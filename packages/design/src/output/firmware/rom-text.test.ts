import { getModule, getWire, gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  hasGcc,
  playBoth,
  playHost,
  playLibrary,
  runLibrary,
  type Turn,
} from '../../../../../test-support/firmware-rig.ts';
import { anyPast, used } from '../../../../../test-support/used-module.ts';
import { createProject, createScene } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem, type Item } from '../../model/items/kinds.ts';
import type { TextItem } from '../../model/items/text.ts';
import type { Project } from '../../model/schema.ts';
import { writeLibrary, type Library } from './library.ts';

const text = (font: string, x: number, y: number, more: Partial<TextItem> = {}): Item =>
  createItem('text', { name: `At ${x} ${y}`, x, y, font, text: '{a}', ...more });

const box = (columns: number, lines = 1): Pick<TextItem, 'box'> => ({ box: { columns, lines } });
const LETTERS = [...'AgW10 -|~\\°éア表'];

function projectOf(module: string, ...items: Item[]): Project {
  const project = createProject(module, 'Meter');
  project.fields = [
    { name: 'a', sample: 'A1', characters: LETTERS.join(''), maxLength: 12 },
    { name: 'on', type: 'switch', sample: true, on: '', off: '' },
  ];
  firstScene(project).items.push(...items);
  return project;
}

const libraryOf = (project: Project, wireId?: string): Library =>
  writeLibrary(project, { wireId: getWire(getModule(project.module), wireId).id });

const anyValue = fc
  .array(fc.constantFrom(...LETTERS, '😀'), { maxLength: 12 })
  .map((letters) => letters.join(''));
const turns: Turn[] = fc
  .sample(fc.record({ a: anyValue, on: fc.boolean() }), 40)
  .map((values, at) => ({ ms: at * 300, values }));
const when = { field: 'on', is: 'on' } as const;

const DESIGNS: Record<string, [string, Item[]]> = {
  'GP1212A02A, plain': [
    'gp1212a02a',
    [
      text('6x8', 200, 0),
      text('8x16', 3, 8, { when }),
      text('16x32', 0, 32),
      text('6x8', 0, 0, { text: 'Fixed' }),
    ],
  ],
  'GP1212A02A, boxed': [
    'gp1212a02a',
    [
      text('8x16', 0, 0, { ...box(7, 2), style: 'reverse', align: 'right', when }),
      text('6x8', 64, 0, { ...box(15, 2), size: 'wide', align: 'centre', style: 'blink' }),
      text('12x24', 0, 32, { ...box(8), overflow: 'shrink' }),
    ],
  ],
  'TGP1118BA4, monochrome': [
    'tgp1118ba4',
    [text('6x8', 70, 0), text('12x16', 1, 8, { ...box(6, 2), style: 'reverse' })],
  ],
  'TGP1118BA4, grey': ['tgp1118ba4', [text('6x8', 0, 0), text('12x16', 1, 8, { level: 2, when })]],
  'GU140x16G, on its rows': [
    'gu140x16g',
    [text('5x7', 0, 0, { ...box(5, 2), style: 'reverse' }), text('10x14', 40, 1, { when })],
  ],
  'GU140x16G, between them': ['gu140x16g', [text('mini', 0, 2, box(6, 2)), text('5x7', 90, 3)]],
};

describe.skipIf(!hasGcc)('ROM text in a firmware library', () => {
  test.each(Object.entries(DESIGNS))('%s: shows what the computer would', (_, [module, items]) => {
    const project = projectOf(module, ...items);
    expect(libraryOf(project).program.owners).toHaveLength(items.length);
    const { library, host } = playBoth(project, turns);
    expect(library.warnings).toEqual([]);
    expect(library.glass).toEqual(host.glass);
  });

  test.each(getModule('gu140x16g').wires.map(({ id }) => id))('the GU140x16G takes it on %s', (wireId) => {
    const project = projectOf(
      'gu140x16g',
      text('5x7', 0, 0, { ...box(5, 2), style: 'reverse' }),
      text('5x7', 40, 8),
    );
    const { library, host } = playBoth(project, turns, wireId);
    expect(library.warnings).toEqual([]);
    expect(library.glass).toEqual(host.glass);
  });

  test.each([
    ['gp1212a02a', '6x8', '1b4a5730 3100 30'],
    ['tgp1118ba4', '6x8', '0301 0206 30'],
    ['gu140x16g', '5x7', '0ff0 060f 30'],
  ])('%s: a changed character is its place and its code', (module, font, bytes) => {
    const sent = runLibrary(libraryOf(projectOf(module, text(font, 0, 8))), [{ ms: 0, values: { a: 'A0' } }]);
    expect(sent[1]?.filter((part) => !part.startsWith('w')).join('')).toBe(bytes.replaceAll(' ', ''));
  });

  test("another owner's user characters do not show", () => {
    const project = projectOf('gp1212a02a', text('6x8', 0, 0, { text: '0123456789' }), text('8x16', 0, 8));
    const asked = [{ ms: 0, values: { a: 'A0g 表' } }];
    for (const past of fc.sample(anyPast(gp1212a02a), 3)) {
      const { glass } = playLibrary(libraryOf(project), asked, used(new VirtualModule(gp1212a02a), past));
      expect(glass).toEqual(playHost(project, asked).glass);
    }
  });

  test.each(['slide', 'wipe', 'fade'] as const)('a %s shows dots, and characters follow it', (transition) => {
    const project = projectOf('gp1212a02a', text('8x16', 0, 8));
    const next = { ...createScene('Next', gp1212a02a.spec), transition, items: [text('12x24', 20, 0)] };
    project.scenes.push(next);
    project.playback = 'loop';
    for (const scene of project.scenes) scene.durationMs = 1900;
    const { library, host } = playBoth(project, turns);
    expect(library.glass).toEqual(host.glass);
  });

  test("the ROM's glyphs take no flash", () => {
    const sizeWith = (sendAs: Item['sendAs']): number => {
      const project = {
        ...projectOf('gp1212a02a', text('16x32', 0, 0, { sendAs })),
        fields: [{ name: 'a', sample: 'A' }],
      };
      return (
        /columns_\w+\[\] IN_FLASH = \{([^}]*)/.exec(libraryOf(project).source)?.[1]?.match(/0x/g)?.length ?? 0
      );
    };
    expect(sizeWith('pixels')).toBeGreaterThan(95 * 64);
    // A blank, the replacement mark, and the backslash and the bar, which the ROM lacks.
    expect(sizeWith('auto')).toBeLessThanOrEqual(5 * 64);
  });

  test('a text that another item can reach goes as pixels, or is refused if it insists', () => {
    const beside = text('6x8', 30, 0, { name: 'Unit', text: 'km', sendAs: 'pixels' });
    const speed = (sendAs: Item['sendAs']): Project =>
      projectOf('gp1212a02a', text('6x8', 0, 0, { name: 'Speed', sendAs }), beside);
    expect(libraryOf(speed('auto')).program.notes.map((note) => note.text)).toContain(
      'The library sends "Speed" in "Scene 1" as pixels. "Unit" can reach into its area.',
    );
    expect(() => libraryOf(speed('module'))).toThrow(/cannot send "Speed".*"Unit"/);
  });
});
