import { getModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { openRig, patternFor } from '../../../test-support/firmata-rig.ts';
import { ParallelPeripheral, SynchronousPeripheral } from '../../../test-support/firmata-buses.ts';
import { hasPty } from '../../../test-support/pty.ts';
import { upload } from '../../uploads/upload.ts';

// The wiring of docs/links.md.
const NIBBLE = { D4: 4, D5: 5, D6: 6, D7: 7 };
const BYTE = { D0: 9, D1: 10, D2: 11, D3: 12, ...NIBBLE };
const CONTROL = { m68: { RS: 2, E: 3, RW: 8 }, i80: { RS: 2, WR: 3, RD: 8 } };
const SYNCHRONOUS = { STB: 2, SCK: 3, SI: 4 };

const PARALLEL = ['m68', 'i80'].flatMap((bus) => [4, 8].map((busWidth) => ({ bus, busWidth })));
const WIRINGS = [
  ...PARALLEL,
  { bus: 'synchronous' },
  // Over all three ports, with analog pins, and with pin 15, whose bit travels in a byte of its own.
  { bus: 'm68', busWidth: 4, pins: { RS: 19, E: 15, RW: 2, D4: 14, D5: 7, D6: 16, D7: 8 } },
  { bus: 'i80', busWidth: 4, pins: { RS: 7, WR: 14, RD: 13, D4: 15, D5: 2, D6: 16, D7: 8 } },
  { bus: 'synchronous', pins: { STB: 17, SCK: 7, SI: 15 } },
];

async function rig(id, { bus, busWidth, pins }) {
  const module = getModule(id);
  const glass =
    bus === 'synchronous'
      ? new SynchronousPeripheral(module, pins ?? SYNCHRONOUS, id === 'vfm204')
      : new ParallelPeripheral(module, pins ?? { ...CONTROL[bus], ...(busWidth === 4 ? NIBBLE : BYTE) });
  const parts = await openRig(module, glass);
  const { emulator } = glass.virtual;
  const faults = () => [...parts.uno.faults, ...glass.faults, ...emulator.takeWarnings()];
  return { module, glass, emulator, faults, ...parts };
}

const steps = (...commands) => commands.map((command) => ({ command }));

describe.skipIf(!hasPty).each(['vfm204', 'gu140x16g'])('the %s through an Arduino', (id) => {
  const isVfm = id === 'vfm204';

  it.each(WIRINGS)('shows a picture dot for dot on %j', async (wiring) => {
    const { module, emulator, faults, plugIn } = await rig(id, wiring);
    // Eight user characters' worth, which both modules can show.
    const picture = patternFor(module, 20, 16);
    await upload(await plugIn(wiring), module.createPlanner().next(picture));
    expect(emulator.picture()).toEqual(picture);
    expect(faults()).toEqual([]);
  });

  it.each(WIRINGS.filter(({ busWidth }) => isVfm || busWidth === 8))('reads back on %j', async (wiring) => {
    const { module, faults, plugIn } = await rig(id, wiring);
    const channel = await plugIn(wiring);
    const write = (byte) => ({ name: 'writeData', [isVfm ? 'data' : 'code']: byte });
    const seek = { name: isVfm ? 'setDdRamAddress' : 'setDdAddress', address: 0x42 };
    const [read, address] = [{ name: 'readData' }, { name: isVfm ? 'readAddress' : 'readStatus' }];
    await upload(channel, module.createPlanner().next(patternFor(module, 0, 0)));
    const commands = steps(seek, write(0xb1), write(0x4e), seek, read, read, address, write(0x37), address);
    const replies = await channel.collect(4, () => upload(channel, commands));
    expect([...replies]).toEqual([0xb1, 0x4e, 0x44, 0x45]);
    expect(faults()).toEqual([]);
  });

  describe.each([
    ['8 bits', 8, undefined],
    ['4 bits', 4, undefined],
    ['half of an instruction', 4, 0x00],
    ['half of a function set', 4, 0x20],
  ])('left at %s', (_, width, half) => {
    it.each(PARALLEL)('falls into step on %j', async (wiring) => {
      const { glass, plugIn } = await rig(id, wiring);
      Object.assign(glass, { width, half });
      const channel = await plugIn(wiring);
      await channel.write(Uint8Array.of(0xfa, 0x5a));
      expect([glass.width, glass.half, glass.writes.at(-1)]).toEqual([wiring.busWidth, undefined, 0x15a]);
    });
  });
});

describe.skipIf(!hasPty)('a parallel link', () => {
  const wiring = { bus: 'm68', busWidth: 4 };

  it('refuses to read the GU140x16G on 4 bits, and goes on working', async () => {
    const { glass, plugIn } = await rig('gu140x16g', wiring);
    const channel = await plugIn(wiring);
    await expect(channel.write(Uint8Array.of(0xfc, 0))).rejects.toThrow('cannot be read on a 4-bit bus');
    await channel.write(Uint8Array.of(0xfa, 0x41));
    expect(glass.writes.at(-1)).toBe(0x141);
  });

  it.each(PARALLEL)(
    'takes over %j from an earlier link, on a board that does not restart',
    async (wiring) => {
      const { module, emulator, uno, faults, plugIn } = await rig('vfm204', wiring);
      await (await plugIn(wiring)).close();
      uno.restarts = false;
      const picture = patternFor(module, 5, 8);
      await upload(await plugIn(wiring, { greetingMs: 400 }), module.createPlanner().next(picture));
      expect(emulator.picture()).toEqual(picture);
      expect(faults()).toEqual([]);
    },
  );

  it('refuses a pin that the board lacks before it moves any', async () => {
    const { glass, plugIn } = await rig('vfm204', wiring);
    await expect(plugIn({ ...wiring, pins: { RS: 22 } })).rejects.toThrow('no digital pin 22 for RS');
    expect(glass.writes).toEqual([]);
  });
});
