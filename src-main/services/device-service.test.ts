import { createPicture, msg } from '@vfd-studio/protocol';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FakeHid, usbDevice } from '../../test-support/fake-hid.ts';
import { PATIENCE } from '../devices/channel.ts';
import { ARGUMENTS } from './arguments.ts';
import { createDeviceService } from './device-service.ts';

const clear = { command: { name: 'clearDisplay' } };

function dotAt(x: number) {
  const still = createPicture(256, 64);
  still.dots[x] = 255;
  return { still };
}

function start() {
  const hid = new FakeHid();
  const emit = vi.fn();
  const patience = { ...PATIENCE, replyMs: 20 };
  const service = createDeviceService(emit, { drivers: hid.drivers, patience, watchIntervalMs: 5 });
  onTestFinished(() => service.close());
  const lit = () => [...hid.virtual.emulator.picture().dots].flatMap((dot, at) => (dot ? [at] : []));
  return { hid, emit, service, lit, connect: () => service.connect('gp1212a02a', { kind: 'usb' }) };
}

describe('the device service', () => {
  it('reports hot-plugging without opening anything', async () => {
    const { hid, emit, service } = start();
    expect(await service.listPorts()).toMatchObject([{ path: 'fake-hid-0', moduleId: 'gp1212a02a' }]);
    hid.devices = [usbDevice('other')];
    await expect
      .poll(() => emit.mock.calls, { timeout: 30_000 })
      .toMatchObject([['portsChanged', [{ path: 'other' }]]]);
    expect(hid.opened).toEqual([]);
  });

  it('sends to the virtual display, with progress, and to nothing once disconnected', async () => {
    const { emit, service } = start();
    await service.connect('gp1212a02a', { kind: 'virtual' });
    expect(await service.send([{ ...clear, waitMs: 3_600_000 }])).toEqual({
      bytes: 4,
      confirmed: 'answered',
    });
    expect(emit).toHaveBeenLastCalledWith('progress', { label: msg`Sending`, sentBytes: 4, totalBytes: 4 });
    await service.disconnect();
    await expect(service.send([clear])).rejects.toThrow('No display is connected');
  });

  it('mirrors only the change, and everything again after a send', async () => {
    const { service, lit, connect } = start();
    await connect();
    await service.mirror(dotAt(0));
    // One bitmap write: 8 bytes of header and 9 of data, in one HID report.
    expect((await service.mirror(dotAt(1))).bytes).toBe(65);
    await service.send([clear]);
    await service.mirror(dotAt(1));
    expect(lit()).toEqual([1]);
  });

  it('drops screens that were overtaken while they waited', async () => {
    const { hid, service, lit, connect } = start();
    await connect();
    const seen = new Set<number>();
    let open = () => {};
    const gate = new Promise<void>((resolve) => (open = resolve));
    hid.beforeWrite = vi.fn(() => gate.then(() => lit().forEach((x) => seen.add(x))));
    const first = service.mirror(dotAt(0));
    await expect.poll(() => hid.beforeWrite).toHaveBeenCalled();
    const later = [10, 20, 30].map((x) => service.mirror(dotAt(x)));
    await service.cancelSend();
    open();
    await Promise.all([first, ...later]);
    expect([...seen]).toEqual([0, 30]);
  });

  it('never erases flash in Live mode', async () => {
    const { service, connect } = start();
    await connect();
    const steps = [{ command: { name: 'eraseFlash', sector: 1 }, erases: 'sector 1' }];
    await expect(service.mirror({ steps })).rejects.toMatchObject({ kind: 'input' });
  });

  it('stays connected after a cancelled send', async () => {
    const { hid, service, connect } = start();
    await connect();
    hid.beforeWrite = () => service.cancelSend();
    await expect(service.send([clear, clear])).rejects.toMatchObject({ kind: 'cancelled' });
    hid.beforeWrite = () => undefined;
    expect((await service.send([clear])).confirmed).toBe('answered');
  });

  it.each([
    ['goes silent', (hid: FakeHid) => (hid.silent = true)],
    ['fails a write', (hid: FakeHid) => (hid.beforeWrite = () => Promise.reject(new Error('Cannot write')))],
    [
      'is unplugged',
      (hid: FakeHid) => (hid.beforeWrite = () => new Promise(() => hid.emit('error', 'gone'))),
    ],
  ])('reports once, and closes, a module that %s', async (_, fail) => {
    const { hid, emit, service, connect } = start();
    await connect();
    fail(hid);
    await expect(service.mirror(dotAt(0))).rejects.toMatchObject({ kind: 'device' });
    await service.disconnect();
    expect(emit.mock.calls.map(([event]) => event)).toEqual(['connectionLost']);
    expect(hid.isOpen).toBe(false);
  });
});

it('checks the arguments of its calls', () => {
  const { connect, send, mirror } = ARGUMENTS;
  expect(connect.safeParse(['gp1212a02a', { kind: 'serial', path: 'COM3', baud: 9600 }]).success).toBe(true);
  expect(connect.safeParse(['gp1212a02a', { kind: 'file', path: 'x' }]).success).toBe(false);
  expect(send.safeParse([[{ command: { name: 'writeFlash', data: Uint8Array.of(1) } }]]).success).toBe(true);
  expect(send.safeParse([[{ ...clear, waitMs: -1 }]]).success).toBe(false);
  expect(mirror.safeParse([dotAt(0)]).success).toBe(true);
  expect(mirror.safeParse([{ still: { ...dotAt(0).still, width: 3 } }]).success).toBe(false);
});
