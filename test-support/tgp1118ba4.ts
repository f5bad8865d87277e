import { readHexText, tgp1118ba4, VirtualModule, type Emulator } from '@vfd-studio/protocol';

/** A TGP1118BA4 that was powered on and then sent these bytes. */
export function after(...hex: string[]): Emulator {
  const virtual = new VirtualModule(tgp1118ba4);
  virtual.write(readHexText(hex.join(' ')));
  return virtual.emulator;
}

/** The bytes of one page that are not zero, by `XAR,YAR`. */
export function stored(emulator: Emulator, page = 0, buffer = 0): Record<string, number> {
  const bytes = emulator.memories().find(({ id }) => id === `display${buffer}-page${page}`)?.bytes ?? [];
  return Object.fromEntries(
    [...bytes].flatMap((byte, at) => (byte ? [[`${at >> 7},${at & 0x7f}`, byte]] : [])),
  );
}

/** Part of the glass, a string a row: `.` dark, `1` `2` `3` grey and `#` lit. */
export function glass(emulator: Emulator, width: number, height: number, top = 0): string[] {
  const { dots } = emulator.picture();
  return Array.from({ length: height }, (_, y) =>
    Array.from(
      dots.subarray((top + y) * 128, (top + y) * 128 + width),
      (dot) => '.123#'[[0, 64, 128, 191, 255].indexOf(dot)],
    ).join(''),
  );
}
