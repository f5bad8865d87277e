import { msg } from '../../message.ts';
import type { Emulator, Memory } from '../../module.ts';
import type { Picture } from '../../picture.ts';
import { memoryOf } from '../../reports.ts';
import { BaseEmulator } from '../base-emulator.ts';
import { ID_REPLY } from './codec.ts';
import type { Gp1212a02aCommand } from './commands.ts';
import { bitmapBoxHandlers } from './emulation/bitmap-boxes.ts';
import { characterHandlers } from './emulation/characters.ts';
import { clockHandlers } from './emulation/clock.ts';
import { generalHandlers, reset } from './emulation/general.ts';
import { macroHandlers, runMacro } from './emulation/macro.ts';
import { memoryHandlers, sectorOf } from './emulation/memory.ts';
import { screenPicture, screenText, steadyWindow } from './emulation/screen.ts';
import { scrollHandlers, settleScroll } from './emulation/scroll.ts';
import { createFlash, createRam, type Handlers, type Machine } from './emulation/state.ts';
import { textBoxHandlers } from './emulation/text-boxes.ts';
import { userFontHandlers } from './emulation/user-fonts.ts';

const handlers: Handlers = {
  ...generalHandlers,
  ...memoryHandlers,
  ...characterHandlers,
  ...clockHandlers,
  ...textBoxHandlers,
  ...bitmapBoxHandlers,
  ...scrollHandlers,
  ...userFontHandlers,
  ...macroHandlers,
};

export class Gp1212a02aEmulator extends BaseEmulator implements Emulator<Gp1212a02aCommand> {
  readonly #machine: Machine = {
    ram: createRam(0),
    flash: createFlash(),
    nowMs: 0,
    warn: (message) => this.warn(message),
    sendId: () => this.reply(...ID_REPLY),
  };

  override get nowMs(): number {
    return this.#machine.nowMs;
  }

  get brightness(): number {
    const { powered, percent } = this.#machine.ram;
    return powered ? percent / 100 : 0;
  }

  get animating(): boolean {
    const { scroll, clock, macroRun, blinking, window } = this.#machine.ram;
    return Boolean(scroll ?? clock ?? macroRun) || blinking.some((mask, at) => mask & (window[at] ?? 0));
  }

  get showsStandIns(): boolean {
    return this.#machine.ram.standIns.window;
  }

  override advanceTo(ms: number): void {
    if (!(ms >= this.nowMs)) return;
    // Far beyond this, adding a macro's wait would no longer change the time.
    const untilMs = Math.min(ms, Number.MAX_SAFE_INTEGER);
    if (this.#machine.ram.macroRun) runMacro(this.#machine, untilMs, (command) => this.#execute(command));
    this.#machine.nowMs = untilMs;
    settleScroll(this.#machine);
  }

  apply(command: Gp1212a02aCommand): void {
    const stopsMacro = command.name === 'controlMacro' && command.action === 'stop';
    if (this.#machine.ram.macroRun && !stopsMacro) {
      return this.#machine.warn(
        msg`A command was ignored, because a macro is running. Send macro stop first.`,
      );
    }
    this.#execute(command);
    // A macro that has just started runs up to its first wait.
    if (this.#machine.ram.macroRun) this.advanceTo(this.nowMs);
  }

  powerCycle(): void {
    this.replies.length = 0;
    reset(this.#machine);
    this.advanceTo(this.nowMs);
  }

  picture(): Picture {
    return screenPicture(this.#machine);
  }

  text(): string[] {
    return screenText(this.#machine);
  }

  memories(): Memory[] {
    const { ram, flash } = this.#machine;
    return [
      { id: 'window', title: msg`Display window`.text, bytes: steadyWindow(this.#machine) },
      { id: 'data', title: msg`Data memory`.text, bytes: ram.data },
      ...[1, 2, 3, 4].map((n) => memoryOf(`sector${n}`, msg`Flash sector ${n}`, sectorOf(flash, n))),
      { id: 'macro', title: msg`Macro`.text, bytes: flash.macro?.bytes ?? new Uint8Array() },
    ];
  }

  #execute(command: Gp1212a02aCommand): void {
    // Text is most of a long stream, and a call by name costs more than drawing a character.
    if (command.name === 'character') return handlers.character(this.#machine, command);
    // The compiler cannot see that a command's name picks the handler of that same command.
    const handle = handlers[command.name] as (machine: Machine, command: Gp1212a02aCommand) => void;
    handle(this.#machine, command);
  }
}
