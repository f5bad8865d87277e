import { hexNumber } from '../../bytes.ts';
import { isWithin, numeric, type Field } from '../../commands/fields.ts';
import { msg } from '../../message.ts';
import { characterOf, isLeadByte } from './charset.ts';
import { FONT_IDS, USER_GLYPH_BYTES } from './spec.ts';

const isTrailByte = (byte: number): boolean => isWithin(byte, 0x40, 0xfc) && byte !== 0x7f;
const isOneByteCode = (code: unknown): boolean => isWithin(code, 0x20, 0xff) && !isLeadByte(code);
const isTwoByteCode = (code: unknown): boolean =>
  isWithin(code, 0x100, 0xffff) && isLeadByte(code >> 8) && isTrailByte(code & 0xff);

const ONE_BYTE = msg`a one-byte code from 20H that starts no Shift-JIS pair`;
const TWO_BYTES = msg`a two-byte Shift-JIS code`;

/** 4-1-8. A two-byte code travels high byte first. */
export const characterCode: Field<number> = {
  ...numeric(0x20, 0xfcfc),
  expects: (code) =>
    isOneByteCode(code) || isTwoByteCode(code) ? undefined : msg`${ONE_BYTE}, or ${TWO_BYTES}`,
  write: (code, tokens) => (code > 0xff ? tokens.push(code >> 8, code & 0xff) : tokens.push(code)),
  read(reader) {
    const first = reader.next();
    return isLeadByte(first) && isTrailByte(reader.peek()) ? (first << 8) | reader.next() : first;
  },
  show(code) {
    const character = characterOf(code);
    return character === undefined ? hexNumber(code) : `${hexNumber(code)} “${character}”`;
  },
};

const isFullWidth = (size: unknown): boolean =>
  typeof size === 'string' && size in USER_GLYPH_BYTES && !FONT_IDS.some((id) => id === size);

/** 4-5-4. The size decides how many bytes the code has, and here the low byte is first. */
export const userCharacterCode: Field<number> = {
  ...characterCode,
  expects(code, { size }) {
    if (isFullWidth(size)) return isTwoByteCode(code) ? undefined : TWO_BYTES;
    return isOneByteCode(code) ? undefined : ONE_BYTE;
  },
  write: (code, tokens) => (code > 0xff ? tokens.push(code & 0xff, code >> 8) : tokens.push(code)),
  read: (reader, { size }) => (isFullWidth(size) ? reader.word() : reader.next()),
  syntax: (name) => `${name}L (${name}H)`,
};

/** The character codes in the bytes of a scroll line. */
export function splitCodes(bytes: Uint8Array): number[] {
  const codes: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const first = bytes[at] ?? 0;
    if (isOneByteCode(first)) codes.push(first);
    else if (isLeadByte(first) && isTrailByte(bytes[at + 1] ?? 0))
      codes.push((first << 8) | (bytes[++at] ?? 0));
  }
  return codes;
}
