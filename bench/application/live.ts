/// <reference lib="dom" />
import type { Page } from '@playwright/test';
import type { HostHeap } from './studio.ts';

const FRAMES_A_MINUTE = 120;
const PARTS = 6;

/** Runs in the page: its clock moves on by one blink each time that a frame was mirrored. */
async function play(frames: number): Promise<void> {
  const { send } = WebSocket.prototype;
  let now = performance.now() + 500;
  performance.now = (): number => now;
  await new Promise<void>((resolve, reject) => {
    const watch = (): number => window.setTimeout(() => reject(new Error('Live play stopped.')), 10_000);
    let [left, timer] = [frames, watch()];
    WebSocket.prototype.send = function (this: WebSocket, message): void {
      send.call(this, message);
      clearTimeout(timer);
      if (--left <= 0) return resolve();
      timer = watch();
      now += 500;
    };
  });
  WebSocket.prototype.send = send;
}

/** Runs in the page. The pause between frames, and painting the preview in software, would take most of the time. */
function hurry(): void {
  const later = window.setTimeout.bind(window);
  Object.assign(window, { setTimeout: (run: () => void, ms = 0): number => later(run, ms <= 20 ? 0 : ms) });
  window.requestAnimationFrame = (paint): number => window.setTimeout(() => paint(performance.now()), 1000);
  window.cancelAnimationFrame = (request): void => clearTimeout(request);
}

/** Reports the minutes played and both heaps in MB, after a collection, at the end of each part. */
export async function measureLive(
  page: Page,
  hostHeap: HostHeap,
  minutes: number,
  report: (...cells: string[]) => void,
): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await page.getByRole('switch', { name: 'Live' }).click();
  await page.evaluate(hurry);
  for (let part = 1; part <= PARTS; part++) {
    await page.evaluate(play, (minutes * FRAMES_A_MINUTE) / PARTS);
    await session.send('HeapProfiler.collectGarbage');
    const heaps = [(await session.send('Runtime.getHeapUsage')).usedSize, await hostHeap()];
    report(
      String(+((minutes * part) / PARTS).toFixed(1)),
      ...heaps.map((bytes) => (bytes / 2 ** 20).toFixed(2)),
    );
  }
}
