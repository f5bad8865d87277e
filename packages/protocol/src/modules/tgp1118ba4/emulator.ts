import { hexNumber } from '../../bytes.ts';
import { msg } from '../../message.ts';
import type { Arrival, Emulator, Memory } from '../../module.ts';
import { createPicture, type Picture } from '../../picture.ts';
import { memoryOf } from '../../reports.ts';
import { BaseEmulator } from '../base-emulator.ts';
import type { Tgp1118ba4Command } from './commands.ts';
import { shownText, writeCharacter } from './emulation/characters.ts';
import { invertScreen, writeByte, writePage, writeWithShift } from './emulation/memory.ts';
import { Pace } from './emulation/pace.ts';
import { createState, pagesInUse, shownBuffer } from './emulation/state.ts';
import { unpackPages } from './pages.ts';
import { FULL_LUMINANCE, HEIGHT, WIDTH } from './spec.ts';

const DRAWING: readonly string[] = ['writeByte', 'writePage', 'writeWithShift', 'invertScreen', 'character'];

/** 3.7. The module has no transmit line, so it never replies. */
export class Tgp1118ba4Emulator extends BaseEmulator implements Emulator<Tgp1118ba4Command> {
  readonly animating = false;
  readonly checksArrivals = true;
  #state = createState();
  #pace = new Pace();

  get brightness(): number {
    return (this.#state.luminance ?? 0) / FULL_LUMINANCE;
  }

  get showsStandIns(): boolean {
    return shownBuffer(this.#state).characters.length > 0;
  }

  apply(command: Tgp1118ba4Command, arrival?: Arrival): void {
    const complaint = arrival && this.#pace.check(this.#state, command, arrival);
    if (complaint) this.warn(complaint);
    if (this.#state.luminance === undefined && DRAWING.includes(command.name)) {
      this.warn(msg`The module is dark after power-up. Send a reset or a luminance to see what is drawn.`);
    }
    this.#execute(command);
  }

  powerCycle(): void {
    this.#state = createState();
    this.#pace = new Pace();
  }

  picture(): Picture {
    const state = this.#state;
    if (state.luminance === undefined) return createPicture(WIDTH, HEIGHT);
    return unpackPages(pagesInUse(state, shownBuffer(state)));
  }

  text(): string[] {
    return shownText(this.#state);
  }

  memories(): Memory[] {
    return this.#state.buffers.flatMap(({ pages }, buffer) =>
      pages.map((bytes, page) =>
        memoryOf(`display${buffer}-page${page}`, msg`Display ${buffer}, page ${page}`, bytes),
      ),
    );
  }

  #execute(command: Tgp1118ba4Command): void {
    const state = this.#state;
    switch (command.name) {
      case 'character':
        if (!writeCharacter(state, command.code)) {
          this.warn(msg`The glyph of ${hexNumber(command.code)} is not known, so a block stands in for it.`);
        }
        return;
      case 'reset':
        this.#state = createState(FULL_LUMINANCE);
        return;
      case 'setLuminance':
        state.luminance = command.level;
        return;
      case 'setColumn':
        state.address += command.column - (state.address % WIDTH);
        return;
      case 'setRow':
        state.address = command.row * WIDTH + (state.address % WIDTH);
        return;
      case 'setControl':
        // The note under 4.5.
        state.control = { ...command, page: command.grayscale ? command.page : 0 };
        return;
      case 'setWriteMode':
        state.writeMode = command.mode;
        return;
      case 'setCharacterMode':
        state.characterMode = command;
        return;
      case 'writeByte':
        return writeByte(state, command.data);
      case 'writePage':
        return writePage(state, command.data);
      case 'writeWithShift':
        return writeWithShift(state, command);
      case 'invertScreen':
        return invertScreen(state);
      case 'reserved':
        return;
    }
  }
}
