import { createCommandSet, type CommandSet } from '../../commands/command-set.ts';
import type { Identification, Wire } from '../../module.ts';
import { declarations, ESC, type Gp1212a02aCommand } from './commands.ts';
import { spec } from './spec.ts';

export const commandSet: CommandSet<Gp1212a02aCommand> = createCommandSet(declarations, {
  model: spec.model,
  escape: ESC,
});

/** RS-232 and I²C carry the commands as they are. */
export const serialWire: Wire<Gp1212a02aCommand> = {
  id: 'serial',
  encode: (command) => new Uint8Array(commandSet.encode(command)),
  createDecoder: commandSet.createDecoder,
};

const STX = 0x02;
const ETX = 0x03;

/** 4-5-9, with the version of its example, 00.10. */
export const ID_REPLY: readonly number[] = [STX, 0x30, 0x30, 0x2e, 0x31, 0x30, ETX];

export const identification: Identification<Gp1212a02aCommand> = {
  request: [{ name: 'controlMacro', action: 'stop' }, { name: 'requestId' }],
  storedSilence: {
    name: 'defineMacro',
    loopFromReset: true,
    data: serialWire.encode({ name: 'macroWait', tenths: 255 }),
  },
  read(received) {
    let version: string | undefined;
    for (const byte of received) {
      if (byte === ETX && version) return version;
      if (byte === STX) version = '';
      else if (version !== undefined && byte >= 0x20 && byte < 0x7f) version += String.fromCharCode(byte);
      else version = undefined;
    }
    return undefined;
  },
};
