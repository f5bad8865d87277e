import { toHex } from '@vfd-studio/protocol';
import { describe, expect, it, onTestFinished } from 'vitest';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { createDeviceService } from './device-service.ts';

function start() {
  const events = [];
  const service = createDeviceService((event, payload) => void events.push({ event, payload }));
  onTestFinished(() => service.close());
  const payloads = (name) => events.filter(({ event }) => event === name).flatMap(({ payload }) => payload);
  const crossed = (direction) =>
    toHex(
      Uint8Array.from(
        payloads('traffic').flatMap((one) => (one.direction === direction ? [...one.bytes] : [])),
      ),
    );
  return { service, payloads, crossed };
}

async function cable() {
  const pty = await openPtyPair();
  onTestFinished(() => pty.close());
  return { pty, host: { kind: 'serial', path: pty.host }, far: { kind: 'serial', path: pty.module } };
}

const clear = { command: { name: 'clearDisplay' } };
const requestId = { command: { name: 'requestId' } };
const readAddress = { command: { name: 'readAddress' } };

describe('on the virtual display', () => {
  it('reports traffic only while asked to, with the waits that it skipped', async () => {
    const { service, payloads, crossed } = start();
    await service.connect('gp1212a02a', { kind: 'virtual' });
    await service.exchange([clear]);
    expect(payloads('traffic')).toEqual([]);
    await service.watchTraffic(true);
    expect(await service.exchange([{ ...clear, waitMs: 3_600_000 }, clear])).toHaveLength(0);
    await service.watchTraffic(false);
    await service.exchange([clear]);
    expect(crossed('sent')).toBe('1B 4A 43 44 1B 4A 43 44');
    const [first, second] = payloads('traffic');
    expect(first).toMatchObject({ from: 'host', moduleId: 'gp1212a02a', wireId: 'serial' });
    expect(second.atMs - first.atMs).toBeGreaterThanOrEqual(3_600_000);
  });

  it('reads from a module whose bridges cannot', async () => {
    const { service } = start();
    expect((await service.connect('vfm204', { kind: 'virtual' })).wireId).toBe('bus');
    const setAddress = { command: { name: 'setDdRamAddress', address: 0x05 } };
    expect([...(await service.exchange([setAddress, readAddress]))]).toEqual([0x05]);
  });
});

describe.skipIf(!hasPty)('listening as a module', () => {
  it('answers a host, and both ends report the same bytes', async () => {
    const { host, far } = await cable();
    const [firmware, display] = [start(), start()];
    await display.service.listen('gp1212a02a', far);
    await firmware.service.connect('gp1212a02a', host);
    await Promise.all([firmware, display].map(({ service }) => service.watchTraffic(true)));
    const reply = toHex(await firmware.service.exchange([requestId]));
    await display.service.stopListening();
    expect(reply).toMatch(/^02 .* 03$/);
    expect([firmware.crossed('sent'), display.crossed('received')]).toEqual(['1B 6A 49 44', '1B 6A 49 44']);
    expect([firmware.crossed('received'), display.crossed('sent')]).toEqual([reply, reply]);
    expect(display.payloads('traffic')[0].from).toBe('host');
  });

  it('frees its port for the next time, and reports a pulled cable', async () => {
    const { pty, far } = await cable();
    const { service, payloads } = start();
    expect((await service.listen('vfm204', far)).wireId).toBe('los-panel');
    expect((await service.listen('vfm204', { ...far, bridge: 'picanlcd' })).wireId).toBe('picanlcd');
    expect(payloads('listeningLost')).toEqual([]);
    await pty.close();
    await expect.poll(() => payloads('listeningLost'), { timeout: 20_000 }).toHaveLength(1);
    await expect(service.listen('vfm204', far)).rejects.toThrow(pty.module);
  });

  it('refuses a read through a bridge, and stays connected', async () => {
    const { host } = await cable();
    const { service } = start();
    await service.connect('vfm204', host);
    await expect(service.exchange([readAddress])).rejects.toThrow('cannot read');
    expect(await service.send([clear])).toEqual({ bytes: 2, confirmed: 'sent' });
  });
});
