import type { ByteLayout, Size, SourceImage } from '@vfd-studio/design/raster';
import type { Words } from '@vfd-studio/protocol';

/** What the user says of a C array, over what its source says. */
export interface ArrayChoice {
  readonly name?: string;
  readonly size?: Size;
  readonly layout?: ByteLayout;
}

/** One picture format. `decoders.ts` lists them all. */
export interface PictureDecoder {
  /** As users know it, for messages. */
  readonly format: Words;
  /** `head` is the start of the file, a character a byte. */
  recognises(head: string): boolean;
  /** Any error but a `VfdError` is reported as damage to the file, with its message, or a `Message` that is its cause, as the detail. */
  decode(bytes: Buffer, name: string, choice?: ArrayChoice): Promise<SourceImage>;
}
