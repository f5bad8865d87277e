import { gp1212a02aBlankScreen, packColumns, type Command, type Picture } from '@vfd-studio/protocol';
import type { Cell } from '../workloads/cells.ts';
import type { Run } from './plain-runs.ts';

/** A driver that knows only addresses and bytes. It shares no code with the planners' choices. */
export interface PlainDriver {
  /** From any state to `blank`. */
  readonly setUp: readonly Command[];
  readonly blank: Uint8Array;
  /** A run cannot cross a multiple of this. */
  readonly longestRun: number;
  /** Whether a run's address is cheaper for starting near the end of the one before. */
  isNear?(start: number, after: number): boolean;
  run(memory: Uint8Array, run: Run, isNear: boolean): Command[];
  full(memory: Uint8Array): Command[];
}

/** Band after band of vertical bytes. */
function packBands({ width, dots }: Picture, topBit: 0 | 7): Uint8Array {
  const bytes = new Uint8Array(dots.length / 8);
  dots.forEach((dot, at) => {
    const y = Math.floor(at / width);
    const address = (y >> 3) * width + (at % width);
    if (dot) bytes[address] = (bytes[address] ?? 0) | (1 << ((y & 7) ^ topBit));
  });
  return bytes;
}

const bitmap = (memory: Uint8Array, { start, end }: Run): Command[] => [
  { name: 'writeBitmap', memory: 'window', address: start, direction: 'y', data: memory.slice(start, end) },
];

export const gp1212a02aDriver = {
  setUp: gp1212a02aBlankScreen().map(({ command }) => command),
  blank: new Uint8Array(2048),
  longestRun: 2048,
  pack: packColumns,
  run: bitmap,
  full: (memory: Uint8Array): Command[] => bitmap(memory, { start: 0, end: 2048 }),
};

export const tgp1118ba4Driver = {
  setUp: [{ name: 'reset' }],
  blank: new Uint8Array(1024),
  longestRun: 1024,
  pack: (picture: Picture): Uint8Array => packBands(picture, 0),
  isNear: (start: number, after: number): boolean => start >> 7 === after >> 7,
  run: (memory: Uint8Array, { start, end }: Run, isNear: boolean): Command[] => [
    ...(isNear ? [] : [{ name: 'setRow', row: start >> 7 }]),
    { name: 'setColumn', column: start & 127 },
    ...Array.from(memory.subarray(start, end), (data) => ({ name: 'writeByte', data })),
  ],
  full: (data: Uint8Array): Command[] => [{ name: 'writePage', data }],
};

function band(memory: Uint8Array, { start, end }: Run): Command[] {
  const [x1, x2, y1] = [start % 140, (end - 1) % 140, 8 * Math.floor(start / 140)];
  return [{ name: 'writeImage', x1, y1, x2, y2: y1 + 7, order: 'V', data: memory.slice(start, end) }];
}

export const gu140x16gDriver = {
  setUp: [
    { name: 'selectInterface', width: 8, ignored: 0 },
    { name: 'setLuminance', percent: 100 },
    { name: 'clearDisplay' },
    { name: 'controlDisplay', on: true, underline: false, cursor: false },
  ] as Command[],
  blank: new Uint8Array(280),
  longestRun: 140,
  pack: (picture: Picture): Uint8Array => packBands(picture, 7),
  run: band,
  full: (memory: Uint8Array): Command[] =>
    [0, 140].flatMap((start) => band(memory, { start, end: start + 140 })),
};

/** The VFM204's DD RAM as 80 bytes in the order of their addresses, then its CG RAM. */
const CG_START = 80;
const ROW_STARTS = [0, 40, 20, 60];
/** No row of a user character has this value. */
const UNDEFINED_ROW = 0xff;

const characters = (memory: Uint8Array, { start, end }: Run): Command[] => [
  start < CG_START
    ? { name: 'setDdRamAddress', address: start < 40 ? start : start + 24 }
    : { name: 'setCgRamAddress', address: start - CG_START },
  ...Array.from(memory.subarray(start, end), (data) => ({ name: 'writeData', data })),
];

export const vfm204Driver = {
  setUp: [
    { name: 'setFunction', busWidth: 8, lines: 2, percent: 100 },
    { name: 'setFunction', busWidth: 8, lines: 2, percent: 100 },
    { name: 'clearDisplay' },
    { name: 'setEntryMode', direction: 'increment', shift: false },
    { name: 'controlDisplay', display: true, cursor: false, blink: false },
  ] as Command[],
  blank: new Uint8Array(CG_START + 64).fill(0x20).fill(UNDEFINED_ROW, CG_START),
  longestRun: CG_START,
  run: characters,
  full(memory: Uint8Array): Command[] {
    const end = memory.findLastIndex((byte, at) => at < CG_START || byte !== UNDEFINED_ROW) + 1;
    const shapes = end > CG_START ? characters(memory, { start: CG_START, end }) : [];
    return [...characters(memory, { start: 0, end: CG_START }), ...shapes];
  },
};

/** Where eight user characters do for the whole workload they keep their codes. Otherwise each frame numbers its own. */
export function packCells(frames: readonly Cell[][]): Uint8Array[] {
  const shapesIn = (cells: Cell[]): string[] => [
    ...new Set(cells.filter((cell) => typeof cell === 'string')),
  ];
  const all = shapesIn(frames.flat());
  const memory = vfm204Driver.blank.slice();
  return frames.map((cells) => {
    const shapes = all.length <= 8 ? all : shapesIn(cells);
    shapes.forEach((shape, slot) => memory.set(shape.split(',').map(Number), CG_START + 8 * slot));
    cells.forEach((cell, at) => {
      const address = (ROW_STARTS[Math.floor(at / 20)] ?? 0) + (at % 20);
      memory[address] = typeof cell === 'number' ? cell : shapes.indexOf(cell);
    });
    return memory.slice();
  });
}
