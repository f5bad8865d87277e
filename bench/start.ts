import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { processCost } from './support/process-cost.ts';
import { printTable } from './support/report.ts';

const RUNS = 5;

/** The CPU time of whole processes, taken in turns. It runs the built command line. */
async function benchStart(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'vfd-bench-'));
  try {
    const png = join(folder, 'picture.png');
    await sharp({ create: { width: 256, height: 64, channels: 3, background: 'white' } }).toFile(png);
    const commands = [
      ['-e', '0'],
      ['-e', 'import("sharp").then((m) => m.default(process.argv[1]).raw().toBuffer())', png],
      ['bin/vfd.js', 'show', png, '-m', 'gp1212a02a', '-o', join(folder, 'out.bin')],
    ];
    const runs = Array.from({ length: RUNS }, () => commands.map((args) => processCost(args).ms));
    const [bare = 0, decoding = 0, show = 0] = commands.map((_, at) =>
      Math.min(...runs.map((run) => run[at] ?? 0)),
    );
    printTable(
      ['Process', 'CPU ms', 'vfd show, in times this'],
      Object.entries({
        'Bare node': bare,
        'Node that decodes the PNG': decoding,
        'Three bare starts, and the decoder once': 3 * bare + (decoding - bare),
        'vfd show': show,
      }).map(([name, ms]) => [name, ms.toFixed(0), (show / ms).toFixed(2)]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await benchStart();
