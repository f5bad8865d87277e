import { hexNumber } from '../../bytes.ts';
import { msg, type Message } from '../../message.ts';
import { CELLS, DATA_MEMORY_BYTES, HEIGHT, ROWS, WIDTH, WINDOW_BYTES, type FontId } from './spec.ts';

export type MemoryId = 'window' | 'data';

/** 4-1-5 and 4-1-6. */
export function addressProblem({
  memory,
  address,
}: {
  memory: MemoryId;
  address: number;
}): Message | undefined {
  if (memory === 'data' || address < WINDOW_BYTES) return undefined;
  return msg`address ${hexNumber(address, 4)} is past the display window, which ends at ${hexNumber(WINDOW_BYTES - 1)}`;
}

/** 4-1-5. */
export function bitmapProblem(write: {
  memory: MemoryId;
  address: number;
  direction: 'x' | 'y';
  data: Uint8Array;
}): Message | undefined {
  const size = write.memory === 'window' ? WINDOW_BYTES : DATA_MEMORY_BYTES;
  const most = write.direction === 'x' ? size / ROWS : size;
  if (write.data.length <= most) return addressProblem(write);
  return msg`data is ${write.data.length} bytes, but this memory takes at most ${most} in this direction`;
}

/** 4-2-1 and 4-4-2. */
export function linesProblem({ font, lines }: { font: FontId; lines: number }): Message | undefined {
  const most = Math.floor(HEIGHT / CELLS[font].height);
  return lines > most ? msg`lines is ${lines}, but the ${font} font allows at most ${most}` : undefined;
}

/** 4-2-1. The table's last address for a font is the last at which one character fits. */
export function textBoxProblem(box: {
  address: number;
  font: FontId;
  columns: number;
  lines: number;
}): Message | undefined {
  const { address, font, columns } = box;
  const { width, height } = CELLS[font];
  const last = (WIDTH - width) * ROWS + (HEIGHT - height) / 8;
  const most = Math.floor(WIDTH / width);
  if (address > last)
    return msg`address is ${hexNumber(address, 4)}, but the ${font} font allows at most ${hexNumber(last)}`;
  return columns > most
    ? msg`columns is ${columns}, but the ${font} font allows at most ${most}`
    : linesProblem(box);
}
