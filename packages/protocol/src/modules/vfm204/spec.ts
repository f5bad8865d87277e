import { grid } from '../../layout-spec.ts';
import type { ModuleSpec } from '../../spec.ts';
import { cgRamCharacters } from '../cg-ram.ts';
import { assumptions } from './assumptions.ts';
import { hookups } from './hookups.ts';

export const COLUMNS = 20;
export const ROWS = 4;
export const CELL_WIDTH = 5;
export const CELL_HEIGHT = 8;
export const WIDTH = COLUMNS * CELL_WIDTH;
export const HEIGHT = ROWS * CELL_HEIGHT;
export const FONT_ID = '5x8';
/** 7.4. */
export const USER_CHARACTERS = 8;

/** 7.5.6, in per cent, in the order of BR1 and BR0. */
export const BRIGHTNESS = [100, 75, 50, 25] as const;

const font = {
  id: FONT_ID,
  label: 'ROM 5×8',
  width: CELL_WIDTH,
  height: CELL_HEIGHT,
  stepX: CELL_WIDTH,
  stepY: CELL_HEIGHT,
};

const cells = grid(CELL_WIDTH, CELL_HEIGHT);

export const spec: ModuleSpec = {
  id: 'vfm204',
  maker: 'ZEC',
  model: 'VFM204SDA1-3',
  width: WIDTH,
  height: HEIGHT,
  levels: 2,
  brightness: [...BRIGHTNESS].reverse(),
  // 4.1.
  glass: {
    dotWidth: 0.39,
    dotHeight: 0.52,
    pitchX: 0.49,
    pitchY: 0.62,
    cell: { width: CELL_WIDTH, height: CELL_HEIGHT, pitchX: 3.75, pitchY: 8.71 },
    phosphor: [92, 255, 208],
  },
  links: {
    parallel: { readsOnFourBits: true },
    // 5.2.
    synchronous: { wireId: 'bus', bytesPerStrobe: 2 },
  },
  romFonts: [font],
  userCharacters: cgRamCharacters(font),
  layout: {
    textBox: { ...cells, styles: ['normal'], sizes: ['normal'] },
    bitmapBox: { ...cells, styles: ['normal'] },
    scroll: { ...cells, sources: ['text', 'data'], strideX: CELL_WIDTH },
    clock: { ...cells, own: false },
    shape: { ...cells, own: false },
    blinkMs: [],
    // 7.5.4.
    cursor: { blinkMs: 1000 },
  },
  hookups,
  assumptions,
};
