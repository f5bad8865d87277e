import { getWire, vfm204, VirtualModule } from '@vfd-studio/protocol';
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
import { createProject, createScene } from '../../model/create.ts';
import { fieldSchema } from '../../model/field-schema.ts';
import { firstScene } from '../../model/find.ts';
import { createItem, type Item } from '../../model/items/kinds.ts';
import type { TextItem } from '../../model/items/text.ts';
import type { Project } from '../../model/schema.ts';
import { writeLibrary } from '../../output/firmware/library.ts';

/** Shape `n` spells `n + 1` down its left column, beside a bar. */
const shapeAt = (cell: number, n: number): Item =>
  createItem('drawing', {
    name: `Shape ${n}`,
    x: (cell % 20) * 5,
    y: Math.floor(cell / 20) * 8,
    cels: [Array.from({ length: 8 }, (_, y) => `${((n + 1) >> y) & 1 ? '#' : '.'}...#`)],
  });

const textAt = (x: number, y: number, text: string): Item =>
  createItem('text', { name: 'Text', x, y, text, font: '5x8' });

function projectOf(...screens: Item[][]): Project {
  const scenes = screens.map((items, at) => ({ ...createScene(`S${at}`, vfm204.spec), items }));
  return { ...createProject('vfm204', 'Meter'), scenes };
}

const showEach = ({ scenes }: Project): Turn[] =>
  scenes.map((_, at) => ({ ms: at, code: `vfd_meter_show(&display, VFD_METER_SCENE_S${at});` }));

const sent = (project: Project, wireId: string): string[] =>
  runLibrary(writeLibrary(project, { wireId }), showEach(project)).map((parts) => parts.join(''));

const screen = fc.uniqueArray(fc.tuple(fc.nat(59), fc.nat(11)), {
  selector: ([cell]) => cell,
  maxLength: 16,
  size: 'max',
});
const shuffled = projectOf(
  ...fc
    .sample(screen, 30)
    .map((cells, at) => [...cells.map(([cell, n]) => shapeAt(cell, n)), textAt(0, 24, `No. ${at} ÷█`)]),
);

describe.skipIf(!hasGcc)('the VFM204SDA1-3 in a firmware library', () => {
  test.each([
    ['los-panel', 'fe28', 'fec2 41 fe40 11 01'],
    ['vdr-lcd', 'fe28', 'fec2 41 fe40 11 01'],
    ['lcdserializer', 'fe38', 'fec2 41 fe40 11 01'],
    ['picanlcd', '1138', '11c2 41 1140 1211 1201'],
    ['bus', 'f838', 'f8c2 fa41 f840 fa11 fa01'],
    ['bus4', 'f828', 'f8c2 fa41 f840 fa11 fa01'],
  ])('on %s, a letter is its code and a drawing a user character', (wireId, functionSet, cells) => {
    const [start] = sent(projectOf([textAt(10, 8, 'A'), shapeAt(0, 0)]), wireId);
    expect(start?.startsWith(`w100${functionSet.repeat(2)}`)).toBe(true);
    expect(start).toContain(cells.replaceAll(' ', ''));
  });

  test.each(vfm204.wires.map(({ id }) => id))("on %s, a used module shows the computer's cells", (wireId) => {
    const used = new VirtualModule(vfm204, getWire(vfm204, wireId));
    used.run([
      { command: { name: 'setFunction', busWidth: 8, lines: 1, percent: 25 } },
      { command: { name: 'setEntryMode', direction: 'decrement', shift: true } },
      { command: { name: 'controlDisplay', display: true, cursor: true, blink: true } },
      { command: { name: 'writeData', data: 0x58 } },
      { command: { name: 'setCgRamAddress', address: 0 } },
      ...Array.from({ length: 64 }, () => ({ command: { name: 'writeData', data: 0x15 } }) as const),
    ]);
    const { glass, warnings } = playLibrary(writeLibrary(shuffled, { wireId }), showEach(shuffled), used);
    const expected = shuffled.scenes.flatMap(
      (scene) => playHost({ ...shuffled, scenes: [scene] }, [{ ms: 0 }]).glass,
    );
    expect(warnings).toEqual([]);
    expect(glass).toEqual(expected);
    expect(used.emulator.text?.().at(-1)).toBe('No. 29  █');
  });

  test('a cell that ends as it began never changes meanwhile, and no other shows a third shape', () => {
    const virtual = new VirtualModule(vfm204, getWire(vfm204, 'bus'));
    function cells(): string[] {
      const { dots } = virtual.emulator.picture();
      return Array.from({ length: 60 }, (_, cell) =>
        Array.from({ length: 8 }, (_, y) => {
          const from = (Math.floor(cell / 20) * 8 + y) * 100 + (cell % 20) * 5;
          return dots.subarray(from, from + 5).join('');
        }).join(),
      );
    }
    const [blank = ''] = cells();
    for (const update of sent(shuffled, 'bus')) {
      const before = cells();
      const between = (update.match(/.{4}/g) ?? []).map(
        (cycle) => (virtual.write(Buffer.from(cycle, 'hex')), cells()),
      );
      const after = cells();
      const isOldOrNew = (shape: string, cell: number): boolean =>
        (shape === blank && before[cell] !== after[cell]) ||
        shape.split(',').every((row, y) => [before, after].some((one) => one[cell]?.split(',')[y] === row));
      expect(between.filter((shapes) => !shapes.every(isOldOrNew))).toEqual([]);
    }
  });

  test('values, a cursor and brightness show as they would from the computer', () => {
    const text = (y: number, more: Partial<TextItem>): Item =>
      createItem('text', { name: `At ${y}`, x: 10, y, font: '5x8', text: '{a}', ...more });
    const when = { field: 'n', is: 'above', value: 0 } as const;
    const project = projectOf([
      text(0, {
        box: { columns: 6, lines: 2 },
        align: 'right',
        when,
        cursor: { character: 8, style: 'underline' },
      }),
      text(16, {
        box: { columns: 5, lines: 1 },
        overflow: 'scroll',
        cursor: { character: 9, style: 'both' },
      }),
      text(24, { text: '{n} {a}' }),
    ]);
    firstScene(project).brightness = 50;
    project.fields = [
      { name: 'a', sample: '', characters: 'ABCDEFGHIJ é÷ガ', maxLength: 14 },
      fieldSchema.parse({ name: 'n', type: 'number', sample: 0, min: -99, decimals: 1, unit: '°C' }),
    ];
    const a = fc.string({ unit: fc.constantFrom(...'ABCDEFGHIJ é÷ガ'), maxLength: 14, size: 'max' });
    const turns = fc
      .sample(fc.record({ a, n: fc.integer({ min: -99, max: 99 }) }), 60)
      .map((values, at) => ({ ms: at * 250, values }));
    const { library, host } = playBoth(project, turns);
    expect(library.glass).toEqual(host.glass);
  });

  test('a shape that moves keeps its user character', () => {
    expect(sent(projectOf([shapeAt(0, 3)], [shapeAt(1, 3)]), 'vdr-lcd').at(-1)).toBe('fe802000');
  });
});
