import { hexNumber } from '../bytes.ts';
import type { CommandSet } from '../commands/command-set.ts';
import { inputError } from '../errors.ts';
import { msg } from '../message.ts';
import type { Command, Wire } from '../module.ts';
import { FramedDecoder, READ, RS, type BusWidth, type ForWidth, type Unframer } from './bus.ts';

/** A serial adapter for a module with an LCD's parallel bus. It carries writes only. */
export interface Bridge {
  readonly id: string;
  readonly busWidth: BusWidth;
  /** Stands before an instruction. */
  readonly instruction: number;
  /** Stands before data from 00H to 1FH. */
  readonly data?: number;
  /** Stands before a backlight level, which the bridge keeps for itself. */
  readonly backlight?: number;
}

/** @internal */
export const BRIDGE_BAUD = 9600;

/** @internal */
export const bridges: readonly [Bridge, ...Bridge[]] = [
  { id: 'los-panel', busWidth: 4, instruction: 0xfe, backlight: 0xfd },
  { id: 'vdr-lcd', busWidth: 4, instruction: 0xfe },
  { id: 'lcdserializer', busWidth: 8, instruction: 0xfe },
  { id: 'picanlcd', busWidth: 8, instruction: 0x11, data: 0x12 },
];

function frame(bridge: Bridge, cycle: number): number[] {
  const byte = cycle & 0xff;
  if (cycle & READ) {
    throw inputError(msg`The ${bridge.id} bridge cannot read from the module.`, msg`Use a parallel link.`);
  }
  if (!(cycle & RS)) return [bridge.instruction, byte];
  if (bridge.data !== undefined && byte < 0x20) return [bridge.data, byte];
  if (byte !== bridge.instruction && byte !== bridge.backlight) return [byte];
  const message = msg`The ${bridge.id} bridge takes ${hexNumber(byte)} for its own command, so it cannot carry it as data.`;
  throw inputError(message, msg`Use a user character in its place, or the picanlcd bridge.`);
}

function unframe(bridge: Bridge): Unframer {
  let prefix: number | undefined;
  return (byte) => {
    const before = prefix;
    const isPrefix = byte === bridge.instruction || byte === bridge.data || byte === bridge.backlight;
    prefix = before === undefined && isPrefix ? byte : undefined;
    if (prefix !== undefined) return undefined;
    if (before !== undefined && before === bridge.backlight) return null;
    return before === bridge.instruction ? byte : RS | byte;
  };
}

/** A wire for each bridge, named after it. */
export function bridgeWires<C extends Command>(
  commands: CommandSet<C>,
  forWidth: ForWidth<C>,
): [Wire<C>, ...Wire<C>[]] {
  const wireOf = (bridge: Bridge): Wire<C> => ({
    id: bridge.id,
    encode: (command) =>
      Uint8Array.from(
        commands.encode(forWidth(command, bridge.busWidth)).flatMap((cycle) => frame(bridge, cycle)),
      ),
    createDecoder: () => new FramedDecoder(commands, unframe(bridge)),
  });
  const [first, ...others] = bridges;
  return [wireOf(first), ...others.map(wireOf)];
}
