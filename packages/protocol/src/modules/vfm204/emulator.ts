import { msg } from '../../message.ts';
import type { Emulator, Memory } from '../../module.ts';
import type { Picture } from '../../picture.ts';
import { warningOf } from '../../reports.ts';
import { BaseEmulator } from '../base-emulator.ts';
import type { Vfm204Command } from './commands.ts';
import { execute, type Host } from './emulation/instructions.ts';
import { screenPicture, screenText, showsBlink, showsRomGlyphs } from './emulation/screen.ts';
import { resetState } from './emulation/state.ts';

/** A bound on the warnings and replies that pile up while nobody takes them. */
const MOST_KEPT = 1000;

export class Vfm204Emulator extends BaseEmulator implements Emulator<Vfm204Command> {
  #state = resetState();
  readonly #host: Host = {
    warn: (message) => {
      if (this.warnings.length < MOST_KEPT) this.warnings.push(warningOf(this.nowMs, message));
    },
    reply: (byte) => {
      if (this.replies.length < MOST_KEPT) this.replies.push(byte);
    },
  };

  get brightness(): number {
    return this.#state.display ? this.#state.percent / 100 : 0;
  }

  get animating(): boolean {
    return showsBlink(this.#state);
  }

  get showsStandIns(): boolean {
    return showsRomGlyphs(this.#state);
  }

  apply(command: Vfm204Command): void {
    if (this.#state.awaitsFunctionSet && command.name !== 'setFunction') {
      this.#host.warn(msg`Function set must be the first instruction after a reset (7.5.6).`);
    }
    this.#state.awaitsFunctionSet = false;
    execute(this.#state, command, this.#host);
  }

  powerCycle(): void {
    this.replies.length = 0;
    this.#state = resetState();
  }

  picture(): Picture {
    return screenPicture(this.#state, this.nowMs);
  }

  text(): string[] {
    return screenText(this.#state);
  }

  memories(): Memory[] {
    return [
      { id: 'ddRam', title: 'DD RAM', bytes: this.#state.ddRam },
      { id: 'cgRam', title: 'CG RAM', bytes: this.#state.cgRam },
    ];
  }
}
