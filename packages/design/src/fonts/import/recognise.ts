import { decodeText } from '../../model/decode-text.ts';
import { isGfx, readGfx } from './gfx.ts';
import { gunzip, isGzip } from './gzip.ts';
import { isBdf, readBdf } from './read-bdf.ts';
import { isUnifontHex, readUnifontHex } from './read-hex.ts';
import { readPcf } from './read-pcf.ts';
import { isPsf, readPsf } from './read-psf.ts';
import { isU8g2, readU8g2 } from './read-u8g2.ts';
import type { DotSource, FontRequest } from './source.ts';

interface FontReader {
  readonly format: string;
  /** For file choosers only. */
  readonly extensions: readonly string[];
  /** `bytes` is the start of the file, and `text` the same, decoded. */
  readonly recognises: (bytes: Uint8Array, text: string) => boolean;
  /** Whether its glyphs are numbered in a character set, which the user may name. */
  readonly takesCharset?: true;
  /** Absent where the host reads the format, with fontkit. */
  readonly read?: (name: string, bytes: Uint8Array, request: FontRequest) => DotSource;
}

const startsWith =
  (...signatures: string[]) =>
  (bytes: Uint8Array): boolean =>
    signatures.some((one) => String.fromCharCode(...bytes.subarray(0, one.length)) === one);

/** The first that recognises a file reads it. */
const FONT_READERS: readonly FontReader[] = [
  {
    format: 'TrueType',
    extensions: ['.ttf', '.ttc', '.otb'],
    recognises: startsWith('\0\x01\0\0', 'true', 'ttcf'),
  },
  { format: 'OpenType', extensions: ['.otf'], recognises: startsWith('OTTO') },
  { format: 'WOFF', extensions: ['.woff'], recognises: startsWith('wOFF') },
  { format: 'WOFF2', extensions: ['.woff2'], recognises: startsWith('wOF2') },
  {
    format: 'PCF',
    extensions: ['.pcf'],
    recognises: startsWith('\x01fcp'),
    takesCharset: true,
    read: (name, bytes, { charset }) => readPcf(name, bytes, charset),
  },
  {
    format: 'PSF',
    extensions: ['.psf', '.psfu'],
    recognises: isPsf,
    takesCharset: true,
    read: (name, bytes, { charset }) => readPsf(name, bytes, charset),
  },
  {
    format: 'Unifont hex',
    extensions: ['.hex'],
    recognises: (_, text) => isUnifontHex(text),
    takesCharset: true,
    read: (name, bytes, { charset }) => readUnifontHex(name, decodeText(bytes), charset),
  },
  {
    format: 'BDF',
    extensions: ['.bdf'],
    recognises: (_, text) => isBdf(text),
    takesCharset: true,
    read: (name, bytes, { charset }) => readBdf(name, decodeText(bytes), charset),
  },
  {
    format: 'Adafruit GFX',
    extensions: ['.h', '.c'],
    recognises: (_, text) => isGfx(text),
    takesCharset: true,
    read: (name, bytes, { charset }) => readGfx(name, decodeText(bytes), charset),
  },
  {
    format: 'u8g2',
    extensions: ['.h', '.c'],
    recognises: (_, text) => isU8g2(text),
    takesCharset: true,
    read: (name, bytes, { charset }) => readU8g2(name, decodeText(bytes), charset),
  },
];

export const FONT_FORMATS = FONT_READERS.map(({ format }) => format);
export const FONT_EXTENSIONS = [...new Set(FONT_READERS.flatMap(({ extensions }) => extensions)), '.gz'];

/** A GFX glyph table follows up to 64 KB of bytes written as text, perhaps in UTF-16. */
const HEAD_BYTES = 2 ** 21;

/** By content alone, packed with gzip or not. A glyph sheet is a picture like any other, and is not recognised. */
export function fontReaderOf(bytes: Uint8Array): FontReader | undefined {
  const head = (isGzip(bytes) ? gunzip(bytes, HEAD_BYTES) : bytes).subarray(0, HEAD_BYTES);
  const text = decodeText(head);
  return FONT_READERS.find(({ recognises }) => recognises(head, text));
}

export const fontFormatOf = (bytes: Uint8Array): string | undefined => fontReaderOf(bytes)?.format;
