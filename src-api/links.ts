import {
  BRIDGE_BAUD,
  bridges,
  type FirmataBus,
  type ModuleSpec,
  type PinMap,
  type SerialSpec,
} from '@vfd-studio/protocol';
import type { SerialTarget, Target } from './devices.ts';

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

/** What `--bridge` calls an Arduino on each bus. */
export const FIRMATA_BRIDGES: Readonly<Record<FirmataBus, string>> = {
  m68: 'firmata-m68',
  i80: 'firmata-i80',
  synchronous: 'firmata-sync',
  i2c: 'firmata-i2c',
};

/** The command line's options that name a target. */
export interface LinkOptions extends Pick<SerialTarget, 'baud' | 'parity' | 'bridge'> {
  readonly port?: string;
  readonly busWidth?: '4' | '8';
  readonly pins?: PinMap;
  readonly usb?: string | true;
  readonly i2c?: number;
  readonly flashWait?: number;
  readonly virtual?: boolean;
}

export function optionsOf(target: Target): LinkOptions {
  switch (target.kind) {
    case 'virtual':
      return { virtual: true };
    case 'usb':
      return { usb: target.path ?? true };
    case 'i2c':
      return { i2c: target.bus, flashWait: target.flashWaitMs };
    case 'serial':
      return { port: target.path, baud: target.baud, parity: target.parity, bridge: target.bridge };
    case 'firmata': {
      const { path: port, bus, busWidth, pins, flashWaitMs: flashWait } = target;
      return { port, bridge: FIRMATA_BRIDGES[bus], busWidth: busWidth && `${busWidth}`, pins, flashWait };
    }
  }
}
