import { command, type CommandOf } from '../../commands/declaration.ts';
import { opcodeBits, payload, u8 } from '../../commands/fields.ts';
import { msg } from '../../message.ts';
import { EXECUTION_MS, RESET_MS, shiftMs } from './execution-times.ts';
import {
  characterCode,
  choiceBits,
  flagBit,
  numberBits,
  rowMask,
  rowsIn,
  shiftDirection,
} from './parameters.ts';
import { CHARACTER_SIZES, PAGE_BYTES, PAGES, ROWS } from './spec.ts';

export const WRITE_MODES = ['overwrite', 'and', 'or', 'xor', 'not', 'nand', 'nor', 'xnor'] as const;
export type WriteMode = (typeof WRITE_MODES)[number];

/** An invert or a character does not tell the module's mode, so a sender keeps the longest time. */
const slowest = EXECUTION_MS.grayscale;

export const declarations = {
  reset: command(
    '5.1',
    'Reset',
    [0x00],
    {},
    {
      busyMs: () => RESET_MS,
      remember: (_, state) => void (state.pages = 1),
    },
  ),
  setLuminance: command('5.2', 'Set luminance', [0x01], { level: numberBits(5, 0) }),
  setColumn: command('5.3', 'Set Y address register', [0x02], { column: numberBits(6, 0) }),
  setRow: command('5.4', 'Set X address register', [0x03], { row: numberBits(2, 0) }),
  /** The bits H, D, P1 and P0, G and I/D of 4.5. */
  setControl: command(
    '5.5',
    'Set display control bits',
    [0x04],
    {
      hostBuffer: numberBits(0, 0),
      shownBuffer: numberBits(1, 1),
      page: numberBits(3, 2),
      grayscale: flagBit(4),
      decrement: flagBit(5),
    },
    { remember: ({ grayscale }, state) => void (state.pages = grayscale ? PAGES : 1) },
  ),
  writeByte: command('5.6', 'Write data byte', [0x05], { data: u8() }),
  writePage: command('5.7', 'Write data page', [0x06], {
    data: payload(PAGE_BYTES, PAGE_BYTES, () => PAGE_BYTES),
  }),
  writeWithShift: command(
    '5.8',
    'Write data with shift',
    [0x07],
    {
      direction: shiftDirection,
      rows: rowMask,
      data: payload(0, ROWS * PAGES, ({ rows }, { pages = 1 }) => rowsIn(Number(rows)).length * pages),
    },
    {
      busyMs: shiftMs,
      check({ rows, data }) {
        const count = rowsIn(rows).length;
        if (data.length === count || data.length === count * PAGES) return undefined;
        return msg`these rows take ${count} bytes in monochrome or ${count * PAGES} in grayscale, not ${data.length}`;
      },
    },
  ),
  setWriteMode: command('5.9', 'Data write mode', [0x08], { mode: choiceBits(2, 0, WRITE_MODES) }),
  /** `luminance` is in per cent. */
  setCharacterMode: command('5.10', 'Character write mode', [0x09], {
    size: choiceBits(0, 0, CHARACTER_SIZES),
    luminance: choiceBits(2, 1, [25, 50, 75, 100]),
    kerning: flagBit(3, false),
  }),
  invertScreen: command('5.11', 'Invert screen', [0x0a], {}, { busyMs: () => slowest.invert }),
  reserved: command('5.12', 'Reserved', [0x00], { code: opcodeBits({ index: 0 }, u8(0x0b, 0x0f)) }),
  character: command(
    '6.0',
    'Character',
    [],
    { code: characterCode },
    { applies: (byte) => byte >= 0x10, busyMs: () => slowest['10x14'] },
  ),
};

export type Tgp1118ba4Command = CommandOf<typeof declarations>;
export type CommandNamed<Name extends Tgp1118ba4Command['name']> = Extract<Tgp1118ba4Command, { name: Name }>;
