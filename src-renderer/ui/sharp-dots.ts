import type { Size } from '@vfd-studio/design/raster';
import { useDevicePixelRatio } from '@vueuse/core';

/** Pixels of the screen to one of CSS. It changes when the window is zoomed, or moved to another screen. */
export const { pixelRatio } = useDevicePixelRatio();

/** Screen pixels a dot, where `fit` CSS pixels would fit. A whole number keeps the dots sharp and alike. */
export function sharpScale(fit: number): number {
  const pixels = fit * pixelRatio.value;
  return pixels >= 1 ? Math.floor(pixels) : pixels;
}

export function resized(canvas: HTMLCanvasElement, { width, height }: Size): CanvasRenderingContext2D | null {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  return canvas.getContext('2d');
}
