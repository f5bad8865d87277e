import { getModule, getWire, VirtualModule, type Command } from '@vfd-studio/protocol';
import { describe, expect, test } from 'vitest';
import {
  hasGcc,
  playBoth,
  playHost,
  playLibrary,
  runLibrary,
} from '../../../../../test-support/firmware-rig.ts';
import { createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import { writeLibrary } from './library.ts';

const MODULES = ['gp1212a02a', 'tgp1118ba4', 'gu140x16g'] as const;
const LINKS = MODULES.flatMap((id) =>
  getModule(id).wires.flatMap((wire) => (wire.id === 'hid' ? [] : [[id, wire.id] as const])),
);

/** The box's columns are FEH, which bridges keep for themselves. The text that comes later is grey where it can be. */
function meter(id: (typeof MODULES)[number]): Project {
  const project = createProject(id, 'Meter');
  project.fields = [{ name: 'on', type: 'switch', sample: false, on: '', off: '' }];
  const scene = firstScene(project);
  const [level, when] = [id === 'tgp1118ba4' ? 2 : 4, { field: 'on', is: 'on' }] as const;
  scene.brightness = 50;
  scene.items.push(
    createItem('shape', { name: 'Box', x: 3, y: 0, width: 137, height: 7, sendAs: 'pixels' }),
    createItem('text', {
      name: 'Text',
      x: 1,
      y: 7,
      font: getModule(id).spec.romFonts[0]?.id ?? '',
      sendAs: 'pixels',
      text: 'HELLO 123',
      level,
      when,
    }),
  );
  return project;
}

const TURNS = [false, true, true, false].map((on, at) => ({ ms: at * 100, values: { on } }));

/** What an earlier host may have left behind. */
const LEFT: Record<(typeof MODULES)[number], Command[]> = {
  gp1212a02a: [
    { name: 'defineBitmapBox', box: 1, address: 0, width: 64, rows: 2 },
    { name: 'selectBitmapBox', box: 1 },
    { name: 'setBitmapBoxStyle', style: 'blink' },
    { name: 'writeBitmapBox', data: new Uint8Array(128).fill(0x55) },
    { name: 'setClock', day: 'monday', hour: 1, minute: 2 },
    { name: 'showClock', format: '24h', address: 804, font: '8x16' },
    { name: 'defineMacro', loopFromReset: true, data: Uint8Array.of(0x41, 0x1b, 0x6a, 0x77, 1) },
    { name: 'controlMacro', action: 'start' },
  ],
  tgp1118ba4: [
    { name: 'setControl', hostBuffer: 1, shownBuffer: 0, page: 2, grayscale: true, decrement: true },
    { name: 'setWriteMode', mode: 'xnor' },
  ],
  gu140x16g: [
    { name: 'setEntryMode', increment: false, shift: true },
    { name: 'writeData', code: 0x41 },
    { name: 'drawArea', x1: 0, y1: 0, x2: 139, y2: 15, action: 'fill' },
    { name: 'controlDisplay', on: false, underline: true, cursor: true },
  ],
};

/** The start of each module's longest command, from its datasheet. */
const CUT_SHORT = {
  gp1212a02a: [0x1b, 0x4a, 0x30, 0x00, 0x00, 0x31, 0x00, 0x01],
  tgp1118ba4: [0x06],
  gu140x16g: [0x0f, 0xf1, 0, 0, 139, 7, 0x56],
};

describe.skipIf(!hasGcc)('a module’s part of the library', () => {
  test.each(LINKS)('draws on a %s over %s, and sends nothing where nothing changed', (id, wireId) => {
    const { library, host } = playBoth(meter(id), TURNS, wireId);
    expect(library.warnings).toEqual([]);
    expect(library.glass).toEqual(host.glass);
    expect(library.bytes.map(Boolean)).toEqual([false, true, false, true]);
  });

  test.each(MODULES)('starts a %s from what was left in it, and leaves its flash alone', (id) => {
    const [module, project] = [getModule(id), meter(id)];
    const used = new VirtualModule(module);
    used.run(LEFT[id].map((command) => ({ command })));
    used.write(Uint8Array.from(CUT_SHORT[id]));
    const flash = (): Uint8Array[] =>
      used.emulator.memories().flatMap((one) => (/flash|macro/.test(one.id) ? [one.bytes.slice()] : []));
    const before = flash();
    const { glass } = playLibrary(writeLibrary(project, { wireId: getWire(module).id }), TURNS, used);
    expect(glass).toEqual(playHost(project, TURNS).glass);
    expect(flash()).toEqual(before);
  });

  test('gives a TGP1118BA4 its 1.82 s after power-up', () => {
    expect(runLibrary(writeLibrary(meter('tgp1118ba4'), { wireId: 'serial' }), [])[0]?.[0]).toBe('w1820000');
  });
});
