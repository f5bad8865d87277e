import { EventEmitter } from 'node:events';
import type { LineSetting } from '@vfd-studio/api';
import { getModule, gp1212a02a } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { nativeDrivers, type Drivers } from './drivers.ts';
import { probePort, settingsToTry } from './probe.ts';

const SETTINGS = settingsToTry(gp1212a02a.spec.links.serial!);
/** 4-5-9. */
const REPLY = Buffer.from('\x0200.10\x03');

const parityBit = (bits: number[], { parity }: LineSetting) =>
  parity === 'none' ? [] : [(bits.filter(Boolean).length + Number(parity === 'odd')) % 2];

/** What a UART that samples in mid-bit, and drops damaged bytes, reads of bytes sent back to back on an idle line. */
function overhear(bytes: Uint8Array, sender: LineSetting, receiver: LineSetting): number[] {
  const line = [...bytes].flatMap((byte) => {
    const bits = Array.from({ length: 8 }, (_, at) => (byte >> at) & 1);
    return [0, ...bits, ...parityBit(bits, sender), 1];
  });
  const step = sender.baud / receiver.baud;
  const heard: number[] = [];
  for (let edge = line.indexOf(0); edge >= 0;) {
    const sample = (bit: number) => line[Math.floor(edge + (bit + 0.5) * step)] ?? 1;
    const bits = Array.from({ length: 8 }, (_, at) => sample(at + 1));
    const tail = [...parityBit(bits, receiver), 1];
    if (tail.every((bit, at) => sample(9 + at) === bit))
      heard.push(bits.reduce((sum, bit, at) => sum | (bit << at), 0));
    const end = edge + (8.5 + tail.length) * step;
    edge = line.findIndex((bit, at) => at > end && bit === 0 && line[at - 1] === 1);
  }
  return heard;
}

function jumperedTo(jumpers: LineSetting | undefined) {
  const decoder = gp1212a02a.wires[0].createDecoder();
  const rig = { heard: [] as number[], open: 0, paths: new Set<string>() };
  class Port extends EventEmitter {
    isOpen = true;
    line: LineSetting;
    constructor({ path, baudRate, parity }: { path: string; baudRate: number } & LineSetting) {
      super();
      this.line = { baud: baudRate, parity };
      rig.paths.add(path);
    }
    open = (done: () => void) => (rig.open++, done());
    close = (done: () => void) => (rig.open--, done());
    drain = (done: () => void) => done();
    write(bytes: Buffer, done: () => void) {
      const heard = jumpers ? overhear(bytes, this.line, jumpers) : [];
      rig.heard.push(...heard);
      for (const item of decoder.push(Uint8Array.from(heard))) {
        if (!item.command) continue;
        if (item.command.name === 'requestId')
          this.emit('data', Buffer.from(overhear(REPLY, jumpers!, this.line)));
      }
      done();
    }
  }
  const drivers = { ...nativeDrivers, serial: async () => Port } as unknown as Drivers;
  return { rig, options: { drivers, replyMs: 20 } };
}

it.concurrent.each(SETTINGS)('finds a module set to $baud baud, parity $parity', async (jumpers) => {
  const path = `rig-${jumpers.baud}-${jumpers.parity}`;
  const { rig, options } = jumperedTo(jumpers);
  expect(await probePort(gp1212a02a, path, options)).toEqual({ ...jumpers, firmwareId: '00.10' });
  expect(rig).toMatchObject({ open: 0, paths: new Set([path]) });
});

it('leaves no module inside a command, and runs none but text, at any wrong setting', () => {
  const request = [0x1b, 0x6a, 0x64, 0x32, 0x1b, 0x6a, 0x49, 0x44];
  for (const jumpers of SETTINGS) {
    for (const wrong of SETTINGS.filter((other) => other !== jumpers)) {
      const heard = [...request, ...request].flatMap((byte) => overhear(Uint8Array.of(byte), wrong, jumpers));
      if (wrong.baud !== jumpers.baud) expect(heard).not.toContain(0x1b);
      const decoder = gp1212a02a.wires[0].createDecoder();
      const names = (bytes: number[]) =>
        decoder.push(Uint8Array.from(bytes)).flatMap((item) => item.command?.name ?? []);
      const pair = JSON.stringify({ jumpers, wrong, heard });
      expect(
        [...names(heard), ...names(request)].filter((name) => name !== 'character'),
        pair,
      ).toEqual(['controlMacro', 'requestId']);
    }
  }
});

it('ends a cancelled search after a whole request, and frees the port', async () => {
  const { rig, options } = jumperedTo({ baud: 9600, parity: 'odd' });
  const stop = new AbortController();
  const searching = probePort(gp1212a02a, 'cancelled', { ...options, cancel: stop.signal });
  await expect.poll(() => rig.heard.length, { interval: 1 }).toBeGreaterThan(0);
  stop.abort();
  await expect(searching).rejects.toMatchObject({ kind: 'cancelled' });
  expect(rig.heard.at(-1)).toBe(0x44);
  expect(rig.open).toBe(0);
});

it('reports each setting, and says when none answered', async () => {
  const tried: number[] = [];
  const options = {
    ...jumperedTo(undefined).options,
    progress: (now: { tried: number }) => tried.push(now.tried),
  };
  await expect(probePort(gp1212a02a, 'silent', options)).rejects.toThrow('any of its 9 settings');
  expect(tried).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
});

it('opens no port for a module that has no ID', async () => {
  const { rig, options } = jumperedTo(undefined);
  await expect(probePort(getModule('tgp1118ba4'), 'mute', options)).rejects.toThrow('no ID');
  expect(rig.paths.size).toBe(0);
});
