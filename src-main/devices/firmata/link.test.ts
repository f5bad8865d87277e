import { gp1212a02a } from '@vfd-studio/protocol';
import { describe, expect, it, vi } from 'vitest';
import { openRig, patternFor } from '../../../test-support/firmata-rig.ts';
import { Peripheral } from '../../../test-support/firmata-buses.ts';
import { hasPty } from '../../../test-support/pty.ts';
import { upload } from '../../uploads/upload.ts';

const [request] = gp1212a02a.identification.request;

async function rig() {
  const module = new Peripheral(gp1212a02a);
  return { module, ...(await openRig(gp1212a02a, module)) };
}

describe.skipIf(!hasPty)('I²C through an Arduino', () => {
  it('carries a whole picture dot for dot, within the buffers, and claims no answer', async () => {
    const { module, uno, plugIn } = await rig();
    const picture = patternFor(gp1212a02a);
    const result = await upload(await plugIn({ bus: 'i2c' }), gp1212a02a.createPlanner().next(picture));
    expect(module.virtual.emulator.picture()).toEqual(picture);
    expect([...uno.faults, ...module.faults]).toEqual([]);
    expect(result.confirmed).toBe('sent');
  });

  it('waits for a board that restarts as the port opens', async () => {
    const { module, uno, lost, plugIn } = await rig();
    uno.deaf = true;
    setTimeout(() => uno.start(), 400);
    const written = vi.spyOn(module, 'i2cWrite');
    await (await plugIn({ bus: 'i2c' })).write(Uint8Array.of(0x1b, 0xff));
    expect(written.mock.calls).toEqual([[0x70, [0x1b, 0xff]]]);
    expect(lost).not.toHaveBeenCalled();
  });

  it('waits the time that the user set after a flash operation', async () => {
    const { module, plugIn } = await rig();
    const times = [];
    vi.spyOn(module, 'i2cWrite').mockImplementation(() => times.push(performance.now()));
    const channel = await plugIn({ bus: 'i2c', flashWaitMs: 300 });
    await upload(channel, [{ command: request, confirm: true }, { command: request }]);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(300);
  });

  it('names the sketch when nothing answers, and frees the port', async () => {
    const { uno, plugIn } = await rig();
    uno.deaf = true;
    await expect(plugIn({ bus: 'i2c' }, { greetingMs: 30 })).rejects.toMatchObject({
      message: expect.stringContaining('No Firmata board answered'),
      remedy: expect.stringContaining('StandardFirmata'),
    });
    uno.deaf = false;
    expect((await plugIn({ bus: 'i2c' })).link.label.text).toContain('Arduino');
  });

  it('reports a board that hangs', async () => {
    const { uno, plugIn } = await rig();
    const channel = await plugIn({ bus: 'i2c' }, { replyMs: 700 });
    uno.deaf = true;
    await expect(channel.write(Uint8Array.of(1))).rejects.toThrow('stopped answering');
  });

  it.each([
    ['restarted', ({ uno }) => uno.start()],
    ['was lost', ({ pty }) => pty.close()],
  ])('reports once that the board %s', async (words, mishap) => {
    const parts = await rig();
    const channel = await parts.plugIn({ bus: 'i2c' });
    await mishap(parts);
    await expect.poll(() => parts.lost.mock.calls.length, { timeout: 10_000 }).toBe(1);
    await expect(channel.write(Uint8Array.of(1))).rejects.toThrow(words);
  });

  it('refuses a bus that the module lacks', async () => {
    await expect((await rig()).plugIn({ bus: 'm68' })).rejects.toThrow('no parallel M68 interface');
  });
});
