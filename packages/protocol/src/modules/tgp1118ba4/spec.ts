import { grid } from '../../layout-spec.ts';
import type { ModuleSpec } from '../../spec.ts';
import { assumptions } from './assumptions.ts';
import { hookups } from './hookups.ts';

export const WIDTH = 128;
export const HEIGHT = 64;
/** 4.2. Rows of eight dots: the XAR counts them, and the YAR counts columns. */
export const ROWS = 8;
export const PAGE_BYTES = WIDTH * ROWS;
/** 4.1. In each of the two buffers, which the datasheet calls Display 0 and Display 1. */
export const PAGES = 4;
/** 5.2. */
export const FULL_LUMINANCE = 0x3f;

export const CHARACTER_SIZES = ['5x7', '10x14'] as const;

/** 6.0. Each size's cell with its blank columns and rows, which also names its stand-in font. */
export const CELLS = {
  '5x7': { id: '6x8', width: 6, height: 8 },
  '10x14': { id: '12x16', width: 12, height: 16 },
} as const;

export const spec: ModuleSpec = {
  id: 'tgp1118ba4',
  maker: 'Futaba',
  model: 'TGP1118BA4',
  width: WIDTH,
  height: HEIGHT,
  levels: 5,
  pictureBytes: { direction: 'vertical', scan: 'rows', firstBit: 'low' },
  brightness: Array.from(
    { length: FULL_LUMINANCE + 1 },
    (_, level) => Math.round((level * 1000) / FULL_LUMINANCE) / 10,
  ),
  // 3.1. A blue-green for its x = 0.235, y = 0.405.
  glass: { dotWidth: 0.5, dotHeight: 0.5, pitchX: 0.65, pitchY: 0.65, phosphor: [92, 255, 208] },
  links: { serial: { bauds: [9600, 115200], defaultBaud: 115200, parities: ['none'], rtsCts: false } },
  romFonts: CHARACTER_SIZES.map((size) => ({
    ...CELLS[size],
    label: `ROM ${size.replace('x', '×')}`,
    stepX: 1,
    stepY: 8,
  })),
  layout: {
    textBox: { ...grid(1, 8), styles: ['normal', 'reverse'], sizes: ['normal'] },
    bitmapBox: { ...grid(1, 1), styles: ['normal', 'reverse'] },
    // 5.8 shifts whole rows of eight.
    scroll: { ...grid(1, 8), sources: ['text', 'data'] },
    clock: { ...grid(1, 8), own: false },
    shape: { ...grid(1, 1), own: false },
    blinkMs: [],
  },
  hookups,
  assumptions,
};
