import type { Message } from '@vfd-studio/protocol';

/** A decoded picture file, the right way up. Each frame is whole: RGBA, 8 bits, not premultiplied. */
export interface SourceImage {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly { readonly rgba: Uint8Array; readonly delayMs?: number }[];
  /** An icon's other pictures, the largest first and then the richest in colour. None is larger than this one. */
  readonly alternatives?: readonly SourceImage[];
  /** What its reader dropped, changed or guessed. */
  readonly notes?: readonly Message[];
}
