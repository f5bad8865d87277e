import { execFileSync } from 'node:child_process';
import { gp1212a02a } from '@vfd-studio/protocol';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasPty, openPtyPair, type PtyPair } from '../../test-support/pty.ts';
import { Channel, PATIENCE } from './channel.ts';
import { connect } from '../uploads/connect.ts';
import { nativeDrivers } from './drivers.ts';
import { openSerialLink } from './serial-link.ts';
import { serialSettings } from './serial-settings.ts';

const settings = serialSettings(gp1212a02a, {});

async function listen(path: string, chosen = settings) {
  const received: number[] = [];
  const lost = vi.fn();
  const link = await openSerialLink(
    path,
    chosen,
    { received: (b) => received.push(...b), lost },
    nativeDrivers,
  );
  onTestFinished(() => link.close());
  return { link, received, lost };
}

it('starts from the factory settings and refuses what no jumper gives', () => {
  expect(settings).toEqual({ baud: 9600, parity: 'none', rtsCts: true });
  expect(() => serialSettings(gp1212a02a, { baud: 115200 })).toThrow('115200 baud');
});

describe.skipIf(!hasPty)('the serial link', () => {
  let pty: PtyPair;
  beforeEach(async () => void (pty = await openPtyPair()));
  afterEach(() => pty.close());

  it('delivers each byte of a long exchange with no timer to wake it', async () => {
    const heard = [];
    let wake;
    const listener = { received: (bytes) => wake(heard.push(...bytes)), lost: vi.fn() };
    const ends = [];
    for (const path of [pty.host, pty.module])
      ends.push(await openSerialLink(path, settings, listener, nativeDrivers));
    onTestFinished(() => Promise.all(ends.map((end) => end.close())));
    const said = Array.from({ length: 1000 }, (_, at) => at % 251);
    for (const [at, byte] of said.entries()) {
      await Promise.all([
        new Promise((resolve) => (wake = resolve)),
        ends[at % 2].write(Uint8Array.of(byte)),
      ]);
    }
    expect(heard).toEqual(said);
  });

  it('carries all 256 byte values unchanged', async () => {
    const [host, far] = [await listen(pty.host), await listen(pty.module)];
    const bytes = Array.from({ length: 256 }, (_, byte) => byte);
    await host.link.write(Uint8Array.from(bytes));
    await expect.poll(() => far.received, { timeout: 30_000 }).toEqual(bytes);
  });

  it.runIf(process.platform === 'linux')('sets the speed, parity and handshake', async () => {
    await listen(pty.host, { baud: 38400, parity: 'odd', rtsCts: true });
    const words = execFileSync('stty', ['-a', '-F', pty.host], { encoding: 'utf8' }).split(/\s+/);
    expect(words).toEqual(expect.arrayContaining(['38400', 'parodd', 'crtscts']));
  });

  it('holds the port alone until it is closed', async () => {
    const { link, lost } = await listen(pty.host);
    await expect(listen(pty.host)).rejects.toThrow('is in use');
    await link.close();
    await listen(pty.host);
    expect(lost).not.toHaveBeenCalled();
  });

  it('reports a pulled cable', async () => {
    const { lost } = await listen(pty.host);
    await pty.close();
    await expect.poll(() => lost.mock.calls.length, { timeout: 30_000 }).toBe(1);
  });

  it('opens a device that took the number of an unplugged one, whose link is not closed yet', async () => {
    for (let round = 0; round < 3; round++) {
      const { link, lost } = await listen(pty.host);
      await pty.close();
      // A failed write makes the driver let go of the device.
      link.write(Uint8Array.of(0)).catch(() => undefined);
      await expect.poll(() => lost.mock.calls.length, { timeout: 30_000 }).toBe(1);
      pty = await openPtyPair();
    }
    expect((await listen(pty.host)).link.label).toBe(pty.host);
  });

  it('stops connecting as soon as it is cancelled, though the module is silent', async () => {
    const [stop, far] = [new AbortController(), await listen(pty.module)];
    const patience = { ...PATIENCE, greetingMs: 3_600_000 };
    const connecting = connect(
      gp1212a02a,
      { kind: 'serial', path: pty.host },
      { patience, cancel: stop.signal },
    );
    await expect.poll(() => far.received.length, { timeout: 30_000 }).toBeGreaterThan(0);
    stop.abort();
    await expect(connecting).rejects.toMatchObject({
      kind: 'cancelled',
      message: 'Connecting was cancelled.',
    });
    await listen(pty.host);
  });

  it('gives up on a silent module and frees the port', async () => {
    const patience = { ...PATIENCE, greetingMs: 300 };
    await expect(connect(gp1212a02a, { kind: 'serial', path: pty.host }, { patience })).rejects.toMatchObject(
      {
        message: expect.stringContaining('No GP1212A02A answered'),
        remedy: expect.stringContaining('9600 baud and no parity'),
      },
    );
    await listen(pty.host);
  });

  it('gives up when the far end stops reading', async () => {
    const channel = await Channel.open(
      gp1212a02a,
      (listener) => openSerialLink(pty.host, settings, listener, nativeDrivers),
      { patience: { ...PATIENCE, stallMs: 300 } },
    );
    await expect(channel.write(new Uint8Array(4_000_000))).rejects.toThrow('stopped taking data');
    await channel.close();
  });
});
