import { HID_REPORT_BYTES } from '@vfd-studio/protocol';

/** A report as it is on the cable: a length, then data. Only a system's calls put the id 0 before it. */
const BARE_BYTES = HID_REPORT_BYTES - 1;
const ESC = 0x1b;

export const isBareReport = (first: number | undefined, length: number): boolean =>
  length === BARE_BYTES && first !== undefined && first >= 1 && first <= BARE_BYTES;

/** Each report starts with its id, 0, which starts no command. */
export const areReports = (bytes: Uint8Array): boolean =>
  bytes.length > 0 &&
  bytes.length % HID_REPORT_BYTES === 0 &&
  bytes.every((byte, at) => at % HID_REPORT_BYTES !== 0 || byte === 0);

export const mayBeBareReports = (bytes: Uint8Array): boolean =>
  bytes.length > 0 &&
  bytes.length % BARE_BYTES === 0 &&
  bytes.every((byte, at) => at % BARE_BYTES !== 0 || isBareReport(byte, BARE_BYTES));

/** Serial bytes can have a length's value in those places too, but not zeros after it, to each report's end. */
export const areBareReports = (bytes: Uint8Array): boolean =>
  mayBeBareReports(bytes) &&
  (bytes[0] !== ESC || bytes[1] === ESC) &&
  bytes.at(-1) === 0 &&
  bytes.every((byte, at) => byte === 0 || at % BARE_BYTES <= (bytes[at - (at % BARE_BYTES)] ?? 0));

/** Where an offset among bare reports lies once they have their ids. */
export const offsetWithIds = (offset: number): number => offset + Math.ceil(offset / BARE_BYTES);

export function withIds(bare: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(offsetWithIds(bare.length));
  for (let at = 0; at < bare.length; at += BARE_BYTES)
    bytes.set(bare.subarray(at, at + BARE_BYTES), offsetWithIds(at) + 1);
  return bytes;
}

/** Synchronous serial puts F8H, FAH, FCH or FEH before each byte. FEH alone is a bridge's escape. */
export const hasStartBytes = (bytes: Uint8Array): boolean =>
  bytes.length >= 4 &&
  bytes.every((byte, at) => at % 2 === 1 || (byte & 0xf9) === 0xf8) &&
  bytes.some((byte, at) => at % 2 === 0 && byte < 0xfc);
