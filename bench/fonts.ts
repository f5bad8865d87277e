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
const CELLS = `
font = ImageFont.truetype(sys.argv[1], ${SIZE})
def draw(character):
    cell = Image.new('1', (${SIZE}, ${SIZE}))
    ImageDraw.Draw(cell).text((0, ${SIZE - 2}), character, font=font, fill=1, anchor='ls')
    return cell.tobytes()`;

/** Most of that time is PIL's text layout. This is as near to FreeType alone as PIL gets. */
const BITMAPS = `
font = ImageFont.truetype(sys.argv[1], ${SIZE}, layout_engine=ImageFont.Layout.BASIC)
draw = lambda character: font.getmask(character, '1')`;

function pilCost(python: string, drawing: string): Cost {
  const script = `
import resource, sys
from PIL import Image, ImageDraw, ImageFont
${drawing}
glyphs = [draw(chr(code)) for code in range(${FIRST}, ${FIRST + COUNT})]
used = resource.getrusage(resource.RUSAGE_SELF)
print((used.ru_utime + used.ru_stime) * 1000, used.ru_maxrss / (2**20 if sys.platform == 'darwin' else 2**10))`;
  const { stdout, stderr, status } = spawnSync(python, ['-c', script, font], { encoding: 'utf8' });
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
  const runs = Array.from({ length: RUNS }, () => [
    processCost(command),
    ...(python ? [pilCost(python, CELLS), pilCost(python, BITMAPS)] : []),
  ]);
  const own = least(runs.flatMap((run) => run[0] ?? []));
  const names = [
    'vfd font',
    ...(python ? ['FreeType through PIL, into cells', 'Bare bitmaps, with no layout'] : []),
  ];
  printTable(
    [
      `${COUNT} kanji of ${SIZE} × ${SIZE} dots`,
      'CPU ms',
      'vfd, times this',
      'Peak MB',
      'vfd, times this',
      `CPU at most ${TARGET}`,
    ],
    names.map((name, at) => {
      const { ms, megabytes } = least(runs.flatMap((run) => run[at] ?? []));
      const memory = [megabytes.toFixed(0), (own.megabytes / megabytes).toFixed(1)];
      return [
        name,
        ms.toFixed(0),
        (own.ms / ms).toFixed(2),
        ...memory,
        at === 1 ? verdict(own.ms / ms <= TARGET) : '',
      ];
    }),
  );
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
