import { describe, expect, it, onTestFinished } from 'vitest';
import { isPatternLit, scratchFolder } from '../../test-support/cli-files.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { startVfd } from '../../test-support/vfd.ts';

function pgm(width, height, dot) {
  const dots = Uint8Array.from({ length: width * height }, (_, at) =>
    dot(at % width, Math.floor(at / width)),
  );
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), dots]);
}

const PICTURES = {
  tgp1118ba4: pgm(128, 64, (x, y) => [0, 64, 128, 191, 255][(x * x + 3 * y + x * y) % 5]),
  gu140x16g: pgm(140, 16, (x, y) => (isPatternLit(x, y) ? 255 : 0)),
  // Six user characters and a row of full cells.
  vfm204: pgm(100, 32, (x, y) => ((x < 15 && y < 16 && isPatternLit(x, y)) || y >= 24 ? 255 : 0)),
};
const BRIDGES = ['los-panel', 'vdr-lcd', 'lcdserializer', 'picanlcd'];

describe.skipIf(!hasPty)('show reaches vfd virtual dot for dot', () => {
  it.each([
    '-m tgp1118ba4',
    '-m gu140x16g',
    '-m gu140x16g --bridge picanlcd',
    ...BRIDGES.map((bridge) => `-m vfm204 --bridge ${bridge}`),
  ])('%s', async (link) => {
    const pty = await openPtyPair();
    onTestFinished(() => pty.close());
    const { vfd, path, read, write } = scratchFolder();
    const picture = PICTURES[link.split(' ')[1]];
    write('in.pgm', picture);
    const virtual = startVfd(['virtual', ...link.split(' '), '--port', pty.module, '-o', path('glass.pgm')]);
    onTestFinished(async () => void (await virtual.stop()));
    await virtual.printed(/listening/);
    expect(await vfd(`show ${link} in.pgm --port`, pty.host)).toMatchObject({ code: 0 });
    await expect.poll(() => read('glass.pgm').equals(picture), { timeout: 20_000 }).toBe(true);
  });
});

describe('streams through a bridge', () => {
  it('are los-panel bytes unless another is named', async () => {
    const { vfd, write } = scratchFolder();
    // Function set, display on, clear, "Hi".
    write('los.hex', 'FE 28 FE 0C FE 01 48 69');
    write('pic.hex', '11 38 11 0C 11 01 48 69');
    expect((await vfd('render -m vfm204 los.hex --text')).stdout).toMatch(/^Hi/);
    expect((await vfd('render -m vfm204 pic.hex --text --bridge picanlcd')).stdout).toMatch(/^Hi/);
    const decoded = JSON.parse((await vfd('decode -m vfm204 pic.hex --json --bridge picanlcd')).stdout);
    expect(decoded.map(({ offset }) => offset)).toEqual([0, 2, 4, 6, 7]);
  });

  it("start with a function set of the bridge's bus width", async () => {
    const { vfd, read } = scratchFolder();
    await vfd('show -m vfm204 --text Hi -o los.bin');
    await vfd('show -m vfm204 --text Hi -o pic.bin --bridge picanlcd');
    expect([...read('los.bin').subarray(0, 2)]).toEqual([0xfe, 0x28]);
    expect([...read('pic.bin').subarray(0, 2)]).toEqual([0x11, 0x38]);
  });
});

it('a target that the module lacks is refused with those that it has', async () => {
  const result = await scratchFolder().vfd('show -m vfm204 --text Hi --usb');
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/USB[^]*los-panel.*firmata-sync, --virtual/),
  });
});
