import { createPicture, serialCost, tgp1118ba4, VirtualModule } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { Channel } from '../devices/channel.ts';
import { UploadQueue } from './upload-queue.ts';

it('assumes nothing of the screen after a fault, and sends small commands in one write', async () => {
  const virtual = new VirtualModule(tgp1118ba4);
  let [fails, writes] = [false, 0];
  const channel = await Channel.open(tgp1118ba4, async () => ({
    label: 'test',
    sliceBytes: 1152,
    byteMs: 0.001,
    async write(bytes) {
      if (fails) throw new Error('EIO');
      writes++;
      virtual.write(bytes);
    },
    drain: async () => undefined,
    close: async () => undefined,
  }));
  const queue = new UploadQueue(channel, serialCost('serial', 115_200));
  const line = (length) => ({ ...createPicture(128, 64), dots: new Uint8Array(8192).fill(255, 0, length) });
  await queue.mirror({ still: line(5) });
  fails = true;
  await expect(queue.mirror({ still: line(10) })).rejects.toMatchObject({ kind: 'device' });
  fails = false;
  virtual.powerCycle();
  virtual.emulator.advanceTo(virtual.emulator.nowMs + 2000);
  await queue.mirror({ still: line(10) });
  expect(virtual.emulator.picture()).toEqual(line(10));
  writes = 0;
  await queue.mirror({ steps: new Array(100).fill({ command: { name: 'writeByte', data: 1 } }) });
  expect(writes).toBe(1);
});
