import {
  convertFont,
  fontFormatOf,
  readBdf,
  readGfx,
  readSheet,
  type FontRequest,
  type FontSource,
  type ImportedFont,
} from '@vfd-studio/design/fonts';
import { decodeText } from '@vfd-studio/design/model';
import type { SourceImage } from '@vfd-studio/design/raster';
import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { checkInputSize } from '../../system/disk.ts';
import { decodePicture, decoderOf } from '../pictures.ts';
import { openOutlineFont } from './outline-font.ts';

/** A font's bytes, or the picture of a glyph sheet. */
type FontFile = { readonly format: string; readonly bytes: Uint8Array } | { readonly picture: SourceImage };

async function openFont(name: string, file: FontFile, { sheet }: FontRequest): Promise<FontSource> {
  if ('picture' in file) return readSheet(name, file.picture, sheet);
  if (file.format === 'BDF') return readBdf(name, decodeText(file.bytes));
  if (file.format === 'GFX') return readGfx(name, decodeText(file.bytes));
  return openOutlineFont(name, file.format, file.bytes);
}

export async function convertFontFile(
  name: string,
  file: FontFile,
  request: FontRequest,
): Promise<ImportedFont> {
  return convertFont(name, await openFont(name, file, request), request);
}

/** The content decides the format. */
export async function readFontFile(
  name: string,
  bytes: Uint8Array,
  readPicture = decodePicture,
): Promise<FontFile> {
  checkInputSize(name, bytes.length);
  const format = fontFormatOf(bytes);
  if (format) return { format, bytes };
  if (decoderOf(bytes)) return { picture: await readPicture(name, bytes) };
  throw inputError(
    bytes.length === 0
      ? msg`${name} is empty.`
      : msg`${name} is not a font: its content is in no known font format.`,
    msg`Choose a TTF, OTF, WOFF, WOFF2 or BDF file, an Adafruit GFX header, or a picture of a glyph sheet.`,
  );
}

/** In one go, for the command line. A host uses `decoding.ts`. */
export async function importFont(
  name: string,
  bytes: Uint8Array,
  request: FontRequest,
): Promise<ImportedFont> {
  return convertFontFile(name, await readFontFile(name, bytes), request);
}
