import { numberBytes } from '../../compile/bursts.ts';
import type { CProgram } from '../../compile/c-program.ts';
import { loopDurationMs } from '../../model/frames.ts';
import type { Canvas, Scene } from '../../model/schema.ts';

/** C for whether what blinks is dark, from the C for a pointer to a view. */
export const blinkDark = ({ blinkMs }: Scene, view: string): string =>
  `(${view}->ms % ${blinkMs}u >= ${Math.ceil(blinkMs / 2)}u)`;

/** C for the index of the frame that shows, from the C for a pointer to a view. */
export function frameOf(program: CProgram, frames: Canvas['frames'], view: string): string {
  const [first, second] = frames;
  if (!first || !second) return '0';
  const ms = `${view}->frames_ms % ${loopDurationMs(frames)}u`;
  if (frames.every(({ durationMs }) => durationMs === first.durationMs))
    return `(uint16_t)(${ms} / ${first.durationMs}u)`;
  const durations = frames.flatMap(({ durationMs }) => numberBytes(durationMs));
  return `frame_at(${program.bytes('frame', 'durations', durations)}, ${ms})`;
}
