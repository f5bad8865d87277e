import { getModule, getWire, modules, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { readExample } from '../../../../../test-support/avr/examples.ts';
import {
  AWKWARD_NAMES,
  compileAndRun,
  hasTool,
  needsTool,
} from '../../../../../test-support/exports/programs.ts';
import { projectOfCels } from '../../../../../test-support/exports/projects.ts';
import {
  logLines,
  parallelBytes,
  serialBytes,
  synchronousBytes,
} from '../../../../../test-support/exports/wire-log.ts';
import { glassOf } from '../../../../../test-support/firmware-rig.ts';
import { createItem } from '../../model/items/kinds.ts';
import { exportProject, exportSettings } from './export-project.ts';
import { getExporter } from './registry.ts';

const exporter = getExporter('c-library');
const ROWS = ['#.#.#', '.#..#'];
const dotted = (moduleId) => projectOfCels(moduleId, [ROWS.map((row) => row.replaceAll('.', '0'))]);

it("offers every link, and first the module's default wire", () => {
  const links = modules.map(({ spec }) => [
    spec.id,
    exportSettings(dotted(spec.id), exporter, {})[0]
      .field.choices.map(({ value }) => value)
      .join(' '),
  ]);
  expect(Object.fromEntries(links)).toEqual({
    gp1212a02a: 'serial i2c',
    tgp1118ba4: 'serial',
    gu140x16g: 'serial parallel synchronous los-panel vdr-lcd lcdserializer picanlcd',
    vfm204: 'los-panel parallel synchronous vdr-lcd lcdserializer picanlcd',
  });
});

it('refuses a design with an error, and pictures in a module that stores none', () => {
  const project = dotted('gp1212a02a');
  project.scenes[0].items.push(createItem('text', { name: 'A', x: 0, y: 0, text: 'A', font: 'gone' }));
  expect(() => exportProject(project, exporter)).toThrow('cannot become a library');
  expect(() => exportProject(dotted('vfm204'), exporter, { 'pictures-in-module': 'yes' })).toThrow(
    'does not apply',
  );
});

it('adds the job where the module keeps the pictures', () => {
  const { folder, notes } = exportProject(readExample('boot-animation'), exporter, {
    'pictures-in-module': 'yes',
  });
  expect(JSON.parse(folder['vfd_boot_animation.vfdjob']).module).toBe('gp1212a02a');
  expect(notes[0].text).toContain('Flash vfd_boot_animation.vfdjob');
});

it("keeps a user's name as text in each file", () => {
  const { folder } = exportProject({ ...dotted('vfm204'), name: 'A\nname=b <i>[c](d) "\\' }, exporter);
  expect(folder['library.properties'].match(/^name=.*/gm)).toEqual(['name=vfd_a_name_b_i_c_d']);
  expect(JSON.parse(folder['library.json']).description).toContain('name=b <i>[c](d) "');
  expect(folder['README.md']).toContain('"A name=b \\<i\\>\\[c\\](d) "');
});

/** GU140x16G: one byte to each time that /SS is low, high bit first as SCK rises. */
function clockedBytes(log) {
  const [pins, bytes] = [[], []];
  let bits = '';
  for (const [, pin, level] of logLines(log, 'pin')) {
    const rises = level === 1 && pins[pin] === 0;
    if (rises && pin === 3 && pins[2] === 0) bits += pins[4];
    if (rises && pin === 2) {
      expect(bits).toHaveLength(8);
      bytes.push({ value: parseInt(bits, 2) });
      bits = '';
    }
    pins[pin] = level;
  }
  return bytes;
}

describe.skipIf(!hasTool('g++'))(needsTool('g++', "a library's example sketch"), () => {
  it.each([
    ['gp1212a02a', 'i2c', 'serial', (log) => logLines(log, 'i2c 112').map(([, value]) => ({ value }))],
    ['gu140x16g', 'parallel', 'bus4', parallelBytes],
    ['gu140x16g', 'synchronous', 'serial', clockedBytes],
    ['vfm204', 'synchronous', 'bus', synchronousBytes],
    ['vfm204', 'los-panel', 'los-panel', serialBytes],
  ])('shows the design on %s by %s', (moduleId, link, wireId, bytesOf) => {
    const project = { ...dotted(moduleId), name: AWKWARD_NAMES.slice(7).join('') };
    const files = Object.entries(exportProject(project, exporter, { link }).folder);
    const [header, source, sketch] = ['.h', '.c', '.ino'].map((end) =>
      files.find(([path]) => path.endsWith(end)),
    );
    const main = sketch[1].replace(/<(vfd_.*)\.h>/, '"$1.c"');
    const log = compileAndRun('g++', {
      'main.ino': main,
      [header[0].slice(4)]: header[1],
      [source[0].slice(4)]: source[1],
    });
    const module = getModule(moduleId);
    const virtual = new VirtualModule(module, getWire(module, wireId));
    virtual.write(Uint8Array.from(bytesOf(log), ({ value }) => value));
    expect(
      glassOf(virtual)
        .rows.map((row) => row.replace(/\.+$/, ''))
        .filter(Boolean),
    ).toEqual(ROWS);
  });
});
