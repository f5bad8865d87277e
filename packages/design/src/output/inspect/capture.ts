import { guessStreamFormat, HID_REPORT_BYTES, readHexText } from '@vfd-studio/protocol';
import { decodeText } from '../../model/decode-text.ts';

export type CaptureFormat = 'hex' | 'binary';

export interface Capture {
  readonly bytes: Uint8Array;
  readonly format: CaptureFormat;
  /** The file makes sense in the other format too. */
  readonly doubt: boolean;
}

/** Without `format`, it is guessed. Throws a `VfdError` for hex that could be misread. */
export function readCapture(file: Uint8Array, format?: CaptureFormat): Capture {
  if (format === 'binary') return { bytes: file, format, doubt: false };
  const text = decodeText(file);
  const guess = format ? { format, doubt: false } : guessStreamFormat(text);
  return { ...guess, bytes: guess.format === 'hex' ? readHexText(text) : file };
}

/** Whether the bytes are USB HID packets. Each of those starts with its id, 0, which starts no command. */
export function looksLikeHid(bytes: Uint8Array): boolean {
  return (
    bytes.length > 0 &&
    bytes.length % HID_REPORT_BYTES === 0 &&
    bytes.every((byte, at) => at % HID_REPORT_BYTES !== 0 || byte === 0)
  );
}
