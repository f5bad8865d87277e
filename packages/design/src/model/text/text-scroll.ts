import { TICK_MS } from '../tick.ts';
import { glassCell, type TextLayout } from './layout.ts';
import type { OwnGlyphs } from './text-font.ts';

/** How long a scrolling text rests on its beginning, and on its end. */
const REST_MS = 1500;

/** How a text that outgrows its box moves. Each time is in whole ticks, so a macro plays it exactly. */
export interface TextPace {
  /** In dots, from its beginning to its end. */
  readonly travel: number;
  readonly stride: number;
  readonly stepMs: number;
  readonly steps: number;
  /** After this it rests on its beginning again. */
  readonly roundMs: number;
}

/** A quarter of the line's height a tick, or on a character module a cell every three. */
export function textStride(lineHeight: number, own: OwnGlyphs): Pick<TextPace, 'stride' | 'stepMs'> {
  const cell = glassCell(own);
  return cell
    ? { stride: cell.width, stepMs: 3 * TICK_MS }
    : { stride: Math.ceil(lineHeight / 4), stepMs: TICK_MS };
}

export function textPace({ strip, width }: TextLayout, own: OwnGlyphs): TextPace | undefined {
  const last = strip?.at(-1);
  if (!last) return undefined;
  const { stride, stepMs } = textStride(last.height, own);
  const beyond = last.x + last.width - width;
  const steps = Math.ceil(beyond / stride);
  const travel = glassCell(own) ? steps * stride : beyond;
  return { travel, stride, stepMs, steps, roundMs: 2 * REST_MS + (steps - 1) * stepMs };
}

function stepAt({ stepMs, steps, roundMs }: TextPace, ms: number): number {
  const movingMs = (ms % roundMs) - REST_MS;
  return movingMs < 0 ? 0 : Math.min(steps, Math.floor(movingMs / stepMs) + 1);
}

/** How far the text has moved left, in dots. */
export const shiftAt = (pace: TextPace, ms: number): number =>
  Math.min(pace.travel, stepAt(pace, ms) * pace.stride);

export function untilShiftMs(pace: TextPace, ms: number): number {
  const step = stepAt(pace, ms);
  return (step < pace.steps ? REST_MS + step * pace.stepMs : pace.roundMs) - (ms % pace.roundMs);
}
