import { EventEmitter } from 'node:events';
import { gp1212a02a, getWire, VirtualModule } from '@vfd-studio/protocol';
import type { Device } from 'node-hid';
import { SerialPort } from 'serialport';
import type { Drivers } from '../src-main/devices/drivers.ts';

export const usbDevice = (path: string, productId = 0x1015, vendorId = 0x1008): Device => ({
  path,
  vendorId,
  productId,
  release: 0,
  interface: 0,
});

/** A GP1212A02A behind node-hid's own interface. */
export class FakeHid extends EventEmitter {
  devices = [usbDevice('fake-hid-0')];
  readonly virtual = new VirtualModule(gp1212a02a, getWire(gp1212a02a, 'hid'));
  readonly hidReports: Buffer[] = [];
  readonly opened: string[] = [];
  isOpen = false;
  silent = false;
  openError?: Error;
  /** Runs before each HID report is taken, and may hold it up. */
  beforeWrite: () => unknown = () => undefined;

  readonly drivers: Drivers = {
    platform: 'linux',
    i2c: () => Promise.reject(new Error('This machine has only USB.')),
    serial: async () =>
      class extends SerialPort {
        static override list = async (): Promise<never[]> => [];
      } as typeof SerialPort,
    hid: async () => ({
      devicesAsync: async () => this.devices,
      HIDAsync: {
        open: async (path) => {
          if (this.openError) throw this.openError;
          this.opened.push(path);
          this.isOpen = true;
          return this;
        },
      },
    }),
  };

  async write(hidReport: Buffer): Promise<number> {
    await this.beforeWrite();
    this.hidReports.push(hidReport);
    this.virtual.write(hidReport);
    const reply = this.virtual.emulator.takeReplies();
    if (reply.length > 0 && !this.silent) {
      this.emit('data', Buffer.concat([Buffer.of(reply.length), reply], 64));
    }
    return hidReport.length;
  }

  async close(): Promise<void> {
    this.isOpen = false;
    this.removeAllListeners();
  }
}
