import { readFileSync } from 'node:fs';
import { getWire, gp1212a02a } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { FakeHid, usbDevice } from '../../test-support/fake-hid.ts';
import { hasShared, needsShared, sharedPath } from '../../test-support/shared.ts';
import { upload } from '../uploads/upload.ts';
import { connect } from '../uploads/connect.ts';

const open = (hid: FakeHid, path?: string) =>
  connect(gp1212a02a, { kind: 'usb', path }, { drivers: hid.drivers });
const hidReport = (...data: number[]) => Buffer.concat([Buffer.of(0, data.length, ...data)], 65);

describe('the USB link', () => {
  it.each([0x1013, 0x1015])('stops any macro, then reads the ID of product %d', async (productId) => {
    const hid = new FakeHid();
    hid.devices = [usbDevice('keyboard', 0x1015, 0x046d), usbDevice('module', productId)];
    const { connection } = await open(hid);
    expect(hid.opened).toEqual(['module']);
    expect(hid.hidReports).toEqual([hidReport(0x1b, 0x6a, 0x64, 0x32), hidReport(0x1b, 0x6a, 0x49, 0x44)]);
    expect(connection.firmwareId).toMatch(/^\d\d\.\d\d$/);
  });

  it("reads the datasheet's reply after its length byte", async () => {
    const hid = new FakeHid();
    hid.silent = true;
    hid.beforeWrite = () => hid.emit('data', Buffer.from('\x07\x0200.10\x03'.padEnd(64, '\0')));
    expect((await open(hid)).connection.firmwareId).toBe('00.10');
  });

  it.skipIf(!hasShared).each(['minidisplay-one-frame.hid', 'minidisplay-id-and-two-frames.hid'])(
    needsShared('makes the same writes as %s'),
    async (name) => {
      const capture = readFileSync(sharedPath('captures', name));
      const decoded = getWire(gp1212a02a, 'hid').createDecoder().push(capture);
      const hid = new FakeHid();
      const { channel } = await open(hid);
      hid.hidReports.length = 0;
      await upload(
        channel,
        decoded.map(({ command }) => ({ command: command ?? { name: 'skipped' } })),
      );
      expect(hid.hidReports.every(({ length }) => length === 65)).toBe(true);
      expect(Buffer.concat(hid.hidReports.slice(0, -1))).toEqual(capture);
      expect(hid.hidReports.at(-1)).toEqual(hidReport(0x1b, 0x6a, 0x49, 0x44));
    },
  );

  it('opens nothing but a module, and does not guess between two', async () => {
    const hid = new FakeHid();
    hid.devices = [usbDevice('keyboard', 1, 2), usbDevice('a'), usbDevice('a'), usbDevice('b')];
    await expect(open(hid, 'keyboard')).rejects.toThrow('No GP1212A02A was found on USB at keyboard');
    await expect(open(hid)).rejects.toMatchObject({ kind: 'input', remedy: 'Name one of these: a, b.' });
    await open(hid, 'b');
    expect(hid.opened).toEqual(['b']);
  });

  it('gives the udev rule when Linux forbids the device', async () => {
    const hid = new FakeHid();
    hid.openError = new Error('cannot open device with path fake-hid-0');
    const remedy = expect.stringContaining('ATTRS{idVendor}=="1008"');
    await expect(open(hid)).rejects.toMatchObject({ kind: 'device', remedy });
  });
});
