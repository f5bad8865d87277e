import { readdir } from 'node:fs/promises';
import type { PortInfo } from '@vfd-studio/api';
import { modules } from '@vfd-studio/protocol';
import type { Drivers } from './drivers.ts';

export async function listUsbModules(drivers: Drivers): Promise<PortInfo[]> {
  const found = new Map<string, PortInfo>();
  for (const { vendorId, productId, path } of await (await drivers.hid()).devicesAsync()) {
    const spec = modules.find(
      ({ spec: { links } }) => links.usb?.vendorId === vendorId && links.usb.productIds.includes(productId),
    )?.spec;
    // A device is listed once for each of its usages, under one path.
    if (spec && path) {
      found.set(path, { kind: 'usb', path, label: `${spec.maker} ${spec.model} (USB)`, moduleId: spec.id });
    }
  }
  return [...found.values()];
}

export async function listSerialPorts(drivers: Drivers): Promise<PortInfo[]> {
  const SerialPort = await drivers.serial();
  const ports = await SerialPort.list().catch(async (error: unknown) => {
    if (drivers.platform !== 'linux') throw error;
    // serialport asks udevadm, which containers and small distributions lack.
    const names = (await readdir('/dev')).filter((name) => /^tty(USB|ACM|AMA)\d+$/.test(name));
    return names.map((name) => ({ path: `/dev/${name}`, manufacturer: undefined }));
  });
  return ports.map(({ path, manufacturer }) => ({
    kind: 'serial',
    path,
    label: manufacturer ? `${path} (${manufacturer})` : path,
  }));
}

/** Reads the system's lists and opens nothing. A driver that fails does not hide the other's ports. */
export async function listPorts(
  drivers: Drivers,
  onFault: (error: unknown) => void = () => undefined,
): Promise<PortInfo[]> {
  const lists = await Promise.allSettled([listUsbModules(drivers), listSerialPorts(drivers)]);
  return lists.flatMap((list) => {
    if (list.status === 'fulfilled') {
      return list.value.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
    }
    onFault(list.reason);
    return [];
  });
}
