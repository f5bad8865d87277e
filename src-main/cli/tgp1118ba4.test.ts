import { writeFile } from 'node:fs/promises';
import { projectFromText } from '@vfd-studio/design/edit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { startVirtual } from '../../test-support/vfd.ts';

const greys = Buffer.concat([
  Buffer.from('P5\n128 64\n255\n'),
  Uint8Array.from({ length: 128 * 64 }, (_, at) => [0, 64, 128, 191, 255][(at * at + (at >> 7)) % 5]),
]);

it('show, decode and render carry five levels through a file', async () => {
  const { vfd, read, write } = scratchFolder();
  write('in.pgm', greys);
  expect((await vfd('show -m tgp1118ba4 in.pgm -o out.bin')).code).toBe(0);
  const listing = JSON.parse((await vfd('decode -m tgp1118ba4 out.bin --json')).stdout);
  expect(listing.filter(({ name }) => name === 'writePage')).toHaveLength(4);
  expect(await vfd('render -m tgp1118ba4 out.bin -o out.pgm')).toMatchObject({ code: 0, stderr: '' });
  expect(read('out.pgm').equals(greys)).toBe(true);
});

it('flash sends ROM text, and render finds nothing early in a file', async () => {
  const { vfd, write } = scratchFolder();
  write('sign.vfdproj', JSON.stringify(projectFromText('tgp1118ba4', 'Grüße\nOpen')));
  expect((await vfd('flash sign.vfdproj -o out.bin')).code).toBe(0);
  const { stdout } = await vfd('render -m tgp1118ba4 out.bin --json');
  expect(JSON.parse(stdout)).toMatchObject({ text: ['Grüße', 'Open'], warnings: [] });
});

describe.skipIf(!hasPty)('vfd virtual -m tgp1118ba4', () => {
  // A starved relay between the terminals can close up a pause. A host that keeps none fails every try.
  it(
    'is resynced and kept in time by show, and reports a host that does not wait',
    { retry: 2 },
    async () => {
      const pty = await openPtyPair();
      onTestFinished(() => pty.close());
      const { vfd, path, read, write } = scratchFolder();
      write('in.pgm', greys);
      const virtual = await startVirtual('tgp1118ba4', pty.module, path('glass.pgm'));
      onTestFinished(async () => void (await virtual.stop()));
      let complaints = '';
      virtual.child.stderr.on('data', (text) => (complaints += text));

      // A host that dies after a luminance and the start of a page.
      await writeFile(pty.host, Uint8Array.of(0x01, 0x3f, 0x06, 0xff));
      expect((await vfd('show -m tgp1118ba4 --text Hello --port', pty.host)).code).toBe(0);
      expect((await vfd('show -m tgp1118ba4 in.pgm --port', pty.host)).code).toBe(0);
      await expect.poll(() => read('glass.pgm').equals(greys), { timeout: 20_000 }).toBe(true);
      expect(complaints).toBe('');

      await writeFile(pty.host, new Uint8Array(200).fill(0x0a));
      await virtual.printed(/too early: an invert/);
    },
  );
});
