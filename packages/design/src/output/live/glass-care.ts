import type { ModuleSpec, Picture } from '@vfd-studio/protocol';
import { untilNext } from '../../model/items/kind.ts';

/** What spares the phosphor of a display that is never switched off. It is the user's setting, and no part of a project. */
export interface GlassCare {
  /** Times of day, in minutes from midnight, with at most this brightness. 0 is blank. A span may pass midnight. */
  readonly dim?: readonly { readonly from: number; readonly to: number; readonly percent: number }[];
  /** The picture moves by a dot this often, within a dot of its place, and only where no lit dot is lost. */
  readonly shiftMs?: number;
  /** Blank once no value has changed for this long. */
  readonly blankAfterMs?: number;
}

/** What care asks of one update. */
export interface Cared {
  /** One of the module's brightness settings, or 0. */
  readonly mostPercent: number;
  /** When it may ask for something else, or Infinity. */
  readonly nextMs: number;
  /** Shifts the picture that is to show. */
  readonly place: (picture: Picture) => Picture;
  /** Shifts a later picture as far as the one that was placed. */
  readonly follow: (picture: Picture) => Picture;
}

const MINUTE_MS = 60_000;
/** The picture's way round its place, a dot at a time. */
const ORBIT_X = [0, 1, 1, 0, -1, -1, -1, 0, 1];
const ORBIT_Y = [0, 0, 1, 1, 1, 0, -1, -1, -1];

function percentAt({ dim = [] }: GlassCare, clock: Date): number {
  const minute = clock.getHours() * 60 + clock.getMinutes();
  const spans = dim.filter(({ from, to }) =>
    from <= to ? minute >= from && minute < to : minute >= from || minute < to,
  );
  return Math.min(100, ...spans.map(({ percent }) => percent));
}

/** The brightest setting within `percent`. Only 0 blanks, so less than the dimmest setting gives that. */
function settingWithin({ brightness }: ModuleSpec, percent: number): number {
  const lit = brightness.filter((one) => one > 0);
  return percent <= 0 ? 0 : Math.max(Math.min(...lit), ...lit.filter((one) => one <= percent));
}

function shifted(picture: Picture, x: number, y: number): Picture {
  if (x === 0 && y === 0) return picture;
  const { width, height, dots } = picture;
  const moved = dots.slice().fill(0);
  for (let row = Math.max(0, -y); row < height - Math.max(0, y); row++) {
    const kept = dots.subarray(row * width + Math.max(0, -x), (row + 1) * width - Math.max(0, x));
    moved.set(kept, (row + y) * width + Math.max(0, x));
  }
  return { ...picture, dots: moved };
}

function isLit({ dots }: Picture, start: number, stride: number, count: number): boolean {
  for (let i = 0; i < count; i++) if (dots[start + i * stride]) return true;
  return false;
}

/** Gives the care for a time. `changedMs` is when a value last changed: Infinity keeps the display awake. */
export function createCarer(
  spec: ModuleSpec,
  care: GlassCare = {},
): (ms: number, changedMs: number, clock?: Date) => Cared {
  const { width, height } = spec;
  // A character module's cells cannot move by a dot.
  const shiftMs = (!spec.glass.cell && care.shiftMs) || Infinity;
  let [turn, x, y] = [0, 0, 0];
  const follow = (picture: Picture): Picture => shifted(picture, x, y);

  /** A direction that would lose a dot is given up until the next turn, so that a moving text does not shake the rest. */
  function place(picture: Picture): Picture {
    if (x !== 0 && isLit(picture, x > 0 ? width - 1 : 0, width, height)) x = 0;
    if (y !== 0 && isLit(picture, y > 0 ? (height - 1) * width : 0, 1, width)) y = 0;
    return follow(picture);
  }

  return (ms, changedMs, clock) => {
    if (turn !== Math.floor(ms / shiftMs)) {
      turn = Math.floor(ms / shiftMs);
      [x = 0, y = 0] = [ORBIT_X, ORBIT_Y].map((orbit) => orbit[turn % orbit.length]);
    }
    const blankMs = changedMs + (care.blankAfterMs || Infinity);
    const percent = ms >= blankMs ? 0 : clock ? percentAt(care, clock) : 100;
    // The clock may be set or change to summer time, so it is read every minute.
    const minuteMs = clock && care.dim?.length ? ms + untilNext(MINUTE_MS, clock.getTime()) : Infinity;
    const nextMs = Math.min((turn + 1) * shiftMs, ms < blankMs ? blankMs : Infinity, minuteMs);
    return { mostPercent: settingWithin(spec, percent), nextMs, place, follow };
  };
}
