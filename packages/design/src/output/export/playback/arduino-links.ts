import { firmataSignals, type FirmataBus } from '@vfd-studio/protocol';
import { hexByte } from '../../../compile/source-text.ts';
import { settle } from '../../firmware/link.ts';
import { FIRMWARE_SOURCES } from '../../firmware/sources.generated.ts';
import type { ProgramLink } from './links.ts';

/** The default pins are those of a board with Firmata, so one wiring serves for both. */
const pinLines = (bus: FirmataBus): string[] =>
  firmataSignals({ bus }).map(({ name, defaultPin }) => `const uint8_t VFD_PIN_${name} = ${defaultPin};`);

/** One of the files in `firmware/links`. */
export const linkFile = (name: string, uses: readonly string[] = []): string =>
  settle(FIRMWARE_SOURCES[`links/${name}.cpp`] ?? '', new Set(uses));

/** C++ that defines `beginLink`, `sendByte` and `drainLink`, after the settings that they read. */
export function linkSource(link: ProgramLink, baud: number): string {
  const { kind, address = 0, byteGapMicroseconds: gap } = link;
  const settings = {
    serial: [`const uint32_t VFD_BAUD = ${baud};`],
    i2c: [`const uint8_t VFD_I2C_ADDRESS = 0x${hexByte(address)};`],
    parallel: pinLines('m68'),
    synchronous: pinLines('synchronous'),
  }[kind];
  if (gap)
    settings.push(
      `const uint16_t VFD_BYTE_GAP_US = ${gap}; // The module needs time for each byte of a command.`,
    );
  const uses = Object.entries({ RTS: link.rtsCts, PAIRS: link.bytesPerStrobe === 2, BYTE_GAP: gap });
  return [
    '',
    ...settings,
    '',
    linkFile(
      kind,
      uses.flatMap(([name, isUsed]) => (isUsed ? name : [])),
    ),
  ].join('\n');
}
