import { gp1212a02a, toHex } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { Channel, PATIENCE } from '../devices/channel.ts';
import type { Link } from '../devices/link.ts';
import { upload } from './upload.ts';

const CLEAR = '1B 4A 43 44';
const ASK = '1B 6A 49 44';
const clear = { command: { name: 'clearDisplay' } };
const erase = { command: { name: 'eraseFlash', sector: 1 }, confirm: true, label: 'Erasing' };

async function recorded(overrides: Partial<Link> = {}, answers = Infinity) {
  const writes: string[] = [];
  const times: number[] = [];
  const channel = await Channel.open(
    gp1212a02a,
    async (listener) => ({
      label: 'test',
      sliceBytes: 4,
      silenceRemedy: 'Try again.',
      async write(bytes) {
        writes.push(toHex(bytes));
        times.push(performance.now());
        if (toHex(bytes) !== ASK || answers-- <= 0) return;
        for (const byte of Buffer.from('\x0200.10\x03')) listener.received(Uint8Array.of(byte));
      },
      drain: async () => undefined,
      close: async () => undefined,
      ...overrides,
    }),
    { patience: { ...PATIENCE, replyMs: 20, flashMs: 20 } },
  );
  return { channel, writes, times };
}

describe('upload', () => {
  it('sends nothing if any step is refused', async () => {
    const { channel, writes } = await recorded();
    const steps = [clear, { command: { name: 'eraseFlash', sector: 9 } }];
    await expect(upload(channel, steps)).rejects.toMatchObject({ kind: 'input' });
    expect(writes).toEqual([]);
  });

  it('waits for an answer after a flash operation and at the end', async () => {
    const { channel, writes } = await recorded();
    expect(await upload(channel, [erase, clear])).toEqual({ bytes: 8, confirmed: 'answered' });
    expect(writes).toEqual(['1B 6A 41 31', ASK, CLEAR, ASK]);
  });

  it('stops where an answer is missing, and does not count an earlier one', async () => {
    const { channel, writes } = await recorded({}, 1);
    await expect(upload(channel, [erase, erase, clear])).rejects.toThrow('stopped answering (at "Erasing")');
    expect(writes).not.toContain(CLEAR);
  });

  it.each([{ name: 'reset' }, { name: 'controlMacro', action: 'start' }])(
    'takes silence after $name for a stored macro, unless more was to follow or none is stored',
    async (command) => {
      const send = async (steps, answers) =>
        upload((await recorded({ skipTime() {} }, answers)).channel, steps);
      const remove = { command: { name: 'controlMacro', action: 'delete' } };
      expect((await send([{ command }], 0)).confirmed).toBe('sent');
      expect((await send([{ command }], 1)).confirmed).toBe('answered');
      await expect(send([{ command }, clear], 0)).rejects.toThrow('stopped answering');
      await expect(send([remove, { command }], 0)).rejects.toThrow('stopped answering');
    },
  );

  it('claims no more than "sent" on a link without replies', async () => {
    const { channel, writes } = await recorded({ silenceRemedy: undefined });
    expect((await upload(channel, [clear])).confirmed).toBe('sent');
    expect(writes).toEqual([CLEAR]);
  });

  it("owes a module its execution time and the step's wait", async () => {
    const waits: number[] = [];
    const { channel } = await recorded({ skipTime: (ms) => waits.push(ms) });
    await upload(channel, [{ command: { name: 'reset' }, waitMs: 5 }]);
    expect(waits).toEqual([2005]);
  });

  it('counts a wait from when the last byte has left the wire', async () => {
    const { channel, times } = await recorded({ byteMs: 20 });
    const startedAt = performance.now();
    await upload(channel, [clear, { ...clear, waitMs: 50 }, clear]);
    expect(times[2] - startedAt).toBeGreaterThanOrEqual(8 * 20 + 50);
  });

  it('finishes the command under way when cancelled', async () => {
    const { channel, writes } = await recorded();
    const stop = new AbortController();
    const long = { command: { name: 'writeBitmapBox', data: Uint8Array.of(1, 2, 3) }, waitMs: 3_600_000 };
    const sending = upload(channel, [long, clear], { cancel: stop.signal, progress: () => stop.abort() });
    await expect(sending).rejects.toMatchObject({ kind: 'cancelled' });
    expect(writes.join(' ')).toBe('1B 5C 5D 03 00 01 02 03');
  });

  it('can be cancelled during the wait after its last step', async () => {
    const { channel } = await recorded();
    const stop = new AbortController();
    const options = { cancel: stop.signal, progress: () => stop.abort() };
    await expect(upload(channel, [{ ...clear, waitMs: 3_600_000 }], options)).rejects.toThrow('cancelled');
  });
});
