import type { GlowImage } from '@vfd-studio/design/draw';
import { encodePng, exportFileName } from '@vfd-studio/design/output';
import type { Picture } from '@vfd-studio/protocol';
import { saveFile } from '../host/save-file.ts';

export function toImageData({ width, height, rgba }: GlowImage): ImageData {
  return new ImageData(new Uint8ClampedArray(rgba.buffer), width, height);
}

export async function savePng(image: Picture | GlowImage, name: string): Promise<void> {
  await saveFile(exportFileName(name, '.png'), encodePng(image));
}
