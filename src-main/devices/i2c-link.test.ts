import { gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it, vi } from 'vitest';
import { patternFor } from '../../test-support/firmata-rig.ts';
import { upload } from '../uploads/upload.ts';
import { connect } from '../uploads/connect.ts';
import { nativeDrivers } from './drivers.ts';

const failure = (code) => Object.assign(new Error(`${code}: write`), { code });

function mockBus(platform = 'linux') {
  const virtual = new VirtualModule(gp1212a02a);
  const bus = {
    i2cWrite: vi.fn(async (address, length, buffer) => {
      if (address !== 0x70) throw failure('ENXIO');
      virtual.write(buffer.subarray(0, length));
      return { bytesWritten: length, buffer };
    }),
    close: vi.fn(async () => undefined),
  };
  const openPromisified = vi.fn(async () => bus);
  const drivers = { ...nativeDrivers, platform, i2c: async () => ({ openPromisified }) };
  const open = async (target = {}) =>
    (await connect(gp1212a02a, { kind: 'i2c', bus: 3, ...target }, { drivers })).channel;
  return { virtual, bus, openPromisified, open };
}

describe('Linux I²C', () => {
  it('carries a whole picture to address 70H, and closes the bus once', async () => {
    const { virtual, bus, openPromisified, open } = mockBus();
    const [channel, picture] = [await open(), patternFor(gp1212a02a)];
    expect((await upload(channel, gp1212a02a.createPlanner().next(picture))).confirmed).toBe('sent');
    await channel.close();
    await channel.close();
    expect(virtual.emulator.picture()).toEqual(picture);
    expect(openPromisified.mock.calls).toEqual([[3]]);
    expect(bus.close).toHaveBeenCalledOnce();
  });

  it.each([
    [{}, 5000],
    [{ flashWaitMs: 0 }, 0],
    [{ flashWaitMs: 12_000 }, 12_000],
  ])('with %j waits %i ms after a flash operation, and after nothing else', async (target, ms) => {
    const channel = await mockBus().open(target);
    const hold = vi.spyOn(channel, 'hold').mockImplementation(() => undefined);
    const command = gp1212a02a.identification.request.at(-1);
    await upload(channel, [{ command, confirm: true }, { command }]);
    expect(hold.mock.calls[0][0] - hold.mock.calls[1][0]).toBe(ms);
  });

  it.each([
    ['ENOENT', 'no I²C bus at /dev/i2c-3', 'modprobe i2c-dev'],
    ['EACCES', 'permission', 'usermod -aG i2c'],
    ['EBUSY', 'kernel driver', 'bus number'],
    ['EREMOTEIO', 'No GP1212A02A answered at address 70H', 'SDA'],
    ['ETIMEDOUT', 'ETIMEDOUT', 'SDA'],
  ])('explains %s on connecting', async (code, message, remedy) => {
    const { bus, open } = mockBus();
    bus.i2cWrite.mockRejectedValue(failure(code));
    await expect(open()).rejects.toMatchObject({
      message: expect.stringContaining(message),
      remedy: expect.stringContaining(remedy),
    });
    expect(bus.close).toHaveBeenCalledOnce();
  });

  it('connects through an adapter that cannot send an address alone, and reports later failures', async () => {
    const { bus, open } = mockBus();
    bus.i2cWrite
      .mockRejectedValueOnce(failure('ENOTSUP'))
      .mockRejectedValueOnce(failure('ENXIO'))
      .mockResolvedValueOnce({ bytesWritten: 1 });
    const channel = await open();
    await expect(channel.write(Uint8Array.of(1, 2))).rejects.toThrow('No GP1212A02A answered');
    await expect(channel.write(Uint8Array.of(1, 2))).rejects.toThrow('1 of 2 bytes');
  });

  it('refuses other systems and what is no bus number', async () => {
    await expect(mockBus('win32').open()).rejects.toThrow('Only Linux');
    await expect(mockBus().open({ bus: -1 })).rejects.toThrow('not the number');
  });

  it('says how to get the driver where it is absent', async () => {
    vi.doMock('i2c-bus', () => Promise.reject(new Error('Cannot find package')));
    await expect(nativeDrivers.i2c()).rejects.toMatchObject({
      message: expect.stringContaining('i2c-bus driver could not be loaded'),
      remedy: expect.stringContaining('C++ compiler'),
    });
  });
});
