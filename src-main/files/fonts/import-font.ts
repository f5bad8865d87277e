import { inputError } from '@vfd-studio/api';
import {
  convertFont,
  FONT_FORMATS,
  fontFormatOf,
  fontReaderOf,
  readSheet,
  unpackFont,
  type FontProgress,
  type FontRequest,
  type FontSource,
  type ImportedFont,
} from '@vfd-studio/design/fonts';
import type { SourceImage } from '@vfd-studio/design/raster';
import { msg } from '@vfd-studio/protocol';
import { checkInputSize } from '../../system/disk.ts';
import { decodePicture, decoderOf } from '../pictures.ts';
import { openOutlineFont } from './outline-font.ts';

/** A font's bytes, or the picture of a glyph sheet. */
export type FontFile =
  { readonly format: string; readonly bytes: Uint8Array } | { readonly picture: SourceImage };

async function openFont(name: string, file: FontFile, request: FontRequest): Promise<FontSource> {
  if ('picture' in file) return readSheet(name, file.picture, request.sheet);
  const bytes = unpackFont(name, file.bytes);
  const reader = fontReaderOf(bytes);
  const source = reader?.read?.(name, bytes, request) ?? (await openOutlineFont(name, file.format, bytes));
  if (!request.charset || reader?.takesCharset) return source;
  const unused = msg`The character set was not used: this font names its own characters.`;
  return { ...source, notes: [...(source.notes ?? []), unused] };
}

export async function convertFontFile(
  name: string,
  file: FontFile,
  request: FontRequest,
  progress?: FontProgress,
): Promise<ImportedFont> {
  return convertFont(name, await openFont(name, file, request), request, progress);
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
    msg`Choose a font (${FONT_FORMATS.join(', ')}), or a picture of a glyph sheet.`,
  );
}

/** In one go, for the command line. A host uses `decoding.ts`. */
export async function importFont(
  name: string,
  bytes: Uint8Array,
  request: FontRequest,
  progress?: FontProgress,
): Promise<ImportedFont> {
  return convertFontFile(name, await readFontFile(name, bytes), request, progress);
}
