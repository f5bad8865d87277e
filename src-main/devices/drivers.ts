import { msg, VfdError, type Words } from '@vfd-studio/protocol';
import type { Device } from 'node-hid';
import type { SerialPort } from 'serialport';
import { causeOf } from './port-errors.ts';

/** The part of node-hid's `HIDAsync` that is used. */
export interface HidDevice {
  write(hidReport: Buffer): Promise<number>;
  close(): Promise<void>;
  on(event: 'data', listener: (hidReport: Buffer) => void): unknown;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

export interface HidDriver {
  devicesAsync(): Promise<Device[]>;
  readonly HIDAsync: { open(path: string): Promise<HidDevice> };
}

/** The part of i2c-bus that is used. */
export interface I2cDriver {
  openPromisified(bus: number): Promise<{
    i2cWrite(address: number, length: number, bytes: Buffer): Promise<{ bytesWritten: number }>;
    close(): Promise<void>;
  }>;
}

/** The edge of the machine, which tests replace. */
export interface Drivers {
  readonly platform: NodeJS.Platform;
  serial(): Promise<typeof SerialPort>;
  hid(): Promise<HidDriver>;
  i2c(): Promise<I2cDriver>;
}

const I2C_REMEDY = msg`It is optional, and is compiled on installing: with Python, make and a C++ compiler present, run "npm install" in a source folder and use the vfd command. Or use an Arduino with Firmata.`;

async function loaded<T>(name: string, loading: Promise<T>, remedy?: Words): Promise<T> {
  try {
    return await loading;
  } catch (cause) {
    throw new VfdError(
      'device',
      msg`The ${name} driver could not be loaded: ${causeOf(cause)}`,
      remedy ?? msg`Install VFD Studio again; in a source folder, run "npm rebuild ${name}".`,
      { cause },
    );
  }
}

/** Native code is loaded on first use, so that work which needs no port starts quickly. */
export const nativeDrivers: Drivers = {
  platform: process.platform,
  serial: async () => (await loaded('serialport', import('serialport'))).SerialPort,
  hid: () => loaded('node-hid', import('node-hid')),
  i2c: async () => (await loaded('i2c-bus', import('i2c-bus'), I2C_REMEDY)).default,
};
