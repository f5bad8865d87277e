import type { ModuleId } from '@vfd-studio/protocol';
import { describe, expect, test } from 'vitest';
import { hasGcc, playBoth, type Turn } from '../../../../../test-support/firmware-rig.ts';
import { createProject } from '../../model/create.ts';
import { fieldSchema } from '../../model/field-schema.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';
import type { QrItem } from '../../model/items/qr.ts';
import type { Project } from '../../model/schema.ts';

function projectOf(module: ModuleId, fields: object[], codes: Partial<QrItem>[]): Project {
  const project = createProject(module, 'Meter');
  project.fields = fields.map((field) => fieldSchema.parse(field));
  const box = { name: 'Code', x: 0, y: 0, width: 63, height: 64, text: '', quiet: 1 };
  firstScene(project).items.push(...codes.map((code) => createItem('qr', { ...box, ...code })));
  return project;
}

function expectSame(project: Project, turns: Turn[]): void {
  const { library, host } = playBoth(project, turns);
  expect(library.warnings).toEqual([]);
  expect(library.glass).toEqual(host.glass);
  expect(new Set(host.glass.map(({ rows }) => rows.join())).size).toBeGreaterThan(turns.length / 2);
}

describe.skipIf(!hasGcc)('a QR code in the library', { timeout: 60_000 }, () => {
  test('is the one that the computer draws, at every version and level', () => {
    const fields = ['a', 'b'].map((name) => ({ name, sample: 'x', maxLength: 170 }));
    const codes = (['L', 'M', 'Q', 'H'] as const).map((correction, at) => ({
      correction,
      x: 64 * at,
      text: '{a}{b}',
    }));
    // The standard's capacities at level L, and lengths that reach the first versions at level H.
    const full = [7, 14, 17, 24, 32, 44, 53, 64, 78, 106, 119, 134, 154, 192, 230, 271, 321];
    const turns = [0, ...full.flatMap((length) => [length, length + 1])].map((length) => {
      const text = Array.from({ length }, (_, at) =>
        String.fromCharCode(32 + ((at * at + length) % 95)),
      ).join('');
      return { ms: length, values: { a: text.slice(0, 170), b: text.slice(170) } };
    });
    expectSame(projectOf('gp1212a02a', fields, codes), turns);
  });

  test('spells every type of field, and is a frame while one is stale or too long', () => {
    const fields = [
      { name: 'who', sample: 'é日' },
      { name: 'heat', type: 'number', sample: 1, min: -50, decimals: 1, width: 6, unit: ' °C', staleMs: 500 },
      { name: 'on', type: 'switch', sample: true, off: '' },
      { name: 'bands', type: 'series', sample: [1, 2], min: -9 },
    ];
    const codes = [
      { text: '{who} {{{heat}}} {on}', width: 60, height: 59, quiet: 2, ground: 'dark' as const },
      { text: '{bands}', x: 67, y: 3, width: 50, height: 30, correction: 'M' as const },
    ];
    expectSame(projectOf('tgp1118ba4', fields, codes), [
      { ms: 0 },
      { ms: 100, values: { who: '日a', heat: -0.5, on: false, bands: [-9, 100, 0] } },
      { ms: 700, values: { bands: Array<number>(256).fill(100) } },
      { ms: 800, values: { heat: 100, bands: [] } },
      { ms: 900, values: { bands: [7] } },
    ]);
  });
});
