import type { Picture } from '../../../picture.ts';
import { charset, romGlyph } from '../charset.ts';
import type { Area } from '../image.ts';
import type { Screen } from './screen.ts';

const COLUMNS = 20;
const LINE_LENGTH = 40;
const SECOND_LINE = 0x40;
const CELL = { width: 7, height: 8 };
const SPACE = 0x20;
/** Codes below this are the eight user characters, twice. */
export const USER_CODES = 0x10;

const wrap = (value: number, size: number): number => (value + size) % size;

/** The LCD-compatible memories and their address counter. */
export class Lcd {
  /** The two lines, one after the other. */
  readonly ddRam = new Uint8Array(2 * LINE_LENGTH).fill(SPACE);
  readonly cgRam = new Uint8Array(64);
  step: 1 | -1 = 1;
  shiftsOnWrite = false;
  readonly #screen: Screen;
  #memory = this.ddRam;
  #index = 0;
  /** The place in each line that the leftmost cell shows. */
  #offset = 0;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  get address(): number {
    const inSecondLine = this.#memory === this.ddRam && this.#index >= LINE_LENGTH;
    return inSecondLine ? this.#index - LINE_LENGTH + SECOND_LINE : this.#index;
  }

  /** Where the cursor is, if it is on the screen. */
  get cursorCell(): Area | undefined {
    return this.#memory === this.ddRam ? this.#cellOf(this.#index) : undefined;
  }

  clear(): void {
    this.ddRam.fill(SPACE);
    this.step = 1;
    this.#offset = 0;
    this.setDdAddress(0);
    this.#screen.clear();
  }

  home(): void {
    this.setDdAddress(0);
    if (this.#offset !== 0) this.shiftLeft(-this.#offset);
  }

  setDdAddress(address: number): void {
    this.#memory = this.ddRam;
    this.#index = address >= SECOND_LINE ? address - SECOND_LINE + LINE_LENGTH : address;
  }

  setCgAddress(address: number): void {
    this.#memory = this.cgRam;
    this.#index = address;
  }

  move(step: number): void {
    this.#index = wrap(this.#index + step, this.#memory.length);
  }

  shiftLeft(cells: number): void {
    this.#offset = wrap(this.#offset + cells, LINE_LENGTH);
    this.ddRam.forEach((_, index) => this.#draw(index));
  }

  read(): number {
    const byte = this.#memory[this.#index] ?? 0;
    this.move(this.step);
    return byte;
  }

  write(byte: number): void {
    this.#memory[this.#index] = byte;
    if (this.#memory === this.cgRam) {
      this.ddRam.forEach((code, index) => {
        if (code < USER_CODES && (code & 7) === this.#index >> 3) this.#draw(index);
      });
    } else if (this.shiftsOnWrite) this.shiftLeft(this.step);
    else this.#draw(this.#index);
    this.move(this.step);
  }

  #cellOf(index: number): Area | undefined {
    const column = wrap((index % LINE_LENGTH) - this.#offset, LINE_LENGTH);
    const [x1, y1] = [column * CELL.width, index < LINE_LENGTH ? 0 : CELL.height];
    return column < COLUMNS ? { x1, y1, x2: x1 + CELL.width - 1, y2: y1 + CELL.height - 1 } : undefined;
  }

  #userGlyph(code: number): Picture {
    const rows = this.cgRam.subarray((code & 7) * 8);
    const dots = Uint8Array.from({ length: 5 * 8 }, (_, at) =>
      (rows[Math.floor(at / 5)] ?? 0) & (0x10 >> (at % 5)) ? 255 : 0,
    );
    return { width: 5, height: 8, dots };
  }

  #draw(index: number): void {
    const cell = this.#cellOf(index);
    if (!cell) return;
    const code = this.ddRam[index] ?? SPACE;
    const glyph = code < USER_CODES ? this.#userGlyph(code) : romGlyph('5x7', code);
    this.#screen.write(cell, glyph, charset.characterOf(code, '5x7') ?? '\ufffd');
    if (code > SPACE) this.#screen.showsStandIns = true;
  }
}
