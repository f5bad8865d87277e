import type { Size } from '../../../raster/raster.ts';
import { layoutOf, PAGES, type ArrayLayout } from './codings.ts';
import type { Evaluate } from './constants.ts';

/** What a call that draws an array says of it. */
export interface Drawn {
  readonly size?: Size;
  /** Absent where libraries differ in what a call of this name takes. */
  readonly layout?: ArrayLayout;
  /** The array begins with its width and height. */
  readonly prefixed?: boolean;
}

const CALL =
  /\b(?:u8g2?_)?(draw(?:X?Bitmap|XBM|RGBBitmap|GrayscaleBitmap|SlowXYBitmap|Overwrite|SelfMasked|Erase|ExternalMask|PlusMask)P?|pushImage|createChar|loadFrame|renderBitmap)\s*\(/gi;
/** Libraries whose `drawBitmap` has the arguments of Adafruit's, and need not have its layout. */
const OTHER_LIBRARIES = /\b(GyverOLED|LCD5110|OLED_I2C|UTFT)/;
const [ROWS, XBM] = [layoutOf('bits'), layoutOf('bits', { firstBit: 'low' })];

export function sizeOf(width: number | undefined, height: number | undefined): Size | undefined {
  return width && height ? { width, height } : undefined;
}

function argumentsAt(code: string, start: number): string[] {
  const found: string[] = [];
  for (let at = start, from = start, depth = 0; at < start + 400; at++) {
    const mark = code[at];
    if (depth === 0 && (mark === ',' || mark === ')')) {
      found.push(code.slice(from, at));
      if (mark === ')') return found;
      from = at + 1;
    } else if (mark === '(') depth++;
    else if (mark === ')') depth--;
  }
  return [];
}

/**
 * The calls that draw pictures, by each name in the argument that is the picture. `usual` is the layout that all the
 * calls have, if they agree: a hint for an array that reaches its call through a variable.
 */
export function readDrawingCalls(
  code: string,
  evaluate: Evaluate,
): { drawn: Map<string, Drawn>; usual?: ArrayLayout } {
  const bitmap = /arduboy/i.test(code)
    ? layoutOf('bits', PAGES)
    : OTHER_LIBRARIES.test(code)
      ? undefined
      : ROWS;

  /** Which argument is the picture, and what the call says of it. */
  function read(call: string, args: readonly string[]): [number, Drawn] {
    const size = (at: number): Size | undefined => sizeOf(evaluate(args.at(at)), evaluate(args.at(at + 1)));
    switch (call) {
      case 'drawbitmap': {
        if (args.length < 5) return [2, {}];
        const bytesAcross = evaluate(args[2]);
        // U8g2's takes x, y, the width in bytes, the height and the picture.
        if (args.length === 5 && bytesAcross)
          return [4, { size: sizeOf(8 * bytesAcross, evaluate(args[3])), layout: ROWS }];
        // Adafruit's always takes a colour.
        return [2, { size: size(3), layout: args.length === 5 && bitmap === ROWS ? undefined : bitmap }];
      }
      case 'drawslowxybitmap':
        return [2, { size: size(3), layout: ROWS }];
      case 'drawxbitmap':
        return [2, { size: size(3), layout: XBM }];
      case 'drawxbm':
        return [4, { size: size(2), layout: XBM }];
      case 'drawrgbbitmap':
        return [2, { size: size(-2), layout: layoutOf('rgb565') }];
      case 'drawgrayscalebitmap':
        return [2, { size: size(-2), layout: layoutOf('l8') }];
      case 'pushimage':
        return [4, { size: size(2) }];
      case 'createchar':
        return [1, { size: { width: 5, height: 8 }, layout: layoutOf('low-bits') }];
      // The LED matrix of the Arduino UNO R4.
      case 'loadframe':
        return [0, { size: { width: 12, height: 8 }, layout: layoutOf('unpadded') }];
      case 'renderbitmap':
        return [0, { size: sizeOf(evaluate(args[2]), evaluate(args[1])), layout: layoutOf('dots') }];
      // Arduboy's Sprites.
      default:
        return [2, { prefixed: true, layout: layoutOf(call === 'drawplusmask' ? 'masked' : 'bits', PAGES) }];
    }
  }

  const drawn = new Map<string, Drawn>();
  const layouts = new Map<string, ArrayLayout>();
  for (const { 0: opening, 1: call = '', index } of code.matchAll(CALL)) {
    // U8g2's C functions take the display first.
    const args = argumentsAt(code, index + opening.length).slice(/^u8g/i.test(opening) ? 1 : 0);
    const [at, said] = read(call.toLowerCase().replace(/(?<=bitmap|xbm)p$/, ''), args);
    if (said.layout) layouts.set(JSON.stringify(said.layout), said.layout);
    for (const name of args[at]?.match(/\w+/g) ?? []) if (!drawn.get(name)?.size) drawn.set(name, said);
  }
  return { drawn, usual: layouts.size === 1 ? [...layouts.values()][0] : undefined };
}
