import { BRIDGE_BAUD, bridges, type DisplayModule, type SerialSpec } from '@vfd-studio/protocol';

/** What a serial bridge's own firmware may be set to. */
export const BRIDGE_SERIAL: SerialSpec = {
  bauds: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200],
  defaultBaud: BRIDGE_BAUD,
  parities: ['none'],
  rtsCts: false,
};

/** The serial bridges that can drive a module, its default first. */
export const bridgesOf = ({ wires }: DisplayModule): string[] =>
  wires.map(({ id }) => id).filter((id) => bridges.some((bridge) => bridge.id === id));
