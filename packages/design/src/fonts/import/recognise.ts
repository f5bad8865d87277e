import { decodeText } from '../../model/decode-text.ts';
import { isGfx } from './gfx.ts';
import { isBdf } from './read-bdf.ts';

const SIGNATURES = new Map([
  ['\0\x01\0\0', 'TrueType'],
  ['true', 'TrueType'],
  ['ttcf', 'TrueType'],
  ['OTTO', 'OpenType'],
  ['wOFF', 'WOFF'],
  ['wOF2', 'WOFF2'],
] as const);

/** A GFX glyph table follows up to 64 KB of bytes written as text, perhaps in UTF-16. */
const TEXT_BYTES = 2 ** 21;

/** By content alone. A glyph sheet is a picture like any other, and is not recognised. */
export function fontFormatOf(
  bytes: Uint8Array,
): 'TrueType' | 'OpenType' | 'WOFF' | 'WOFF2' | 'BDF' | 'GFX' | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  for (const [signature, format] of SIGNATURES) if (head === signature) return format;
  const text = decodeText(bytes.subarray(0, TEXT_BYTES));
  if (isBdf(text)) return 'BDF';
  return isGfx(text) ? 'GFX' : undefined;
}
