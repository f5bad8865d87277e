import { createPicture } from '@vfd-studio/protocol';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FakeHid } from '../../test-support/fake-hid.ts';
import { createDeviceService } from '../services/device-service.ts';

async function connected(target) {
  const service = createDeviceService(vi.fn(), { drivers: new FakeHid().drivers });
  onTestFinished(() => service.close());
  await service.connect('gp1212a02a', target);
  return service;
}

describe('the virtual display', () => {
  it('loses its screen in a power cycle, and Live then draws it again', async () => {
    const service = await connected({ kind: 'virtual' });
    const litAt = async () => (await service.lookAtVirtual()).picture.dots.indexOf(255);
    const still = createPicture(256, 64);
    still.dots[7] = 255;
    await service.mirror({ still });
    expect(await litAt()).toBe(7);
    await service.powerCycleVirtual();
    expect(await litAt()).toBe(-1);
    await service.mirror({ still });
    expect(await litAt()).toBe(7);
  });

  it('does not stand in for a real one', async () => {
    const service = await connected({ kind: 'usb' });
    expect(await service.lookAtVirtual()).toBeNull();
    await expect(service.powerCycleVirtual()).rejects.toThrow('cannot be switched from here');
  });
});
