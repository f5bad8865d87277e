import { packColumns } from '../../columns.ts';
import { VfdError } from '../../errors.ts';
import type { FramePlanner, Step } from '../../module.ts';
import type { Gu140x16gCommand } from './commands.ts';
import { HEIGHT, spec, WIDTH } from './spec.ts';

/** What an image costs before its data. A shorter unchanged stretch is cheaper to send again. */
const HEADER_BYTES = 7;
const BANDS = HEIGHT / 8;

/** From any state to a dark screen at full brightness with no cursor. A parallel wire states its own width. */
const BLANK_SCREEN: readonly Gu140x16gCommand[] = [
  { name: 'selectInterface', width: 8, ignored: 0 },
  { name: 'setLuminance', percent: 100 },
  { name: 'clearDisplay' },
  { name: 'controlDisplay', on: true, underline: false, cursor: false },
];

/** The changes in one band of eight rows, as `V` images. */
function bandImages(shown: Uint8Array, wanted: Uint8Array, band: number): Gu140x16gCommand[] {
  const bytes = wanted.filter((_, at) => at % BANDS === band);
  const runs: { x1: number; x2: number }[] = [];
  bytes.forEach((byte, x) => {
    if (byte === shown[x * BANDS + band]) return;
    const last = runs.at(-1);
    if (last && x - last.x2 - 1 <= HEADER_BYTES) last.x2 = x;
    else runs.push({ x1: x, x2: x });
  });
  const [y1, y2] = [band * 8, band * 8 + 7];
  return runs.map(({ x1, x2 }) => ({
    name: 'writeImage',
    x1,
    y1,
    x2,
    y2,
    order: 'V',
    data: bytes.slice(x1, x2 + 1),
  }));
}

export function createPlanner(): FramePlanner<Gu140x16gCommand> {
  let shown: Uint8Array | undefined;
  return {
    next(frame): Step<Gu140x16gCommand>[] {
      if (frame.width !== WIDTH || frame.height !== HEIGHT) {
        const message = `The picture is ${frame.width}x${frame.height} dots, but the ${spec.model} has ${WIDTH}x${HEIGHT}.`;
        throw new VfdError('input', message, 'Fit the picture to the display first.');
      }
      const wanted = packColumns(frame);
      const commands = shown ? [] : [...BLANK_SCREEN];
      for (let band = 0; band < BANDS; band++) {
        commands.push(...bandImages(shown ?? new Uint8Array(wanted.length), wanted, band));
      }
      shown = wanted;
      return commands.map((command) => ({ command }));
    },
  };
}
