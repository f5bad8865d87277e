import { HID_REPORT_BYTES } from '../../../links/hid.ts';
import type { LinkCost } from '../../../module.ts';
import type { Gp1212a02aCommand } from '../commands.ts';

/** Command lengths without their data, from 4-1-5 and 4-3. Selecting, styling and clearing are all `SHORT`. */
export const [WRITE, DEFINE, COPY, BOX_WRITE, SHORT] = [8, 8, 5, 5, 4];
/** The same for a character address (4-1-6) and a one-byte user character (4-5-4). */
export const [PEN, GLYPH] = [6, 5];

/** The bytes of a command that one unit of cost carries: one on serial, a report's worth on USB. */
export type Unit = number;

export const unitOf = (link?: LinkCost): Unit => (link?.wireId === 'hid' ? HID_REPORT_BYTES - 2 : 1);
export const price = (bytes: number, unit: Unit): number => Math.ceil(bytes / unit);

function lengthOf(command: Gp1212a02aCommand): number {
  if (command.name === 'writeBitmap') return WRITE + command.data.length;
  if (command.name === 'writeBitmapBox') return BOX_WRITE + command.data.length;
  if (command.name === 'character') return 1;
  if (command.name === 'setCharacterAddress') return PEN;
  if (command.name === 'defineUserGlyph') return GLYPH + command.data.length;
  if (command.name === 'defineBitmapBox') return DEFINE;
  return command.name === 'copyDataToBox' ? COPY : SHORT;
}

/** Of the commands that draw frames. None has an execution time. */
export const priceOf = (commands: readonly Gp1212a02aCommand[], unit: Unit): number =>
  commands.reduce((sum, command) => sum + price(lengthOf(command), unit), 0);
