import { inputError } from '@vfd-studio/api';
import { HID_REPORT_BYTES, msg, readHidReply, VfdError, type ModuleSpec } from '@vfd-studio/protocol';
import { listUsbModules } from './discovery.ts';
import type { Drivers } from './drivers.ts';
import type { Link, LinkListener } from './link.ts';
import { openClaimed } from './port-claim.ts';
import { lostError, usbOpenError } from './port-errors.ts';

/** Only a path that is listed with the module's ids is opened, so a keyboard is never written to. */
async function choosePath(spec: ModuleSpec, wanted: string | undefined, drivers: Drivers): Promise<string> {
  const paths = (await listUsbModules(drivers))
    .filter((port) => port.moduleId === spec.id && (wanted === undefined || port.path === wanted))
    .map((port) => port.path);
  const [path, another] = paths;
  if (path === undefined) {
    throw new VfdError(
      'device',
      wanted === undefined
        ? msg`No ${spec.model} was found on USB.`
        : msg`No ${spec.model} was found on USB at ${wanted}.`,
      msg`Check the USB cable and the power supply, then run "vfd ports" to see what is there.`,
    );
  }
  if (another !== undefined) {
    throw inputError(
      msg`More than one ${spec.model} is on USB.`,
      msg`Name one of these: ${paths.join(', ')}.`,
    );
  }
  return path;
}

export async function openUsbLink(
  spec: ModuleSpec,
  wantedPath: string | undefined,
  listener: LinkListener,
  drivers: Drivers,
): Promise<Link> {
  if (!spec.links.usb) throw inputError(msg`The ${spec.model} has no USB port.`, msg`Choose another link.`);
  const path = await choosePath(spec, wantedPath, drivers);
  return openClaimed(path, drivers, () => openDevice(path, listener, drivers));
}

async function openDevice(path: string, listener: LinkListener, drivers: Drivers): Promise<Link> {
  const device = await (
    await drivers.hid()
  ).HIDAsync.open(path).catch((cause: unknown) => {
    throw usbOpenError(path, cause, drivers.platform);
  });

  const label = `USB ${path}`;
  let closed = false;
  device.on('data', (hidReport) => listener.received(readHidReply(hidReport)));
  device.on('error', (cause) => {
    if (!closed) listener.lost(lostError(label, cause));
  });

  return {
    label,
    wireId: 'hid',
    sliceBytes: HID_REPORT_BYTES,
    silenceRemedy: msg`Check that the module has its own 5 V supply as well as USB, then switch it off and on.`,
    async write(bytes) {
      for (let at = 0; at < bytes.length; at += HID_REPORT_BYTES) {
        await device.write(Buffer.from(bytes.subarray(at, at + HID_REPORT_BYTES)));
      }
    },
    // A write returns once the module has taken the HID report.
    drain: () => Promise.resolve(),
    async close() {
      if (closed) return;
      closed = true;
      // An unplugged device may refuse to close, and there is nothing left to release.
      await device.close().catch(() => undefined);
    },
  };
}
