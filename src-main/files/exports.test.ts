import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fontLibrary } from '@vfd-studio/design/fonts';
import { exportProject, getExporter } from '@vfd-studio/design/output';
import { BYTE_LAYOUTS } from '@vfd-studio/design/raster';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { projectOfCels } from '../../test-support/exports/projects.ts';
import { scratchFolder } from '../../test-support/files.ts';
import { createExportService } from '../services/export-service.ts';
import { importFont } from './fonts/import-font.ts';
import { decodePicture } from './pictures.ts';

const INKS = { 0: '0', 64: '1', 128: '2', 191: '3', 255: '#' };

const reopen = (project, format, values = {}) => {
  const { fileName, bytes } = exportProject(project, getExporter(format), values);
  return decodePicture(fileName, bytes);
};
const inksOf = ({ rgba }) =>
  Array.from({ length: rgba.length / 4 }, (_, i) => INKS[rgba[i * 4 + 1]]).join('');

const cel = (inks) =>
  fc.tuple(fc.integer({ min: 1, max: 35 }), fc.integer({ min: 1, max: 19 })).chain(([width, height]) => {
    const row = fc.string({ unit: fc.constantFrom(...inks), minLength: width, maxLength: width });
    return fc.array(row, { minLength: height, maxLength: height });
  });

it.each([
  ['png', '0123#'],
  ['gif', '0123#'],
  ['bmp', '0123#'],
  ['bmp', '0#'],
  ['xbm', '0#'],
])('%s of %s comes back dot for dot at any size', (format, inks) =>
  fc.assert(
    fc.asyncProperty(cel(inks), async (rows) => {
      const { width, height, frames } = await reopen(projectOfCels('tgp1118ba4', [rows]), format);
      expect([width, height, inksOf(frames[0])]).toEqual([rows[0].length, rows.length, rows.join('')]);
    }),
    { numRuns: 15 },
  ),
);

const layouts = fc.oneof(
  fc.record({ layout: fc.constantFrom('module', ...BYTE_LAYOUTS.map(({ id }) => id)) }),
  fc.record({
    layout: fc.constant('custom'),
    bytes: fc.constantFrom('horizontal', 'vertical'),
    scan: fc.constantFrom('rows', 'columns'),
    first: fc.constantFrom('high', 'low'),
  }),
);

it.each(['gp1212a02a', 'tgp1118ba4', 'gu140x16g', 'vfm204'])(
  'a C header for the %s comes back frame for frame at any size, in any layout',
  (moduleId) =>
    fc.assert(
      fc.asyncProperty(cel('0#'), layouts, fc.constantFrom('yes', 'no'), async (rows, layout, invert) => {
        const cels = [rows, rows.toReversed()];
        const values = { ...layout, invert, ...(moduleId === 'tgp1118ba4' && { planes: '1' }) };
        const { width, height, frames } = await reopen(projectOfCels(moduleId, cels), 'c', values);
        expect([width, height]).toEqual([rows[0].length, rows.length]);
        expect(frames.map(inksOf)).toEqual(cels.map((each) => each.join('')));
      }),
      { numRuns: 40 },
    ),
);

it('a C header with greys comes back with its five levels', async () => {
  const cels = [
    ['0123#', '#3210', '00100'],
    ['#####', '22222', '00000'],
  ];
  const { frames } = await reopen(projectOfCels('tgp1118ba4', cels), 'c');
  expect(frames.map(inksOf)).toEqual(cels.map((rows) => rows.join('')));
});

it("a project's font comes back from BDF glyph for glyph", async () => {
  const font = { ...fontLibrary[0].font, id: 'own' };
  const project = { ...projectOfCels('gp1212a02a', [['#']]), fonts: [font] };
  const { fileName, bytes } = exportProject(project, getExporter('bdf'), {});
  expect(fileName).toMatch(/\.bdf$/);
  const { glyphs, height, baseline } = font;
  expect((await importFont(fileName, bytes, {})).font).toMatchObject({ glyphs, height, baseline });
});

it('a GIF keeps its frames and their durations, enlarged', async () => {
  const project = projectOfCels('gp1212a02a', [['#0'], ['0#'], ['0#']], [40, 1500, 20]);
  const { frames } = await reopen(project, 'gif', { scale: '2' });
  expect(frames.map(inksOf)).toEqual(['##00##00', '00##00##', '00##00##']);
  expect(frames.map(({ delayMs }) => delayMs)).toEqual([40, 1500, 20]);
});

it('a glowing GIF looks like the glowing PNG, in the colour of the filter', async () => {
  const project = projectOfCels('gu140x16g', [['####', '####']]);
  const values = { scale: '4', filter: 'amber' };
  const still = (await reopen(project, 'png-glow', values)).frames[0].rgba;
  const moving = (await reopen(project, 'gif', { ...values, glow: 'yes' })).frames[0].rgba;
  expect(moving.length).toBe(still.length);
  expect(still.every((value, i) => Math.abs(value - moving[i]) <= 4)).toBe(true);
  expect(still.some((value, i) => i % 4 === 0 && value > 200 && still[i + 2] < 120)).toBe(true);
});

it('saves where the dialog says, opens there next time, and writes nothing on cancel', async () => {
  const path = join(scratchFolder(), 'chosen.h');
  const [answers, suggested] = [[path, null], []];
  const chooseSave = async (suggestion) => (suggested.push(suggestion), answers.shift());
  const { saveExport } = createExportService('first', { chooseSave });
  expect(await saveExport('../Logo.h', Uint8Array.of(1, 2))).toBe('chosen.h');
  expect(await saveExport('chosen.h', Uint8Array.of(3))).toBeNull();
  expect(suggested).toEqual([join('first', 'Logo.h'), path]);
  expect([...readFileSync(path)]).toEqual([1, 2]);
});
