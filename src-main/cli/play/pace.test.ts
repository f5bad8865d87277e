import { setTimeout as sleep } from 'node:timers/promises';
import { createPicture, getModule, serialCost, VirtualModule } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { knownFrames, latestFrames, timedFrames } from './pace.ts';
import { frameUpdates } from './updates.ts';

const framesOf = (count, { width, height } = { width: 1, height: 1 }) =>
  Array.from({ length: count }, (_, index) => {
    const picture = createPicture(width, height);
    picture.dots.forEach(
      (_, at) => (picture.dots[at] = ((at % width) + index) ** 2 % 31 < (at >> 8) % 16 ? 255 : 0),
    );
    return { name: String(index), picture, durationMs: 100 };
  });

async function* piped(frames, failure?) {
  yield* frames;
  if (failure) throw failure;
}

async function shown(pace, sendMs) {
  const names = [];
  let now = 0;
  for await (const { name, untilMs } of pace(() => now)) {
    names.push(Number(name));
    now = Math.max(untilMs, now + sendMs);
    await sleep(1);
  }
  return names;
}

it.each([
  ['known frames', () => knownFrames(framesOf(9), false)],
  ['a pipe at a set rate', () => timedFrames(piped(framesOf(9)))],
])('keeps the time of %s on a slow link, and all of them on a fast one', async (_, pace) => {
  expect(await shown(pace(), 250)).toEqual([0, 2, 5, 7, 8]);
  expect(await shown(pace(), 0)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
});

it('keeps only the latest frame of a pipe, and reports a fault in it', async () => {
  expect(await shown(latestFrames(piped(framesOf(50))), 0)).toEqual([0, 49]);
  await expect(shown(latestFrames(piped(framesOf(2), new Error('cut short'))), 0)).rejects.toThrow(
    'cut short',
  );
});

it.each(['gp1212a02a', 'tgp1118ba4', 'gu140x16g'])(
  '%s is right when frames that it saw ahead are dropped',
  async (id) => {
    const module = getModule(id);
    const frames = framesOf(9, module.spec);
    const virtual = new VirtualModule(module);
    const due = [0, 2, 5, 7, 8];
    let now = 0;
    for await (const { steps } of frameUpdates(module, knownFrames(frames, false))(
      () => now,
      serialCost('serial', 9600),
    )) {
      virtual.run(steps);
      expect(Buffer.compare(virtual.emulator.picture().dots, frames[due.shift()].picture.dots)).toBe(0);
      now += 250;
    }
    expect(due).toEqual([]);
  },
);
