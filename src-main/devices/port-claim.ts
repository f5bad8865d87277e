import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { constants } from 'node:fs';
import { open, realpath, stat } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { msg, VfdError } from '@vfd-studio/protocol';
import type { Drivers } from './drivers.ts';
import type { Link } from './link.ts';

type Release = () => Promise<unknown>;

/** BSD's open(2) flag, which Node does not name. */
const O_EXLOCK = 0x20;
/** A path means one port only within one set of drivers. */
const claims = new WeakMap<Drivers, Set<string>>();

/** The same for every name of one device. Undefined where Linux has no such device, so that opening it will fail. */
async function deviceKey(path: string): Promise<string | undefined> {
  if (process.platform === 'win32') return path.replace(/^\\\\[.?]\\/, '').toUpperCase();
  if (process.platform === 'linux') {
    const device = await stat(path).catch(() => undefined);
    // An unplugged device's number goes to the next one at once, so the time of its node tells the two apart.
    return device?.isCharacterDevice() ? `${device.dev}:${device.rdev}:${device.ctimeMs}` : undefined;
  }
  // macOS has two nodes for each serial port.
  return (await realpath(path).catch(() => path)).replace(/^\/dev\/cu\./, '/dev/tty.');
}

/** A lock that the system itself lifts when its process dies, so none is ever stale. */
async function lock(key: string): Promise<Release> {
  const name = `vfd-studio-port-${createHash('sha256').update(key).digest('hex').slice(0, 32)}`;
  if (process.platform !== 'linux' && process.platform !== 'win32') {
    const file = await open(join(tmpdir(), name), constants.O_CREAT | constants.O_NONBLOCK | O_EXLOCK);
    return () => file.close();
  }
  // Only the name matters: nothing is read from this socket or written to it.
  const server = createServer((socket) => socket.destroy()).unref();
  const path = process.platform === 'linux' ? `\0${name}` : `\\\\.\\pipe\\${name}`;
  await once(server.listen(path), 'listening');
  return () => new Promise((resolve) => server.close(resolve));
}

async function claim(path: string, drivers: Drivers): Promise<Release> {
  const inUse = new VfdError(
    'device',
    msg`${path} is in use.`,
    msg`Another job or connection of VFD Studio has it. Wait for that to end, or disconnect it, then try again.`,
  );
  const device = await deviceKey(path);
  const key = device ?? path;
  const claimed = claims.get(drivers) ?? new Set<string>();
  claims.set(drivers, claimed);
  if (claimed.has(key)) throw inUse;
  claimed.add(key);
  let unlock: Release | undefined;
  try {
    if (device !== undefined) unlock = await lock(device);
  } catch (cause) {
    // Where a sandbox forbids the lock, the serial driver's own still holds.
    if (['EADDRINUSE', 'EAGAIN'].includes(String((cause as NodeJS.ErrnoException).code))) {
      claimed.delete(key);
      throw inUse;
    }
  }
  return async () => {
    await unlock?.();
    claimed.delete(key);
  };
}

/** Claims a port before it is opened, because even a failed opening can change its baud under a running job. */
export async function openClaimed(
  path: string,
  drivers: Drivers,
  openLink: () => Promise<Link>,
): Promise<Link> {
  const release = await claim(path, drivers);
  try {
    const link = await openLink();
    let closing: Promise<void> | undefined;
    return { ...link, close: () => (closing ??= link.close().finally(release)) };
  } catch (error) {
    await release();
    throw error;
  }
}
