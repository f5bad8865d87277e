import type { CommandNamed, Tgp1118ba4Command } from './commands.ts';
import { shiftMs } from './execution-times.ts';
import { rowsIn } from './parameters.ts';
import { PAGE_BYTES, ROWS, spec, WIDTH } from './spec.ts';

type Pages = readonly Uint8Array[];
type Control = CommandNamed<'setControl'>;

/** The hidden buffer is two frames behind, so this serves scrolls of up to half as many dots a frame. */
const LONGEST_SHIFT = 8;
/** A wait is counted as the bytes that the link could have carried meanwhile, at ten bits each. */
const BYTES_PER_MS = (spec.links.serial?.defaultBaud ?? 0) / 10_000;

function costOf(commands: readonly Tgp1118ba4Command[]): number {
  return commands.reduce((sum, command) => {
    if (command.name === 'writePage') return sum + 1 + PAGE_BYTES;
    if (command.name !== 'writeWithShift') return sum + 2;
    return sum + 3 + command.data.length + shiftMs(command) * BYTES_PER_MS;
  }, 0);
}

const cheapest = (plans: readonly Tgp1118ba4Command[][]): Tgp1118ba4Command[] =>
  plans.reduce((best, plan) => (costOf(plan) < costOf(best) ? plan : best));

/** 5.6. */
function byteWrites(held: Uint8Array, wanted: Uint8Array): Tgp1118ba4Command[] {
  const commands: Tgp1118ba4Command[] = [];
  let [row, column] = [-1, -1];
  wanted.forEach((data, address) => {
    if (data === held[address]) return;
    if (column !== address % WIDTH) commands.push({ name: 'setColumn', column: (column = address % WIDTH) });
    if (row !== Math.floor(address / WIDTH))
      commands.push({ name: 'setRow', row: (row = Math.floor(address / WIDTH)) });
    commands.push({ name: 'writeByte', data });
    column++;
  });
  return commands;
}

function pageWrites(held: Pages, wanted: Pages, control: Control): Tgp1118ba4Command[] {
  return wanted.flatMap((data, page) => {
    const known = held[page];
    const whole: Tgp1118ba4Command[] = [{ name: 'writePage', data }];
    const writes = known ? cheapest([byteWrites(known, data), whole]) : whole;
    return writes.length > 0 ? [{ ...control, page }, ...writes] : [];
  });
}

/** The bytes of a row that are still wrong once it has moved `by` columns to the left. */
function wrongAfter(held: Pages, wanted: Pages, row: number, by: number): number {
  let wrong = 0;
  wanted.forEach((data, page) => {
    const known = held[page];
    for (let at = row * WIDTH; at < (row + 1) * WIDTH - by; at++) if (data[at] !== known?.[at + by]) wrong++;
  });
  return wrong;
}

/** 5.8. Shifts the rows that gain by it to the left, and mends what is left. */
function shiftedWrites(
  held: Pages,
  wanted: Pages,
  control: Control,
  by: number,
  wrong: readonly number[],
): Tgp1118ba4Command[][] {
  const rowCost = by * shiftMs({ rows: 1, data: new Uint8Array(wanted.length) }) * BYTES_PER_MS;
  const gains = (count: number, row: number): boolean =>
    2 * count > rowCost && 2 * (count - wrongAfter(held, wanted, row, by)) > rowCost;
  const rows = wrong.reduce((mask, count, row) => mask | (Number(gains(count, row)) << row), 0);
  if (rows === 0) return [];
  const ends = rowsIn(rows).map((row) => (row + 1) * WIDTH);
  const shifts = Array.from({ length: by }, (_, step): Tgp1118ba4Command => {
    const column = wanted.flatMap((data) => ends.map((end) => data[end - by + step] ?? 0));
    return { name: 'writeWithShift', direction: 'left', rows, data: Uint8Array.from(column) };
  });
  const moved = held.map((known, page) => {
    const data = known.slice();
    for (const end of ends) {
      data.copyWithin(end - WIDTH, end - WIDTH + by, end);
      data.set(wanted[page]?.subarray(end - by, end) ?? [], end - by);
    }
    return data;
  });
  return [[control, ...shifts, ...pageWrites(moved, wanted, control)]];
}

/** The quickest of whole pages, single bytes and the hardware shift. `held` is empty where the buffer is unknown. */
export function bufferChanges(held: Pages, wanted: Pages, control: Control): Tgp1118ba4Command[] {
  const plain = pageWrites(held, wanted, control);
  if (held.length === 0) return plain;
  const wrong = Array.from({ length: ROWS }, (_, row) => wrongAfter(held, wanted, row, 0));
  const shifted = Array.from({ length: LONGEST_SHIFT }, (_, at) =>
    shiftedWrites(held, wanted, control, at + 1, wrong),
  );
  return cheapest([plain, ...shifted.flat()]);
}
