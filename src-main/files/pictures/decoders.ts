import { bmp } from './bmp.ts';
import { cArray } from './c-array.ts';
import type { PictureDecoder } from './decoder.ts';
import { gif } from './gif.ts';
import { jpeg } from './jpeg.ts';
import { netpbm } from './netpbm.ts';
import { png } from './png.ts';
import { svg } from './svg.ts';
import { tiff } from './tiff.ts';
import { webp } from './webp.ts';

export const DECODERS: readonly PictureDecoder[] = [png, jpeg, gif, bmp, webp, tiff, svg, netpbm, cArray];
