import { BRIDGE_BAUD, bridges, type ModuleSpec, type SerialSpec } from '@vfd-studio/protocol';

/** What a serial bridge's own firmware may be set to. */
export const BRIDGE_SERIAL: SerialSpec = {
  bauds: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200],
  defaultBaud: BRIDGE_BAUD,
  parities: ['none'],
  rtsCts: false,
};

export const MAX_FLASH_WAIT_MS = 600_000;
export const MAX_I2C_BUS = 9999;

/** The serial bridges that can drive a module, the default first. */
export const bridgesOf = ({ links }: ModuleSpec): string[] =>
  links.parallel ? bridges.map(({ id }) => id) : [];
