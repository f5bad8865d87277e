import type { Decoded, Emulator, Warning, Wire } from '@vfd-studio/protocol';
import type { Capture } from './capture.ts';

export interface Played {
  readonly decoded: Decoded;
  /** Where the capture has times. */
  readonly atMs?: number;
  readonly warnings: readonly Warning[];
}

const PIECE_BYTES = 4096;

/**
 * Decodes a capture as it is iterated, and gives each command to the emulator at its time. Without times, none passes.
 */
export function* playCapture(
  { bytes, timeline }: Capture,
  wire: Wire,
  emulator?: Emulator,
): Generator<Played> {
  const play = (decoded: Decoded): Played => {
    const { offset, length, command } = decoded;
    const atMs = timeline?.at(offset);
    if (atMs !== undefined) emulator?.advanceTo(atMs);
    if (command) emulator?.apply(command, timeline?.arrival(offset, length));
    return { decoded, atMs, warnings: emulator?.takeWarnings() ?? [] };
  };
  const decoder = wire.createDecoder();
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    for (const decoded of decoder.push(bytes.subarray(at, at + PIECE_BYTES))) yield play(decoded);
  }
  const unfinished = decoder.unfinished?.();
  if (unfinished) emulator?.applyUnfinished?.(unfinished);
  for (const decoded of decoder.end()) yield play(decoded);
}
