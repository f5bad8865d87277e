import { realpathSync } from 'node:fs';
import { gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';
import { withByteFault } from '../../test-support/faulty-line.ts';
import { flashOf, fullUpload } from '../../test-support/full-upload.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { runVfd, startVfd } from '../../test-support/vfd.ts';
import { PATIENCE } from '../devices/channel.ts';
import { connect } from './connect.ts';
import { nativeDrivers } from '../devices/drivers.ts';
import { openSerialLink } from '../devices/serial-link.ts';
import { serialSettings } from '../devices/serial-settings.ts';
import { flashUnit } from './flash-unit.ts';

const steps = fullUpload('new');
const reference = new VirtualModule(gp1212a02a);
reference.run(steps);
const CLEAN = flashOf(reference);

/** A module on a new cable. `hears` sees each piece first, and may keep it from the module. A relay makes the `fault`. */
async function plugIn(virtual, hears = (_total) => true, fault?) {
  vi.stubEnv('VFD_STUDIO_DATA', scratchFolder().path('data'));
  const pty = await openPtyPair();
  let total = 0;
  const received = (bytes) => {
    if (!hears((total += bytes.length))) return;
    virtual.write(withByteFault(bytes, total - bytes.length, fault));
    const reply = virtual.emulator.takeReplies();
    if (reply.length > 0) far.write(reply).catch(() => undefined);
  };
  const settings = serialSettings(gp1212a02a, {});
  const far = await openSerialLink(pty.module, settings, { received, lost() {} }, nativeDrivers);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await far.close();
    await pty.close();
  });
  return { pty, target: { kind: 'serial', path: pty.host, baud: 38400 } as const };
}

describe.skipIf(!hasPty)('on a pseudo-terminal', () => {
  it('a pulled cable fails, and Retry on another port mends the unit', async () => {
    const virtual = new VirtualModule(gp1212a02a);
    const first = await plugIn(virtual, (total) => total < 20_000 || void first.pty.close());
    await expect(flashUnit(gp1212a02a, first.target, steps)).rejects.toThrow('was lost');
    const { target } = await plugIn(virtual);
    expect(await flashUnit(gp1212a02a, target, steps)).toMatchObject({
      confirmed: 'answered',
      firmwareId: '00.10',
    });
    expect(flashOf(virtual)).toBe(CLEAN);
  });

  it('a restart in the middle fails, and Retry mends the unit', async () => {
    const virtual = new VirtualModule(gp1212a02a);
    const restart = vi.fn(() => virtual.powerCycle());
    const { target } = await plugIn(virtual, (total) => {
      if (total > 20_000 && restart.mock.calls.length === 0) restart();
      return true;
    });
    const patience = { ...PATIENCE, flashMs: 4000 };
    await expect(flashUnit(gp1212a02a, target, steps, { patience })).rejects.toThrow('"Writing flash"');
    await flashUnit(gp1212a02a, target, steps);
    expect(flashOf(virtual)).toBe(CLEAN);
  });

  it('a relay that drops the first byte of a sector write is caught, and Retry mends the unit', async () => {
    const virtual = new VirtualModule(gp1212a02a);
    const data = new Uint8Array(300).fill(0x55);
    const upload = steps.map((step) =>
      step.command.name === 'writeFlash' ? { ...step, command: { ...step.command, data } } : step,
    );
    const write = vi.spyOn(virtual, 'write');
    await flashUnit(gp1212a02a, (await plugIn(virtual)).target, upload);
    // 4-5-1.
    const at = Buffer.concat(write.mock.calls.map(([bytes]) => bytes)).indexOf(Buffer.of(0x1b, 0x6a, 0x53));
    const { target } = await plugIn(virtual, undefined, { kind: 'drop', at });
    await expect(flashUnit(gp1212a02a, target, upload)).rejects.toMatchObject({
      kind: 'device',
      message: expect.stringContaining('answered unasked (at "Writing flash")'),
      remedy: expect.stringContaining('parity'),
    });
    await flashUnit(gp1212a02a, target, steps);
    expect(flashOf(virtual)).toBe(CLEAN);
  });

  it('a port is refused under another name, here and in another process, until it is closed', async () => {
    const { target } = await plugIn(new VirtualModule(gp1212a02a));
    const alias = { ...target, path: realpathSync(target.path) };
    const show = ['show', '-m', 'gp1212a02a', '--text', 'A', '--port', alias.path];
    const { channel } = await connect(gp1212a02a, target);
    const taken = expect.stringContaining('Another job');
    await expect(flashUnit(gp1212a02a, alias, steps)).rejects.toMatchObject({ remedy: taken });
    expect(await runVfd(show)).toMatchObject({ code: 1, stderr: taken });
    await channel.close();
    await (await connect(gp1212a02a, alias)).channel.close();
  });

  it('a killed application frees its port, and connecting ends the command that it left', async () => {
    let killed = false;
    const virtual = new VirtualModule(gp1212a02a);
    const { target } = await plugIn(virtual, (total) => {
      if (killed || total <= 8) return true;
      vfd.child.kill('SIGKILL');
      return false;
    });
    const vfd = startVfd([
      'show',
      '-m',
      'gp1212a02a',
      '--text',
      'A',
      '--port',
      target.path,
      '--baud',
      '38400',
    ]);
    expect((await vfd.result).code).toBeNull();
    killed = true;
    // 4-5-1. The worst place to be left in: the start of a whole sector.
    virtual.write(Uint8Array.of(0x1b, 0x6a, 0x53, 0x31, 0x00, 0x00));
    const { channel, connection } = await connect(gp1212a02a, target);
    await channel.close();
    expect(connection.firmwareId).toBe('00.10');
  });
});
