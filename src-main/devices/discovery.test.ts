import { expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';
import { runVfd } from '../../test-support/vfd.ts';
import { listPorts } from './discovery.ts';
import { nativeDrivers } from './drivers.ts';

function giveList(entries: unknown): void {
  const { write, path } = scratchFolder();
  write('ports.json', JSON.stringify(entries));
  vi.stubEnv('VFD_STUDIO_DEVICES', path('ports.json'));
  onTestFinished(() => void vi.unstubAllEnvs());
}

it("a test sees none of this computer's ports, in its own process or through vfd", async () => {
  const list = vi.spyOn(await nativeDrivers.serial(), 'list');
  expect(await listPorts(nativeDrivers)).toEqual([]);
  expect(list).not.toHaveBeenCalled();
  expect(await runVfd(['ports', '--json'])).toMatchObject({ code: 0, stdout: '[]\n' });
});

it.each([
  ['Linux', { path: '/dev/ttyS90' }, { path: '/dev/ttyUSB90' }],
  ['a Raspberry Pi', { path: '/dev/ttyAMA90' }, { path: '/dev/ttyUSB90' }],
  ['macOS', { path: '/dev/tty.Bluetooth-Incoming-Port' }, { path: '/dev/tty.usbserial-90' }],
  ['Windows', { path: 'COM91', pnpId: 'ACPI\\PNP0501\\1' }, { path: 'COM97', pnpId: 'FTDIBUS\\VID_0403' }],
])('on %s, a built-in port is marked and follows an adapter', async (_, own, adapter) => {
  giveList([own, adapter]);
  expect(await listPorts(nativeDrivers)).toEqual([
    { kind: 'serial', path: adapter.path, label: adapter.path },
    { kind: 'serial', path: own.path, label: own.path, builtIn: true },
  ]);
});

it('vfd ports keeps one line a port, and says which are built in', async () => {
  giveList([{ path: '/dev/ttyS90' }, { path: '/dev/ttyUSB90', manufacturer: 'FTDI' }]);
  expect((await runVfd(['ports'])).stdout).toBe(
    'serial  /dev/ttyUSB90  (FTDI)\n\nBuilt-in ports:\nserial  /dev/ttyS90\n',
  );
});

it("a list that cannot be read is a fault, and the computer's own ports do not take its place", async () => {
  giveList([{ name: 'COM91' }]);
  const onFault = vi.fn();
  expect(await listPorts(nativeDrivers, onFault)).toEqual([]);
  expect(onFault).toHaveBeenCalledOnce();
});
