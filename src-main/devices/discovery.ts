import { readdir, readFile } from 'node:fs/promises';
import type { PortInfo } from '@vfd-studio/api';
import { modules } from '@vfd-studio/protocol';
import { z } from 'zod';
import { nativeDrivers, type Drivers } from './drivers.ts';

/** What is used of serialport's list. */
const serialEntries = z.array(
  z.object({
    path: z.string(),
    manufacturer: z.string().optional(),
    pnpId: z.string().optional(),
    vendorId: z.string().optional(),
    productId: z.string().optional(),
  }),
);
type SerialEntry = z.infer<typeof serialEntries>[number];

/** Linux's on-board UARTs, and the ports that every Mac has. */
const BUILT_IN_PATH = /^\/dev\/tty(S|AMA|MFD|O)\d+$|\.(Bluetooth-Incoming-Port|debug-console|wlan-debug)$/;
/** Windows calls every port COM, and names its bus in the Plug and Play id. */
const BUILT_IN_BUS = /^(ACPI|PCI)\\/i;

/** A JSON file of serial ports, or `none`. It takes the place of this computer's own lists, so that a test sees only its own ports. */
const givenList = (drivers: Drivers): string | undefined =>
  (drivers === nativeDrivers && process.env.VFD_STUDIO_DEVICES) || undefined;

export async function listUsbModules(drivers: Drivers): Promise<PortInfo[]> {
  const hid = await drivers.hid();
  const found = new Map<string, PortInfo>();
  for (const { vendorId, productId, path } of givenList(drivers) ? [] : await hid.devicesAsync()) {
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

async function readSerialEntries(drivers: Drivers): Promise<SerialEntry[]> {
  const SerialPort = await drivers.serial();
  const given = givenList(drivers);
  if (given) return given === 'none' ? [] : serialEntries.parse(JSON.parse(await readFile(given, 'utf8')));
  return SerialPort.list().catch(async (error: unknown) => {
    if (drivers.platform !== 'linux') throw error;
    // serialport asks udevadm, which containers and small distributions lack.
    const names = (await readdir('/dev')).filter((name) => /^tty(USB|ACM|AMA)\d+$/.test(name));
    return names.map((name) => ({ path: `/dev/${name}` }));
  });
}

export async function listSerialPorts(drivers: Drivers): Promise<PortInfo[]> {
  return (await readSerialEntries(drivers)).map(
    ({ path, manufacturer, pnpId = '', vendorId, productId }) => ({
      kind: 'serial',
      path,
      label: manufacturer ? `${path} (${manufacturer})` : path,
      ...((BUILT_IN_PATH.test(path) || BUILT_IN_BUS.test(pnpId)) && { builtIn: true }),
      ...(vendorId &&
        productId && { adapter: { vendorId: vendorId.toLowerCase(), productId: productId.toLowerCase() } }),
    }),
  );
}

const inOrder = (a: PortInfo, b: PortInfo): number =>
  Number(a.builtIn ?? false) - Number(b.builtIn ?? false) ||
  a.path.localeCompare(b.path, 'en', { numeric: true });

/**
 * USB modules, then adapters, then built-in ports. Reads the system's lists and opens nothing. A driver that fails
 * does not hide the other's ports.
 */
export async function listPorts(
  drivers: Drivers,
  onFault: (error: unknown) => void = () => undefined,
): Promise<PortInfo[]> {
  const lists = await Promise.allSettled([listUsbModules(drivers), listSerialPorts(drivers)]);
  return lists.flatMap((list) => {
    if (list.status === 'fulfilled') return list.value.sort(inOrder);
    onFault(list.reason);
    return [];
  });
}
