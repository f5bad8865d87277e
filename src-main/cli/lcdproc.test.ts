import { readFileSync } from 'node:fs';
import { standInFont } from '@vfd-studio/protocol';
import { expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';
import { hasLcdd, startLcdd } from '../../test-support/lcdd.ts';
import { openPtyPair } from '../../test-support/pty.ts';
import { hasShared, needsShared, sharedPath } from '../../test-support/shared.ts';
import { runVfd, startVfd } from '../../test-support/vfd.ts';

it.skipIf(!hasShared).each(['los-panel', 'lcdserializer', 'picanlcd'])(
  needsShared("renders LCDproc's capture for %s to its text"),
  async (bridge) => {
    const capture = sharedPath('captures', `lcdproc-${bridge}.bin`);
    const result = await runVfd(['render', '-m', 'vfm204', '--bridge', bridge, '--text', capture]);
    const text = readFileSync(sharedPath('captures', 'lcdproc.txt'), 'utf8');
    expect(result).toEqual({ code: 0, stdout: text, stderr: '' });
  },
);

const LINES = ['Pump 7          idle', 'Level       3.25 bar', 'Valve           shut'];
/** Two full cells and three columns of a third, which takes a user character. */
const BAR_DOTS = 13;

/** The three lines and the bar, drawn as text so that a failure can be read. */
function expectedRows() {
  return Array.from({ length: 32 }, (_, y) =>
    Array.from({ length: 100 }, (_, x) => {
      const character = LINES[y >> 3]?.[Math.floor(x / 5)];
      const isLit = character
        ? standInFont('5x8').glyph(character).dots[(y % 8) * 5 + (x % 5)]
        : x < BAR_DOTS;
      return isLit ? '#' : '.';
    }).join(''),
  );
}

const rowsOf = (pgm) =>
  Array.from(pgm.subarray(-100 * 32), (dot) => (dot ? '#' : '.'))
    .join('')
    .match(/.{100}/g);

it.skipIf(!hasLcdd).each([
  ['los-panel', []],
  ['lcdserializer', ['--bridge', 'lcdserializer']],
])(
  `LCDd drives vfd virtual through %s${hasLcdd ? '' : ' (skipped: LCDd is not installed)'}`,
  async (bridge, options) => {
    const { path, read } = scratchFolder();
    const pty = await openPtyPair();
    onTestFinished(() => pty.close());
    const virtual = startVfd([
      'virtual',
      '-m',
      'vfm204',
      '--port',
      pty.module,
      '-o',
      path('glass.pgm'),
      ...options,
    ]);
    onTestFinished(async () => void (await virtual.stop()));
    await virtual.printed(/listening/);
    const lcdd = await startLcdd(bridge, pty.host, path('LCDd.conf'));
    onTestFinished(() => lcdd.stop());

    lcdd.send('hello');
    lcdd.send('screen_add plant');
    LINES.forEach((line, row) => {
      lcdd.send(`widget_add plant line${row} string`);
      lcdd.send(`widget_set plant line${row} 1 ${row + 1} "${line}"`);
    });
    lcdd.send('widget_add plant bar hbar');
    lcdd.send(`widget_set plant bar 1 4 ${BAR_DOTS}`);

    await expect.poll(() => rowsOf(read('glass.pgm')), { timeout: 20_000 }).toEqual(expectedRows());
    expect(await virtual.stop()).toMatchObject({ code: 0, stderr: '' });
  },
  60_000,
);
