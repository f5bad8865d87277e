import { grid } from '../../layout-spec.ts';
import { msg } from '../../message.ts';
import type { ModuleSpec } from '../../spec.ts';
import { cgRamCharacters } from '../cg-ram.ts';
import { assumptions } from './assumptions.ts';
import { hookups } from './hookups.ts';

export const WIDTH = 140;
export const HEIGHT = 16;
/** In per cent, in the order of the codes 00H to 03H. */
export const LUMINANCES = [100, 75, 50, 25] as const;
/** The longest image: the whole screen in horizontal bytes. */
export const MOST_IMAGE_BYTES = Math.ceil(WIDTH / 8) * HEIGHT;
export const PORT_BUFFER_BYTES = 128;

export const spec: ModuleSpec = {
  id: 'gu140x16g',
  maker: 'Noritake',
  model: 'GU140x16G-7806A',
  width: WIDTH,
  height: HEIGHT,
  levels: 2,
  pictureBytes: { direction: 'vertical', scan: 'rows', firstBit: 'high' },
  brightness: [25, 50, 75, 100],
  glass: { dotWidth: 0.35, dotHeight: 0.575, pitchX: 0.5, pitchY: 0.725, phosphor: [92, 255, 208] },
  links: {
    serial: { bauds: [9600, 19200, 38400], defaultBaud: 9600, parities: ['none'], rtsCts: false },
    parallel: { readsOnFourBits: false },
    synchronous: { wireId: 'serial', bytesPerStrobe: 1 },
  },
  // A cell includes one dot of spacing and the cursor's row. The mini font is proportional: this is its usual width.
  romFonts: [
    { id: '5x7', label: 'ROM 5×7', width: 6, height: 8, stepX: 1, stepY: 1 },
    { id: '10x14', label: 'ROM 10×14', width: 11, height: 15, stepX: 1, stepY: 1 },
    { id: 'mini', label: msg`ROM mini`.text, width: 4, height: 6, stepX: 1, stepY: 1 },
  ],
  // Graphics mode has no user characters, so they stand only in the cells of LCD mode.
  userCharacters: cgRamCharacters({
    id: 'lcd',
    label: msg`LCD mode`.text,
    width: 7,
    height: 8,
    stepX: 7,
    stepY: 8,
  }),
  layout: {
    textBox: { ...grid(1, 1), styles: ['normal', 'reverse'], sizes: ['normal'] },
    bitmapBox: { ...grid(1, 1), styles: ['normal', 'reverse'] },
    scroll: { ...grid(1, 1), sources: ['text', 'data'] },
    clock: { ...grid(1, 1), own: false },
    shape: { ...grid(1, 1), own: true },
    blinkMs: [],
  },
  hookups,
  assumptions,
};
