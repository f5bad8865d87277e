import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { framesFromImage, sharedEnlargement } from '@vfd-studio/design/edit';
import type { SourceImage } from '@vfd-studio/design/raster';
import { VfdError, type ModuleSpec, type Picture } from '@vfd-studio/protocol';
import { decodePicture, readPictureFile } from '../../files/pictures.ts';
import { errorCode, errorText } from '../../system/disk-errors.ts';
import { note } from '../output.ts';
import { arrayChoice, type PictureOptions } from '../picture-options.ts';
import { splitPgmStream } from './pgm-stream.ts';

export const STANDARD_INPUT = '-';

/** A picture at the module's size and levels. */
export interface Frame {
  /** For messages. */
  readonly name: string;
  readonly picture: Picture;
  readonly durationMs: number;
}

export interface FrameOptions extends PictureOptions {
  readonly fps?: number;
}

const PICTURE_NAME = /^[^.].*\.(a?png|ico|piskel|ase|aseprite|gif|bmp|jpe?g|p[bgpn]m|svg|tiff?|webp|xbm)$/i;

/** The pictures in a folder, with 2 before 10. Undefined if `path` is no folder. */
export async function listFolder(path: string): Promise<string[] | undefined> {
  const names = await readdir(path).catch((error: unknown) => {
    if (['ENOTDIR', 'ENOENT'].includes(errorCode(error))) return undefined;
    throw new VfdError('input', `${path} cannot be listed: ${errorText(error)}`, 'Check its permissions.');
  });
  const pictures = names?.filter((name) => PICTURE_NAME.test(name));
  if (pictures?.length === 0)
    throw new VfdError(
      'input',
      `${path} holds no pictures.`,
      'Put a picture for each frame in it, such as 001.png.',
    );
  return pictures?.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => join(path, name));
}

async function* readImages(source: string, options: FrameOptions): AsyncGenerator<[string, SourceImage]> {
  if (source === STANDARD_INPUT) {
    for await (const { name, bytes } of splitPgmStream(process.stdin))
      yield [name, await decodePicture(name, bytes)];
    return;
  }
  for (const path of (await listFolder(source)) ?? [source])
    yield [path, await readPictureFile(path, arrayChoice(options))];
}

/** Frames on a pipe cannot be compared beforehand, so they are never taken for enlarged pixel art. */
async function findEnlargement(
  source: string,
  spec: ModuleSpec,
  options: FrameOptions,
): Promise<number | undefined> {
  if (source === STANDARD_INPUT) return 1;
  const paths = (await listFolder(source)) ?? [source];
  const pictures = paths.map((path) => () => readPictureFile(path, arrayChoice(options)));
  return sharedEnlargement(pictures, spec, options.crop);
}

/** The frames of an animation, a folder or standard input, each fitted as `vfd show` fits a picture. */
export async function* readFrames(
  source: string,
  spec: ModuleSpec,
  options: FrameOptions,
): AsyncGenerator<Frame> {
  const enlargement = await findEnlargement(source, spec, options);
  const noted = new Set<string>();
  for await (const [name, image] of readImages(source, options)) {
    const { frames, notes } = framesFromImage(spec, image, { ...options, enlargement });
    note(...notes.filter((one) => !noted.has(one.text)));
    for (const one of notes) noted.add(one.text);
    for (const [index, { picture, durationMs }] of frames.entries()) {
      yield {
        name: frames.length > 1 ? `Frame ${index + 1} of ${name}` : name,
        picture,
        durationMs: options.fps ? 1000 / options.fps : durationMs,
      };
    }
  }
}
