/// <reference lib="dom" />
import type { Page } from '@playwright/test';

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

/** The page's heap in MB, after a collection, at the end of each quarter. */
export async function measureLive(page: Page, minutes: number): Promise<string[]> {
  const session = await page.context().newCDPSession(page);
  await page.getByRole('switch', { name: 'Live' }).click();
  const heaps: string[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    await page.evaluate(play, (minutes * 120) / 4);
    await session.send('HeapProfiler.collectGarbage');
    heaps.push(((await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20).toFixed(2));
  }
  return heaps;
}
