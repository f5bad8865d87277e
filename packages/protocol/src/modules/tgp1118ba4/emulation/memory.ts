import type { CommandNamed, WriteMode } from '../commands.ts';
import { rowsIn } from '../parameters.ts';
import { WIDTH } from '../spec.ts';
import { hostBuffer, moveAddress, pagesInUse, setWritten, writtenIn, type State } from './state.ts';

/** 5.9. */
export const COMBINE: Record<WriteMode, (data: number, old: number) => number> = {
  overwrite: (data) => data,
  and: (data, old) => data & old,
  or: (data, old) => data | old,
  xor: (data, old) => data ^ old,
  not: (data) => ~data,
  nand: (data, old) => ~(data & old),
  nor: (data, old) => ~(data | old),
  xnor: (data, old) => ~(data ^ old),
};

function store(state: State, pageIndex: number, address: number, data: number): void {
  const page = hostBuffer(state).pages[pageIndex];
  if (page) page[address] = COMBINE[state.writeMode](data, page[address] ?? 0);
}

/** 5.6. */
export function writeByte(state: State, data: number): void {
  store(state, state.control.page, state.address, data);
  state.address = moveAddress(state.address, state.control.decrement ? -1 : 1);
}

/** 5.7. */
export function writePage(state: State, data: Uint8Array): void {
  if (state.writeMode === 'overwrite') hostBuffer(state).pages[state.control.page]?.set(data);
  else data.forEach((byte, address) => store(state, state.control.page, address, byte));
  state.address = 0;
  if (state.control.page === 0 && state.writeMode === 'overwrite') hostBuffer(state).characters = [];
}

/** 5.8. */
export function writeWithShift(
  state: State,
  { direction, rows, data }: CommandNamed<'writeWithShift'>,
): void {
  const buffer = hostBuffer(state);
  const shifted = rowsIn(rows);
  let next = 0;
  for (const page of pagesInUse(state, buffer)) {
    for (const row of shifted) {
      const line = page.subarray(row * WIDTH, (row + 1) * WIDTH);
      if (direction === 'left') line.copyWithin(0, 1);
      else line.copyWithin(1, 0);
      line[direction === 'left' ? WIDTH - 1 : 0] = data[next++] ?? 0;
    }
  }
  const step = direction === 'left' ? -1 : 1;
  const rowOf = (address: number): number => Math.floor(address / WIDTH);
  const moved = (address: number): number => (shifted.includes(rowOf(address)) ? address + step : address);
  const characters = writtenIn(buffer)
    .filter(({ bytes }) => bytes.every((placed) => rowOf(moved(placed >> 8)) === rowOf(placed >> 8)))
    .map((written) => ({
      ...written,
      address: moved(written.address),
      bytes: written.bytes.map((placed) => (moved(placed >> 8) << 8) | (placed & 0xff)),
    }));
  setWritten(buffer, characters);
}

/** 5.11. */
export function invertScreen(state: State): void {
  const buffer = hostBuffer(state);
  for (const page of pagesInUse(state, buffer)) page.set(page.map((byte) => ~byte));
  const inverted = writtenIn(buffer).map((written) => ({
    ...written,
    bytes: written.bytes.map((placed) => placed ^ 0xff),
  }));
  setWritten(buffer, inverted);
}
