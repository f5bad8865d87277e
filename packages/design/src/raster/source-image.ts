/** A decoded picture file, the right way up. Each frame is whole: RGBA, 8 bits, not premultiplied. */
export interface SourceImage {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly { readonly rgba: Uint8Array; readonly delayMs?: number }[];
}
