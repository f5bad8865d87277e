import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { processCost } from './support/process-cost.ts';
import { printTable, verdict } from './support/report.ts';

type Cost = ReturnType<typeof processCost>;

const TARGET = 1.25;
const RUNS = 3;
const [FIRST, COUNT, SIZE] = [0x4e00, 7000, 16];
const font = process.argv[2] ?? '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';

/** What a script would do: draw each character into a cell of one bit a dot, and keep its bytes. */
const PIL_SCRIPT = `
import resource, sys
from PIL import Image, ImageDraw, ImageFont
font = ImageFont.truetype(sys.argv[1], ${SIZE})
cells = []
for code in range(${FIRST}, ${FIRST + COUNT}):
    cell = Image.new('1', (${SIZE}, ${SIZE}))
    ImageDraw.Draw(cell).text((0, ${SIZE - 2}), chr(code), font=font, fill=1, anchor='ls')
    cells.append(cell.tobytes())
used = resource.getrusage(resource.RUSAGE_SELF)
print((used.ru_utime + used.ru_stime) * 1000, used.ru_maxrss / (2**20 if sys.platform == 'darwin' else 2**10))
`;

function pilCost(python: string): Cost {
  const { stdout, stderr, status } = spawnSync(python, ['-c', PIL_SCRIPT, font], { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  const [ms = NaN, megabytes = NaN] = stdout.split(' ').map(Number);
  return { ms, megabytes };
}

const least = (costs: readonly Cost[]): Cost => ({
  ms: Math.min(...costs.map(({ ms }) => ms)),
  megabytes: Math.min(...costs.map(({ megabytes }) => megabytes)),
});

/** The CPU time and peak memory of whole processes, taken in turns. It runs the built command line. */
function benchFonts(folder: string): void {
  const python = ['/usr/bin/python3', 'python3'].find(
    (one) => spawnSync(one, ['-c', 'import resource, PIL.ImageFont']).status === 0,
  );
  const range = `${FIRST.toString(16)}-${(FIRST + COUNT - 1).toString(16)}`;
  const command = [
    'bin/vfd.js',
    'font',
    font,
    '--range',
    range,
    '--size',
    `${SIZE}x${SIZE}`,
    '-o',
    join(folder, 'out.bdf'),
  ];
  const runs = Array.from({ length: RUNS }, () => ({
    own: processCost(command),
    pil: python ? [pilCost(python)] : [],
  }));
  const [own, pil] = [least(runs.map((run) => run.own)), least(runs.flatMap((run) => run.pil))];
  const rows = [['vfd font', own.ms.toFixed(0), own.megabytes.toFixed(0)]];
  if (python)
    rows.push(
      ['FreeType through PIL', pil.ms.toFixed(0), pil.megabytes.toFixed(0)],
      ['vfd font, in times that', (own.ms / pil.ms).toFixed(2), (own.megabytes / pil.megabytes).toFixed(1)],
      [`At most ${TARGET}`, verdict(own.ms / pil.ms <= TARGET), ''],
    );
  printTable([`${COUNT} kanji of ${SIZE} × ${SIZE} dots`, 'CPU ms', 'Peak MB'], rows);
  if (!python) console.log('No ratios: there is no Python with PIL. Install python3-pil.');
}

if (existsSync(font)) {
  const folder = mkdtempSync(join(tmpdir(), 'vfd-bench-'));
  try {
    benchFonts(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
} else console.log(`Not measured: ${font} is absent. Install fonts-noto-cjk, or name a font after "fonts".`);
