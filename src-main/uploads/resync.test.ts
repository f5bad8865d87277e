import { createPicture, getModule, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { upload } from './upload.ts';
import { connect } from './connect.ts';
import { nativeDrivers } from '../devices/drivers.ts';
import { openSerialLink } from '../devices/serial-link.ts';
import { serialSettings } from '../devices/serial-settings.ts';
import { TrafficTap } from '../devices/traffic-tap.ts';

async function rig(moduleId, leftOver) {
  const module = getModule(moduleId);
  const pty = await openPtyPair();
  onTestFinished(() => pty.close());
  const virtual = new VirtualModule(module);
  virtual.write(Uint8Array.from(leftOver));
  const settings = serialSettings(module, {});
  const listener = { received: (bytes) => virtual.write(bytes), lost: () => undefined };
  const far = await openSerialLink(pty.module, settings, listener, nativeDrivers);
  onTestFinished(() => far.close());
  const sent = [];
  const tap = new TrafficTap((batch) => sent.push(...batch));
  const { channel } = await connect(module, { kind: 'serial', path: pty.host }, { tap });
  onTestFinished(() => channel.close());
  return { module, virtual, channel, tap, sent, baud: settings.baud };
}

describe.skipIf(!hasPty)('a module that cannot reply', () => {
  it.each([
    // Write data page, with 3 of its 1,024 bytes.
    ['tgp1118ba4', [0x06, 0xff, 0xff, 0xff]],
    // The instruction F1H, with the corners of the whole screen and no more.
    ['gu140x16g', [0x0f, 0xf1, 0, 0, 139, 15, 0x56]],
  ])('%s is resynced from inside a command', async (moduleId, leftOver) => {
    const { module, virtual, channel } = await rig(moduleId, leftOver);
    const picture = createPicture(module.spec.width, module.spec.height);
    picture.dots.fill(255, 7, 300);
    await upload(channel, module.createPlanner().next(picture));
    await expect
      .poll(() => Buffer.from(virtual.emulator.picture().dots).equals(picture.dots), { timeout: 20_000 })
      .toBe(true);
  });

  it('gets its execution time after the last byte has left the wire', async () => {
    const { module, channel, tap, sent, baud } = await rig('tgp1118ba4', []);
    const [page, reset] = [{ name: 'writePage', data: new Uint8Array(1024) }, { name: 'reset' }];
    tap.watch(true);
    await upload(
      channel,
      [page, reset, reset].map((command) => ({ command })),
    );
    tap.flush();
    const pageMs = (1025 * 10 * 1000) / baud;
    expect(module.busyMs(reset)).toBeGreaterThan(0);
    expect(sent.at(-1).atMs - sent[0].atMs).toBeGreaterThanOrEqual(pageMs + module.busyMs(reset));
  });
});
