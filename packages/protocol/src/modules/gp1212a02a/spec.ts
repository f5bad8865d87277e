import { grid } from '../../layout-spec.ts';
import type { CodeRange, ModuleSpec, RomFontSpec, UserCharacterSize } from '../../spec.ts';
import { assumptions } from './assumptions.ts';
import { hookups } from './hookups.ts';

export const WIDTH = 256;
export const HEIGHT = 64;
/** Bytes in a column of the display window or the data memory: address = x * ROWS + y / 8. */
export const ROWS = 8;
export const WINDOW_BYTES = WIDTH * ROWS;
/** 3-2-1. Ten screens side by side. */
export const DATA_MEMORY_BYTES = 10 * WINDOW_BYTES;
export const SECTOR_BYTES = 0x10000;

/** 4-1-2, in per cent. */
export const BRIGHTNESS = [0, 32, 45, 54, 79, 100] as const;

export const FONT_IDS = ['6x8', '8x16', '12x24', '16x32'] as const;
export type FontId = (typeof FONT_IDS)[number];

/** The half-width cell of each font, in dots. */
export const CELLS: Record<FontId, { readonly width: number; readonly height: number }> = {
  '6x8': { width: 6, height: 8 },
  '8x16': { width: 8, height: 16 },
  '12x24': { width: 12, height: 24 },
  '16x32': { width: 16, height: 32 },
};

/** 4-5-4. The bytes of one glyph in each size. The last three sizes are for two-byte codes. */
export const USER_GLYPH_BYTES = {
  '6x8': 6,
  '8x16': 16,
  '12x24': 36,
  '16x32': 64,
  '16x16': 32,
  '24x24': 72,
  '32x32': 128,
} as const;
export type UserFontSize = keyof typeof USER_GLYPH_BYTES;

const romFonts: RomFontSpec[] = FONT_IDS.map((id) => ({
  id,
  label: `ROM ${id.replace('x', '×')}`,
  ...CELLS[id],
  stepX: 1,
  stepY: 8,
}));

const pairsOf = (first: number, last: number): CodeRange[] =>
  Array.from({ length: last - first + 1 }, (_, at) => (first + at) << 8).flatMap((lead): CodeRange[] => [
    [lead | 0x40, lead | 0x7e],
    [lead | 0x80, lead | 0xfc],
  ]);

type Codes = Pick<UserCharacterSize, 'codes' | 'spareCodes'>;

/** 4-5-4 asks for an ANK code, and each of those has a character. The half-width katakana are the least used. */
const ONE_BYTE: Codes = {
  codes: [
    [0x20, 0x80],
    [0xa0, 0xdf],
    [0xfd, 0xff],
  ],
  spareCodes: [
    [0xa1, 0xdf],
    [0x21, 0x7e],
  ],
};
/** JIS X 0208 has no characters from EB40H on. */
const TWO_BYTES: Codes = {
  codes: [...pairsOf(0x81, 0x9f), ...pairsOf(0xe0, 0xfc)],
  spareCodes: [[0xeb40, 0xeb7e]],
};

function userSize(font: RomFontSpec, width: number, codes: Codes): UserCharacterSize {
  return { id: `${width}x${font.height}`, width, height: font.height, cellWidth: width, font, ...codes };
}

const userSizes = [
  ...romFonts.map((font) => userSize(font, font.width, ONE_BYTE)),
  ...romFonts.slice(1).map((font) => userSize(font, 2 * font.width, TWO_BYTES)),
];

const STYLES = ['normal', 'reverse', 'blink'] as const;

export const spec: ModuleSpec = {
  id: 'gp1212a02a',
  maker: 'Futaba',
  model: 'GP1212A02A',
  width: WIDTH,
  height: HEIGHT,
  levels: 2,
  pictureBytes: { direction: 'vertical', scan: 'columns', firstBit: 'high' },
  brightness: BRIGHTNESS,
  // Table 2. The phosphor's band is broad and peaks at 505 nm, which the eye sees as blue-green.
  glass: { dotWidth: 0.35, dotHeight: 0.35, pitchX: 0.45, pitchY: 0.45, phosphor: [92, 255, 208] },
  links: {
    serial: {
      bauds: [9600, 19200, 38400],
      defaultBaud: 9600,
      parities: ['none', 'even', 'odd'],
      rtsCts: true,
    },
    // Table 11 gives 1015H, and the descriptor in table 16 gives 1013H.
    usb: { vendorId: 0x1008, productIds: [0x1015, 0x1013] },
    i2c: { address: 0x70 },
  },
  romFonts,
  userCharacters: { slots: 16, sizes: userSizes, replacesRom: true, storable: true },
  layout: {
    // 4-2-1. Its shift of four dots reaches between the rows of eight.
    textBox: { ...grid(1, 4), most: 3, styles: STYLES, sizes: ['normal', 'wide'] },
    bitmapBox: { ...grid(1, 8), most: 3, styles: STYLES },
    scroll: {
      ...grid(1, 8),
      most: 1,
      sources: ['text', 'data', 'flash'],
      // 4-4-3 to 4-4-6.
      own: { msPerDot: [20, 40, 60], gapStepMs: 100, lineBytes: 100, widths: { data: 0xa00, flash: 0x2000 } },
    },
    clock: { ...grid(1, 8), most: 1, own: true },
    shape: { ...grid(1, 1), own: false },
    blinkMs: [500, 1000, 1500],
    // 4-5-6, 4-5-8 and 4-1-4.
    macro: { bytes: 0xffff, tickMs: 100, longestWaitMs: 25_500, powerSwitchMs: 10_000 },
    memory: { sectors: 4, sectorBytes: SECTOR_BYTES, dataBytes: DATA_MEMORY_BYTES },
  },
  hookups,
  assumptions,
};
