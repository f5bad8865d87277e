import type { AdapterKind, Target } from '@vfd-studio/api';
import { msg, VfdError } from '@vfd-studio/protocol';
import { listSerialPorts, listUsbModules } from '../devices/discovery.ts';
import { nativeDrivers } from '../devices/drivers.ts';
import { errorWords } from '../system/disk-errors.ts';

/** The paths of the ports of one kind, and with `adapter` only the serial ports on such an adapter. It rejects if the list cannot be read, which is not the same as no ports. */
export type ListPaths = (kind: Target['kind'], moduleId: string, adapter?: AdapterKind) => Promise<string[]>;

const sameAdapter = (wanted: AdapterKind, found?: AdapterKind): boolean =>
  (['vendorId', 'productId'] as const).every((id) => wanted[id].toLowerCase() === found?.[id].toLowerCase());

export const listSystemPaths: ListPaths = async (kind, moduleId, adapter) => {
  const ports = await (kind === 'usb' ? listUsbModules : listSerialPorts)(nativeDrivers);
  return ports
    .filter((port) => (port.moduleId ?? moduleId) === moduleId)
    .filter((port) => kind === 'usb' || !adapter || sameAdapter(adapter, port.adapter))
    .map(({ path }) => path);
};

/**
 * Offers each port that appears after this resolves, until `take` accepts it. A port must be seen twice running, which
 * gives the system time to set its permissions. Gives a function that stops.
 */
export async function watchNewPorts(
  list: () => Promise<string[]>,
  take: (path: string) => boolean,
  intervalMs: number,
): Promise<() => void> {
  let settled = new Set(
    await list().catch((error: unknown) => {
      const message = msg`The ports cannot be listed: ${errorWords(error)}`;
      throw new VfdError('device', message, msg`Choose each port yourself.`);
    }),
  );
  let seen = new Set(settled);
  let stopped = false;
  async function look(): Promise<void> {
    const paths = await list().catch(() => undefined);
    if (stopped) return;
    if (paths) {
      settled = new Set(paths.filter((path) => settled.has(path) || (seen.has(path) && take(path))));
      seen = new Set(paths);
    }
    timer.refresh();
  }
  const timer = setTimeout(() => void look(), intervalMs);
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
