import { msg, VfdError } from '@vfd-studio/protocol';
import type { Size } from '../../../raster/raster.ts';
import { isPixelCoding, type Coding } from './codings.ts';
import type { Evaluate } from './constants.ts';
import { sizeOf } from './drawing-calls.ts';

/** An image descriptor of LVGL 8 (`lv_img_dsc_t`) or 9 (`lv_image_dsc_t`). */
export interface Descriptor {
  /** The colour format, without its prefix. */
  readonly format: string;
  readonly size?: Size;
  readonly stride?: number;
}

const DESCRIPTOR = /\blv_(?:img|image)_dsc_t\s[^=;{}()]{1,200}=\s*\{([^;]{0,2000})/g;

/** The descriptors, by the name of the array that each describes. */
export function readDescriptors(code: string, evaluate: Evaluate): Map<string, Descriptor> {
  const descriptors = new Map<string, Descriptor>();
  for (const [, body = ''] of code.matchAll(DESCRIPTOR)) {
    const [, prefix, format, rest = ''] = /\bLV_(IMG_CF|COLOR_FORMAT)_(\w+)([^]*)/.exec(body) ?? [];
    if (!format) continue;
    // C++ sources give the fields in order, without names.
    const inOrder = body.includes('=') ? [] : rest.split(/[,{}]/).filter((each) => each.trim());
    const field = (name: string, place: number): number | undefined =>
      evaluate(new RegExp(`\\.${name}\\s*=([^,}]+)`).exec(body)?.[1] ?? inOrder[place]);
    const first = prefix === 'IMG_CF' ? 2 : 1;
    const descriptor = {
      format: body.includes('FLAGS_COMPRESSED') ? `${format} (COMPRESSED)` : format,
      size: sizeOf(field('w', first), field('h', first + 1)),
      stride: prefix === 'IMG_CF' ? undefined : field('stride', 3),
    };
    const data = /\.data\s*=([^,}]+)/.exec(body)?.[1] ?? inOrder.slice(-2).join(' ');
    for (const name of data.match(/\w+/g) ?? []) descriptors.set(name, descriptor);
  }
  return descriptors;
}

/** LVGL 8 writes true colour once for each colour depth, under `#if`. The one with the most values is read. */
export function deepestBranch(body: string): { values: string; condition: string } {
  const [outside = '', ...parts] = body.split(/(#.*)/);
  let best = { values: outside, condition: '' };
  const count = (values: string): number => values.split(',').length;
  for (let at = 0; at < parts.length; at += 2) {
    const [condition = '', values = ''] = parts.slice(at, at + 2);
    if (count(values) > count(best.values)) best = { values, condition };
  }
  return best;
}

/** The codings that a descriptor allows: two where the order of a colour's bytes is a setting of the firmware. */
export function codingsOf(
  name: string,
  { format, size }: Descriptor,
  length: number,
  condition: string,
): Coding[] {
  const own = format
    .replace(/^(I)NDEXED_(\d)BIT|^(A)LPHA_(\d)BIT/, '$1$2$3$4')
    .toLowerCase()
    .replace('_', '-');
  if (isPixelCoding(own)) return [own];
  if (/^(TRUE_COLOR|NATIVE)/.test(format) && size) {
    const [hasAlpha, pixelBytes] = [format.endsWith('ALPHA'), length / (size.width * size.height)];
    if (pixelBytes === 4) return [hasAlpha ? 'argb8888' : 'xrgb8888'];
    if (pixelBytes === (hasAlpha ? 3 : 2)) {
      const both: Coding[] = hasAlpha ? ['argb8565', 'argb8565-swapped'] : ['rgb565', 'rgb565-swapped'];
      if (!condition.includes('SWAP')) return both;
      return /SWAP\s*==\s*0|!\s*LV_COLOR_16_SWAP/.test(condition) ? both.slice(0, 1) : both.slice(1);
    }
    if (!hasAlpha && (pixelBytes === 1 || pixelBytes === 3)) return [pixelBytes === 1 ? 'rgb332' : 'rgb888'];
  }
  throw new VfdError(
    'input',
    msg`${name} cannot be read: it is an LVGL image of ${length} bytes in the format ${format}.`,
    msg`Import the picture that it was made from.`,
  );
}
