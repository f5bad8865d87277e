import { getModule, toHex } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { Channel } from '../devices/channel.ts';
import { upload } from './upload.ts';

it.each([
  ['serial', 1.04, '0F 02 0F F1 00 00 01 07 56'],
  ['serial', 0.26, '0F 02 0F F1 00 00 01 07 56'],
  ['bus', undefined, 'F8 02 F8 F1 FA 00 FA 00 FA 01 FA 07 FA 56'],
  ['lcdserializer', 1.04, 'FE 02 FE F1 00 00 01 07 56'],
])(
  "pauses after a GU140x16G image's command letter on %s, at %s ms a byte",
  async (wireId, byteMs, before) => {
    const sent = [];
    const waits = new Map();
    const link = {
      label: 'Test',
      wireId,
      byteMs,
      sliceBytes: 64,
      write: async (bytes) => void sent.push(...bytes),
      drain: async () => undefined,
      skipTime: (ms) => waits.set(toHex(sent), ms),
      close: async () => undefined,
    };
    const channel = await Channel.open(getModule('gu140x16g'), async () => link);
    const image = {
      name: 'writeImage',
      x1: 0,
      y1: 0,
      x2: 1,
      y2: 7,
      order: 'V',
      data: Uint8Array.of(0x21, 0x22),
    };
    const { bytes } = await upload(channel, [{ command: { name: 'cursorHome' } }, { command: image }]);
    expect(waits.get(before)).toBeGreaterThanOrEqual(0.5);
    expect([sent.length, sent.at(-1)]).toEqual([bytes, 0x22]);
  },
);
