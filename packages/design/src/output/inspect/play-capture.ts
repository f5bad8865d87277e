import type { Decoded, Emulator, Warning, Wire } from '@vfd-studio/protocol';
import type { Capture } from './capture.ts';

export interface Played {
  readonly decoded: Decoded;
  /** Where the capture has times. */
  readonly atMs?: number;
  readonly warnings: readonly Warning[];
}

/** Decodes a whole capture, and gives each command to the emulator at its time. Without times, none passes. */
export function playCapture({ bytes, timeline }: Capture, wire: Wire, emulator?: Emulator): Played[] {
  const play = (decoded: Decoded): Played => {
    const { offset, length, command } = decoded;
    const atMs = timeline?.at(offset);
    if (atMs !== undefined) emulator?.advanceTo(atMs);
    if (command) emulator?.apply(command, timeline?.arrival(offset, length));
    return { decoded, atMs, warnings: emulator?.takeWarnings() ?? [] };
  };
  const decoder = wire.createDecoder();
  const played = decoder.push(bytes).map(play);
  const unfinished = decoder.unfinished?.();
  if (unfinished) emulator?.applyUnfinished?.(unfinished);
  return played.concat(decoder.end().map(play));
}
