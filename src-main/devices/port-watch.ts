import type { PortInfo } from '@vfd-studio/api';

/** Neither driver reports hot-plugging, so the list is read again and again. Returns a function that stops. */
export function watchPorts(
  known: readonly PortInfo[],
  list: () => Promise<PortInfo[]>,
  changed: (ports: PortInfo[]) => void,
  intervalMs: number,
): () => void {
  let last = JSON.stringify(known);
  let stopped = false;
  const look = async (): Promise<void> => {
    const ports = await list();
    if (stopped) return;
    const now = JSON.stringify(ports);
    if (now !== last) changed(ports);
    last = now;
    timer.refresh();
  };
  const timer = setTimeout(() => void look(), intervalMs).unref();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
