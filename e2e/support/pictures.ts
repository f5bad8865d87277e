import sharp from 'sharp';
import type { PageFile } from './window.ts';

/** A PNG in which every pixel is white. */
export async function whitePng(name: string, width: number, height: number): Promise<PageFile> {
  const create = { width, height, channels: 3, background: 'white' } as const;
  return { name, bytes: await sharp({ create }).png().toBuffer() };
}
