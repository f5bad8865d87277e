import { createPicture, gp1212a02a, serialCost, VirtualModule } from '@vfd-studio/protocol';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Channel } from '../devices/channel.ts';
import { UploadQueue } from './upload-queue.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

const power = (on) => [{ command: { name: 'setPower', on } }];

/** A module whose power was just switched off. `switchings` holds the time of each. */
async function switchedOff() {
  const virtual = new VirtualModule(gp1212a02a);
  const switchings = [];
  const channel = await Channel.open(gp1212a02a, async () => ({
    label: 'test',
    sliceBytes: 4096,
    async write(bytes) {
      const wasLit = virtual.emulator.brightness > 0;
      virtual.write(bytes);
      if (wasLit !== virtual.emulator.brightness > 0) switchings.push(performance.now());
    },
    drain: async () => undefined,
    close: async () => undefined,
  }));
  const queue = new UploadQueue(channel, serialCost('serial', 38_400));
  await settle(queue.send(power(false), () => undefined));
  return { queue, switchings };
}

async function settle(job) {
  let done = false;
  const ended = job.finally(() => (done = true));
  ended.catch(() => undefined);
  while (!done) await vi.advanceTimersByTimeAsync(25);
  return ended;
}

it.each([
  ['Send', (queue) => queue.send(power(true), () => undefined)],
  ['the console', (queue) => queue.exchange([{ command: { name: 'reset' } }])],
  ['Live', (queue) => queue.mirror({ still: createPicture(256, 64) })],
])('%s switches the power on again only after 10 s', async (_, job) => {
  const { queue, switchings } = await switchedOff();
  await settle(job(queue));
  expect(switchings).toHaveLength(2);
  expect(switchings[1] - switchings[0]).toBeGreaterThanOrEqual(10_000);
  expect(switchings[1] - switchings[0]).toBeLessThan(11_000);
});

it('holds back nothing that leaves the power alone', async () => {
  const { queue, switchings } = await switchedOff();
  await settle(queue.send([...power(false), { command: { name: 'clearDisplay' } }], () => undefined));
  expect(performance.now() - switchings[0]).toBeLessThan(1000);
});

it('says that it waits, and sends nothing if it is cancelled meanwhile', async () => {
  const { queue, switchings } = await switchedOff();
  const progress = vi.fn(() => queue.cancelSends());
  await expect(settle(queue.send(power(true), progress))).rejects.toMatchObject({ kind: 'cancelled' });
  expect(progress.mock.calls[0][0].label.text).toBe('Waiting to switch the power');
  expect(switchings).toHaveLength(1);
  await settle(queue.send(power(true), () => undefined));
  expect(switchings[1] - switchings[0]).toBeGreaterThanOrEqual(10_000);
});
