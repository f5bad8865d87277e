import { convertFont, decodeText, fontFormatOf, readBdf, readGfx, readSheet } from '@vfd-studio/design';
import type { FontRequest, FontSource, ImportedFont } from '@vfd-studio/design';
import { VfdError } from '@vfd-studio/protocol';
import { checkInputSize } from '../disk.ts';
import { decodePicture } from '../pictures.ts';
import { DECODERS } from '../pictures/decoders.ts';
import { openOutlineFont } from './outline-font.ts';

async function openFont(name: string, bytes: Uint8Array, { sheet }: FontRequest): Promise<FontSource> {
  const format = fontFormatOf(bytes);
  if (format === 'BDF') return readBdf(name, decodeText(bytes));
  if (format === 'GFX') return readGfx(name, decodeText(bytes));
  if (format) return openOutlineFont(name, format, bytes);
  const head = String.fromCharCode(...bytes.subarray(0, 4096));
  if (DECODERS.some((decoder) => decoder.recognises(head)))
    return readSheet(name, await decodePicture(name, bytes), sheet);
  throw new VfdError(
    'input',
    bytes.length === 0
      ? `${name} is empty.`
      : `${name} is not a font: its content is in no known font format.`,
    'Choose a TTF, OTF, WOFF, WOFF2 or BDF file, an Adafruit GFX header, or a picture of a glyph sheet.',
  );
}

/** The content decides the format. */
export async function importFont(
  name: string,
  bytes: Uint8Array,
  request: FontRequest,
): Promise<ImportedFont> {
  checkInputSize(name, bytes.length);
  return convertFont(name, await openFont(name, bytes, request), request);
}
