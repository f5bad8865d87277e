import { extname } from 'node:path';
import { listOf, msg, VfdError, type Picture } from '@vfd-studio/protocol';
import type { Sharp } from 'sharp';
import { writeAtomically } from '../system/disk.ts';
import { openWithSharp } from './pictures/sharp.ts';

export interface ColourPicture {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8Array | Uint8ClampedArray;
}

type Output = Picture | ColourPicture;

async function open(image: Output): Promise<Sharp> {
  const { width, height } = image;
  if ('rgba' in image)
    return openWithSharp(new Uint8Array(image.rgba), { raw: { width, height, channels: 4 } });
  return (await openWithSharp(image.dots, { raw: { width, height, channels: 1 } })).toColourspace('b-w');
}

async function encodePng(image: Output): Promise<Uint8Array> {
  return (await open(image)).png().toBuffer();
}

async function encodePgm(image: Output): Promise<Uint8Array> {
  const greys =
    'dots' in image ? image.dots : await (await open(image)).flatten().toColourspace('b-w').raw().toBuffer();
  return Buffer.concat([Buffer.from(`P5\n${image.width} ${image.height}\n255\n`), greys]);
}

const ENCODERS = new Map([
  ['.png', encodePng],
  ['.pgm', encodePgm],
]);

function encoderFor(path: string): (image: Output) => Promise<Uint8Array> {
  const encoder = ENCODERS.get(extname(path).toLowerCase());
  if (encoder) return encoder;
  throw new VfdError(
    'input',
    msg`Cannot write ${path}: its extension names no picture format that VFD Studio writes.`,
    msg`End the name in ${listOf([...ENCODERS.keys()], 'or')}.`,
  );
}

/** Lets a command refuse a wrong extension before it starts its work. */
export function checkPicturePath(path: string): void {
  encoderFor(path);
}

export async function writePictureFile(path: string, image: Output): Promise<void> {
  await writeAtomically(path, await encoderFor(path)(image));
}
