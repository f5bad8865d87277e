import type { Emulator, Memory, Picture } from '@vfd-studio/protocol';
import type { Point } from '../../raster/raster.ts';
import { shootGlass, type GlassShot } from './glass.ts';
import type { Trace } from './trace.ts';

/** The module just after one row. Row -1 is the module just powered on. */
export interface Moment extends GlassShot {
  readonly row: number;
  /** The dots that this row changed. */
  readonly touched: readonly Point[];
  readonly text: readonly string[];
  /** What the emulator answers to this row. */
  readonly answer: Uint8Array;
  /** The memory that was asked for, and its bytes before this row. */
  readonly memory?: Memory & { readonly before: Uint8Array };
}

/** Rows kept before a row that was costly to reach, so that stepping back from it costs nothing. */
const TRAIL = 48;
/** Below this many rows, a replay from the start is cheaper than a trail. */
const SHORT = 2000;
const MOST_PLAYERS = 6;

interface Player {
  readonly emulator: Emulator;
  row: number;
}

function changedDots(before: Picture, { dots, width }: Picture): Point[] {
  const changed: Point[] = [];
  for (let at = 0; at < dots.length; at++) {
    if (dots[at] !== before.dots[at]) changed.push({ x: at % width, y: Math.floor(at / width) });
  }
  return changed;
}

/**
 * Finds the module's state at any row. An emulator cannot go back, so a few are left where earlier seeks ended, and a
 * seek takes the nearest one behind its row.
 */
export class Replay {
  readonly #trace: Trace;
  /** Ordered by use, the most recent last. */
  #players: Player[] = [];
  readonly #moments = new Map<number, Moment>();
  #memoryId: string | undefined;

  constructor(trace: Trace) {
    this.#trace = trace;
  }

  /** Plays at most about `budget` rows. Undefined means that it is not there yet: call again. */
  seek(row: number, memoryId?: string, budget = Infinity): Moment | undefined {
    if (memoryId !== this.#memoryId) this.#moments.clear();
    this.#memoryId = memoryId;
    const known = this.#moments.get(row);
    if (known) return known;
    const player = this.#playerBefore(row);
    const wentBack = row > SHORT && this.#players.some((other) => other.row >= row);
    const lastUnseen = row - 1 - (wentBack ? TRAIL : 0);
    for (let left = budget; player.row < lastUnseen; left--) {
      if (left <= 0) return undefined;
      this.#trace.play(++player.row, player.emulator);
    }
    let moment: Moment;
    do moment = this.#observe(player, row);
    while (player.row < row);
    return moment;
  }

  #playerBefore(row: number): Player {
    const behind = this.#players.filter((player) => player.row < row).sort((a, b) => b.row - a.row);
    const player = behind[0] ?? { emulator: this.#trace.module.createEmulator(), row: -1 };
    this.#players = [...this.#players.filter((other) => other !== player), player].slice(-MOST_PLAYERS);
    return player;
  }

  #memoryOf(emulator: Emulator): Memory | undefined {
    if (this.#memoryId === undefined) return undefined;
    const memory = emulator.memories().find(({ id }) => id === this.#memoryId);
    return memory && { ...memory, bytes: memory.bytes.slice() };
  }

  /** Plays the player's next row, unless that would pass `limit`. */
  #observe(player: Player, limit: number): Moment {
    const { emulator } = player;
    const moves = player.row < limit;
    // What a scroll or a blink changed meanwhile is not this row's doing.
    if (moves) emulator.advanceTo(this.#trace.timeOf(player.row + 1));
    emulator.takeReplies();
    emulator.takeWarnings();
    const [picture, earlier] = [emulator.picture(), this.#memoryOf(emulator)];
    if (moves) this.#trace.play(++player.row, emulator);
    const [glass, memory] = [shootGlass(emulator), this.#memoryOf(emulator)];
    const moment = {
      ...glass,
      row: player.row,
      touched: changedDots(picture, glass.picture),
      text: emulator.text(),
      answer: emulator.takeReplies(),
      memory: memory && { ...memory, before: earlier?.bytes ?? memory.bytes },
    };
    this.#moments.set(player.row, moment);
    for (const row of this.#moments.keys()) if (this.#moments.size > 2 * TRAIL) this.#moments.delete(row);
    return moment;
  }
}
