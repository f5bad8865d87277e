/** The part of the Firmata protocol 2.5 that is used. A message is a command byte and seven-bit data bytes. */

const DIGITAL_PORT = 0x90;
const REPORT_PORT = 0xd0;
const START_SYSEX = 0xf0;
const SET_PIN_MODE = 0xf4;
const END_SYSEX = 0xf7;
const VERSION = 0xf9;
const CAPABILITY_QUERY = 0x6b;
const CAPABILITY_RESPONSE = 0x6c;
const I2C_REQUEST = 0x76;
const I2C_CONFIG = 0x78;
const FIRMWARE = 0x79;
const END_OF_PIN = 0x7f;

/** Longer than the capabilities of 128 pins, so a device that chatters cannot fill the memory. */
const LONGEST_REPORT = 4096;

export const PIN_MODES = { input: 0, output: 1, i2c: 6 } as const;

export type FirmataMessage = readonly number[];

const sevenBits = (byte: number): number[] => [byte & 0x7f, byte >> 7];
const sysex = (...data: number[]): FirmataMessage => [START_SYSEX, ...data, END_SYSEX];

/** A port is eight pins. @internal */
export const portOf = (pin: number): number => pin >> 3;
/** @internal */
export const maskOf = (pin: number): number => 1 << (pin & 7);

/** @internal */
export const firmataMessages = {
  askVersion: [VERSION] as FirmataMessage,
  /** Ends a long message that an earlier host left open, and means nothing otherwise. */
  endSysex: [END_SYSEX] as FirmataMessage,
  askCapabilities: sysex(CAPABILITY_QUERY),
  setMode: (pin: number, mode: 'input' | 'output'): FirmataMessage => [SET_PIN_MODE, pin, PIN_MODES[mode]],
  writePort: (port: number, levels: number): FirmataMessage => [DIGITAL_PORT | port, ...sevenBits(levels)],
  /** A port reports at once when its reports are switched on. */
  readPort: (port: number): FirmataMessage => [REPORT_PORT | port, 1, REPORT_PORT | port, 0],
  startI2c: sysex(I2C_CONFIG, 0, 0),
  writeI2c: (address: number, bytes: Uint8Array): FirmataMessage =>
    sysex(I2C_REQUEST, address, 0, ...[...bytes].flatMap(sevenBits)),
};

/** @internal */
export type BoardReport =
  | { readonly kind: 'version'; readonly major: number; readonly minor: number }
  /** The firmware's name, which a board sends unasked when it starts. */
  | { readonly kind: 'firmware' }
  | { readonly kind: 'port'; readonly port: number; readonly levels: number }
  /** The modes of each pin. */
  | { readonly kind: 'capabilities'; readonly pins: readonly (readonly number[])[] };

/** Each pin is pairs of a mode and its resolution. */
function pinModes(data: readonly number[]): number[][] {
  const pins: number[][] = [];
  for (let start = 0, end; (end = data.indexOf(END_OF_PIN, start)) >= 0; start = end + 1) {
    pins.push(data.slice(start, end).filter((_, i) => i % 2 === 0));
  }
  return pins;
}

function shortReport([command = 0, low, high]: FirmataMessage): BoardReport | undefined {
  if (low === undefined || high === undefined) return undefined;
  if (command === VERSION) return { kind: 'version', major: low, minor: high };
  if ((command & 0xf0) !== DIGITAL_PORT) return undefined;
  return { kind: 'port', port: command & 0x0f, levels: low | (high << 7) };
}

function sysexReport([command, kind, ...data]: FirmataMessage): BoardReport | undefined {
  if (command !== START_SYSEX) return undefined;
  if (kind === FIRMWARE) return { kind: 'firmware' };
  return kind === CAPABILITY_RESPONSE ? { kind: 'capabilities', pins: pinModes(data) } : undefined;
}

/** Takes what a board sends, in pieces of any size, and passes over what it does not know. @internal */
export function createReportReader(): (bytes: Uint8Array) => BoardReport[] {
  let message: number[] = [];
  return (bytes) =>
    [...bytes].flatMap((byte) => {
      const ended = byte === END_SYSEX ? sysexReport(message) : undefined;
      if (byte & 0x80 || message.length >= LONGEST_REPORT) message = [];
      message.push(byte);
      return ended ?? (message.length === 3 ? shortReport(message) : undefined) ?? [];
    });
}
