/// <reference lib="dom" />
import type { Page } from '@playwright/test';

const ROUNDS = 2;
const ROUND_MS = 1500;

/** Runs in the page. A stroke moves the pointer at every animation frame. */
async function countFrames({ draws, ms }: { draws: boolean; ms: number }): Promise<number> {
  const dots = document.querySelector('canvas.dots');
  if (!dots) throw new Error('The canvas is not shown.');
  const { left, top, width, height } = dots.getBoundingClientRect();
  const point = (type: string, at: number): boolean => {
    const clientX = left + width * (0.5 + 0.45 * Math.sin(at / 310));
    const clientY = top + height * (0.5 + 0.45 * Math.sin(at / 170));
    return dots.dispatchEvent(
      new PointerEvent(type, { bubbles: true, pointerId: 1, pointerType: 'mouse', clientX, clientY }),
    );
  };
  const began = await new Promise(requestAnimationFrame);
  let [frames, now] = [0, began];
  if (draws) point('pointerdown', now);
  for (; now - began < ms; frames++) {
    if (draws) point('pointermove', now);
    now = await new Promise(requestAnimationFrame);
  }
  if (draws) point('pointerup', now);
  return (frames * 1000) / (now - began);
}

/** The empty loop's frame rate, the rate while drawing, their ratio, and the main thread's time a frame. */
export async function measureDrawing(page: Page): Promise<string[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const cpuMs = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
  };
  const glass = (): Promise<string> =>
    page.locator('.preview-pane canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const run = (draws: boolean): Promise<number> => page.evaluate(countFrames, { draws, ms: ROUND_MS });
  const untouched = await glass();
  await run(true);
  let [empty, drawing, spentMs] = [0, 0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    empty += (await run(false)) / ROUNDS;
    const before = await cpuMs();
    drawing += (await run(true)) / ROUNDS;
    spentMs += (await cpuMs()) - before;
  }
  if ((await glass()) === untouched) throw new Error('The strokes did not reach the preview.');
  const frames = (drawing * ROUNDS * ROUND_MS) / 1000;
  return [
    empty.toFixed(1),
    drawing.toFixed(1),
    `${Math.round((100 * drawing) / empty)}%`,
    (spentMs / frames).toFixed(1),
  ];
}
