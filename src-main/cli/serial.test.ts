import { describe, expect, it, onTestFinished } from 'vitest';
import { isPatternLit, scratchFolder, screenPgm } from '../../test-support/cli-files.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { startVfd, startVirtual } from '../../test-support/vfd.ts';
import { nativeDrivers } from '../devices/drivers.ts';
import { openSerialLink } from '../devices/serial-link.ts';

async function cable() {
  const pty = await openPtyPair();
  onTestFinished(() => pty.close());
  const files = scratchFolder();
  files.write('in.pgm', screenPgm(isPatternLit));
  return { pty, ...files };
}

async function display(port: string, picture: string) {
  const virtual = await startVirtual('gp1212a02a', port, picture);
  onTestFinished(async () => void (await virtual.stop()));
  return virtual;
}

async function openEnd(path: string, received: (bytes: Uint8Array) => void = () => undefined) {
  const settings = { baud: 9600, parity: 'none', rtsCts: true } as const;
  const link = await openSerialLink(path, settings, { received, lost: () => undefined }, nativeDrivers);
  onTestFinished(() => link.close());
  return link;
}

describe.skipIf(!hasPty)('over a pseudo-terminal pair', () => {
  it('show replaces what vfd virtual shows, and its picture is current when show ends', async () => {
    const { pty, vfd, path, read } = await cable();
    const virtual = await display(pty.module, path('glass.pgm'));
    const dark = screenPgm(() => false);
    expect(read('glass.pgm').equals(dark)).toBe(true);
    expect((await vfd('show -m gp1212a02a --text Hello --port', pty.host)).code).toBe(0);
    expect(read('glass.pgm').equals(dark)).toBe(false);
    const shown = await vfd('show -m gp1212a02a in.pgm --json --port', pty.host);
    expect(JSON.parse(shown.stdout).confirmed).toBe('answered');
    expect(read('glass.pgm').equals(read('in.pgm'))).toBe(true);
    expect(await virtual.stop()).toMatchObject({ code: 0, stderr: '' });
  });

  it('vfd virtual runs in real time', async () => {
    const { pty, path, read } = await cable();
    await display(pty.module, path('glass.pgm'));
    // Power on; a macro that waits 0.3 s and lights the first dot; start it.
    const macro = '1b6a7703' + '1b4a30000030010080';
    await (await openEnd(pty.host)).write(Buffer.from(`1b4a42311b6a6d300d00${macro}1b6a6431`, 'hex'));
    const lit = screenPgm((x, y) => x + y === 0);
    await expect.poll(() => read('glass.pgm').equals(lit), { timeout: 20_000 }).toBe(true);
  });

  it('vfd virtual fails when its port goes', async () => {
    const { pty, path } = await cable();
    const virtual = await display(pty.module, path('glass.pgm'));
    await pty.close();
    expect(await virtual.result).toMatchObject({ code: 1, stderr: expect.stringContaining('was lost') });
  });

  it('show fails when nothing answers', async () => {
    const { pty, vfd } = await cable();
    const result = await vfd('show -m gp1212a02a in.pgm --port', pty.host);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/answered[^]*jumpers/) });
  });

  it('Ctrl-C cancels show', async () => {
    const { pty, path } = await cable();
    const answer = () => far.write(Buffer.from('\x0200.10\x03'));
    let heard = '';
    let stopping = false;
    // The module answers the greeting at once, and the closing request only after Ctrl-C was noticed.
    const far = await openEnd(pty.module, (bytes) => {
      heard += Buffer.from(bytes).toString('latin1');
      if (heard.length < 100 && heard.endsWith('\x1bjID')) void answer();
      if (heard.length < 100 || stopping) return;
      stopping = true;
      void show.stop();
    });
    const show = startVfd(['show', '-m', 'gp1212a02a', path('in.pgm'), '--port', pty.host]);
    await show.printed(/Stopping after the command under way/);
    await expect.poll(() => heard.length, { timeout: 20_000 }).toBeGreaterThan(2048);
    await answer();
    // A pseudo-terminal is so quick that the picture may be out before the signal arrives.
    expect([0, 130]).toContain((await show.result).code);
  });
});
