import type { GlowImage } from '@vfd-studio/design';
import type { Picture } from '@vfd-studio/protocol';

/** Long enough for any browser to have started the download. */
const KEEP_ADDRESS_MS = 60_000;

export function toImageData({ width, height, rgba }: GlowImage): ImageData {
  return new ImageData(new Uint8ClampedArray(rgba.buffer), width, height);
}

/** One grey pixel a dot. */
export function plainImage({ width, height, dots }: Picture): GlowImage {
  const rgba = new Uint8Array(dots.length * 4).fill(255);
  dots.forEach((dot, i) => rgba.fill(dot, i * 4, i * 4 + 3));
  return { width, height, rgba };
}

export async function savePng(image: GlowImage, name: string): Promise<void> {
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d')?.putImageData(toImageData(image), 0, 0);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await canvas.convertToBlob({ type: 'image/png' }));
  link.download = `${name}.png`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
