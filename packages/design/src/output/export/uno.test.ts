import { getModule, VirtualModule } from '@vfd-studio/protocol';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { driftingTurns, readExample } from '../../../../../test-support/avr/examples.ts';
import { AVR_PACKAGES, hasAvrTools, Uno } from '../../../../../test-support/avr/uno.ts';
import { glassOf, playHost, setters } from '../../../../../test-support/firmware-rig.ts';
import { exportProject } from './export-project.ts';
import { getExporter } from './registry.ts';

/** An Uno's flash less its boot loader, and its RAM less room for the stack. */
const [FLASH_BYTES, RAM_BYTES] = [32_256, 2048 - 400];

const folderOf = (project, link) => exportProject(project, getExporter('c-library'), { link }).folder;

describe.skipIf(!hasAvrTools)(
  `a library on an Uno${hasAvrTools ? '' : ` (skipped: it needs ${AVR_PACKAGES})`}`,
  () => {
    let uno;
    beforeAll(() => void (uno = new Uno()));
    afterAll(() => uno.remove());

    it.each([
      ['dashboard', 'serial'],
      ['system-monitor', 'serial'],
      ['departures', 'serial'],
      ['now-playing', 'i2c'],
      ['thermostat-menu', 'los-panel'],
      ['thermostat-menu', 'parallel'],
      ['thermostat-menu', 'synchronous'],
      ['radio-tuner', 'parallel'],
      ['radio-tuner', 'synchronous'],
    ])('%s builds with its sketch for %s, and fits', (name, link) => {
      const { flash, ram } = uno.build(folderOf(readExample(name), link));
      expect(flash).toBeLessThanOrEqual(FLASH_BYTES);
      expect(ram).toBeLessThanOrEqual(RAM_BYTES);
    });

    it('shows the dashboard as the host does, from the bytes of its serial port', () => {
      const project = readExample('dashboard');
      const turns = driftingTurns(project, 6, 700);
      const files = { ...folderOf(project, 'serial') };
      const sketch = 'examples/grey_dashboard/grey_dashboard.ino';
      const prefix = 'vfd_grey_dashboard';
      const updates = turns.map(
        ({ ms, values }) =>
          `${setters(project, prefix, values).join(' ')} ${prefix}_update(&display, ${ms}); GPIOR0 = 0;`,
      );
      files[sketch] = files[sketch].replace(
        /void loop.*/s,
        `void loop() {\n${updates.join('\n')}\nGPIOR0 = 2;\n}\n`,
      );
      expect(uno.build(files).flash).toBeLessThanOrEqual(FLASH_BYTES);

      const virtual = new VirtualModule(getModule(project.module));
      const [glass, skipped] = [[], []];
      for (const [kind, microseconds, value] of uno
        .simulate(30)
        .split('\n')
        .map((line) => line.split(' '))) {
        if (kind === 'call') glass.push(glassOf(virtual));
        if (kind !== 'byte') continue;
        const ms = Number(microseconds) / 1000;
        const found = virtual.write(Uint8Array.of(Number(value)), {
          notBeforeMs: ms,
          notAfterMs: ms,
          byteMs: 0,
        });
        skipped.push(...found.filter(({ skip }) => skip));
      }
      expect([...skipped, ...virtual.emulator.takeWarnings()]).toEqual([]);
      expect(new Set(glass.map(({ rows }) => rows.join())).size).toBe(turns.length);
      expect(glass).toEqual(playHost(project, turns).glass);
    });
  },
);
