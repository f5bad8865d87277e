import { getWire, gu140x16g, readHexText, VirtualModule, type Emulator } from '@vfd-studio/protocol';

/** Hex, with text between double quotes. */
export const bytesOf = (stream: string): Uint8Array =>
  readHexText(stream.replace(/"(.*?)"/g, (_, text: string) => ` ${Buffer.from(text).toString('hex')} `));

/** A module just powered on, after these bytes on its serial link. */
export function afterSerial(stream: string): Emulator {
  const virtual = new VirtualModule(gu140x16g, getWire(gu140x16g, 'serial'));
  virtual.write(bytesOf(stream));
  return virtual.emulator;
}

/** The top left of the glass, a string a row. */
export function corner(emulator: Emulator, width: number, height: number): string[] {
  const { dots } = emulator.picture();
  return Array.from({ length: height }, (_, y) =>
    Array.from(dots.subarray(y * 140, y * 140 + width), (dot) => (dot ? '#' : '.')).join(''),
  );
}
