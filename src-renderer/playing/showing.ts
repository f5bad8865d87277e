import {
  VirtualModule,
  type DisplayModule,
  type Emulator,
  type Picture,
  type Step,
} from '@vfd-studio/protocol';
import type { Player } from './players.ts';

/** The part of an emulator that the preview needs. */
export type Showing = Pick<
  Emulator,
  'nowMs' | 'brightness' | 'animating' | 'showsStandIns' | 'advanceTo' | 'picture'
>;

/** An emulator that was sent `setUp`, and that `player` feeds as time passes. Its time counts from there, at `startMs`. */
export class Screening implements Showing {
  nowMs: number;
  readonly #virtual: VirtualModule;
  readonly #originMs: number;
  readonly #player?: Player;

  constructor(module: DisplayModule, setUp: readonly Step[], player?: Player, startMs = 0) {
    this.nowMs = startMs;
    this.#virtual = new VirtualModule(module);
    this.#player = player;
    this.#virtual.run([...setUp, ...(player?.(startMs).steps ?? [])]);
    this.#originMs = this.#virtual.emulator.nowMs - startMs;
  }

  get brightness(): number {
    return this.#virtual.emulator.brightness;
  }

  get animating(): boolean {
    return this.#player !== undefined || this.#virtual.emulator.animating;
  }

  get showsStandIns(): boolean {
    return this.#virtual.emulator.showsStandIns;
  }

  advanceTo(ms: number): void {
    if (ms < this.nowMs) return;
    const { emulator } = this.#virtual;
    this.nowMs = ms;
    emulator.advanceTo(Math.max(this.#originMs + ms, emulator.nowMs));
    this.#virtual.run(this.#player?.(ms).steps ?? []);
    // The preview shows no warnings, so they are dropped before they pile up.
    emulator.takeWarnings();
  }

  picture(): Picture {
    return this.#virtual.emulator.picture();
  }
}
