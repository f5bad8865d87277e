import type { ArrayLayout } from '@vfd-studio/design/edit';
import { DEFAULT_FRAME_MS } from '@vfd-studio/design/model';
import type { Size, SourceImage } from '@vfd-studio/design/raster';
import { Message, msg, type Words } from '@vfd-studio/protocol';

/** What the user says of a C array, over what its source says. */
export interface ArrayChoice {
  readonly name?: string;
  readonly size?: Size;
  readonly layout?: ArrayLayout;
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

/** The error for a decoder to throw at a fault in the file. */
export const damaged = (detail: Message): Error => new Error(detail.text, { cause: detail });

/** Counts the frames of an animation that say nothing of their time. */
export function delayNotes({ frames }: SourceImage): Message[] {
  const count = frames.length > 1 ? frames.filter(({ delayMs }) => !delayMs).length : 0;
  if (count === 0) return [];
  return [
    msg`Frames with no delay of their own: ${count}. They are kept, by default for ${DEFAULT_FRAME_MS} ms each.`,
  ];
}
