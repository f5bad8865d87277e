import type { Emulator, Picture } from '@vfd-studio/protocol';

/** What the glass showed at one moment. */
export interface GlassShot {
  readonly picture: Picture;
  readonly brightness: number;
  readonly showsStandIns: boolean;
}

export function shootGlass(emulator: Emulator): GlassShot {
  const { brightness, showsStandIns } = emulator;
  return { picture: emulator.picture(), brightness, showsStandIns };
}

const MOST_KEYFRAMES = 512;

/** Evenly spaced shots of a trace, to show at once while a replay is on its way. */
export class Keyframes {
  #shots: GlassShot[] = [];
  #stride = 64;

  /** Call after every row. */
  offer(row: number, emulator: Emulator): void {
    if (row !== this.#shots.length * this.#stride) return;
    if (this.#shots.push(shootGlass(emulator)) < MOST_KEYFRAMES) return;
    this.#shots = this.#shots.filter((_, index) => index % 2 === 0);
    this.#stride *= 2;
  }

  near(row: number): GlassShot | undefined {
    return this.#shots[Math.floor(row / this.#stride)];
  }
}
