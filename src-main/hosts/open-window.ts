import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findChromium } from './chromium.ts';

/** Opens a Chromium application window, which has no tabs or address bar, or else the default browser. */
export async function openWindow(address: string): Promise<void> {
  const chromium = findChromium();
  if (chromium) {
    const window = spawn(chromium, [`--app=${address}`], { detached: true, stdio: 'ignore' });
    window.unref();
    const [status] = await once(window, 'exit').catch(() => [1]);
    // No status means that a signal ended it, as at the end of a desktop session.
    if (!status) return;
  }
  const { default: open } = await import('open');
  await open(address);
}
