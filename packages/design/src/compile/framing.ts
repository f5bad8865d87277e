import { bridges } from '@vfd-studio/protocol';
import type { CProgram } from './c-program.ts';

/** A bus cycle's start byte, with RS low and high. The synchronous link of the VFM204SDA1-3 takes the same. */
const BUS = { instruction: 0xf8, data: 0xfa };
/** The GU140x16G's own serial link. */
const SERIAL = { instruction: 0x0f, data: undefined };

const inHex = (byte: number): string => `0x${byte.toString(16).padStart(2, '0')}`;

/** Sets framing.c to the library's wire. */
export function writeFraming(program: CProgram): void {
  const bridge = bridges.find(({ id }) => id === program.wireId);
  const { instruction, data } = bridge ?? (program.wireId === 'serial' ? SERIAL : BUS);
  program.define('INSTRUCTION_PREFIX', inHex(instruction));
  if (data !== undefined) {
    program.define('DATA_PREFIX', inHex(data));
    program.uses.add(bridge ? 'LOW_DATA_PREFIX' : 'BUS');
  } else if (bridge) {
    program.define('LOWEST_RESERVED', inHex(bridge.backlight ?? instruction));
    program.uses.add('RESERVED_BYTES');
  }
}
