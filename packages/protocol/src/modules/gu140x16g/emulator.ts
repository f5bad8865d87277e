import { packColumns } from '../../columns.ts';
import { msg } from '../../message.ts';
import type { Emulator, Memory } from '../../module.ts';
import { createPicture, type Picture } from '../../picture.ts';
import { BaseEmulator } from '../base-emulator.ts';
import { isGraphicsCommand, isPortCommand, type Gu140x16gCommand, type LcdCommand } from './commands.ts';
import { Graphics } from './emulation/graphics.ts';
import { Lcd, USER_CODES } from './emulation/lcd.ts';
import { Port } from './emulation/port.ts';
import { Screen } from './emulation/screen.ts';
import { imageLength, type Area } from './image.ts';
import { HEIGHT, WIDTH } from './spec.ts';

const FLASH_MS = 1000;

interface State {
  readonly screen: Screen;
  readonly lcd: Lcd;
  readonly graphics: Graphics;
  readonly port: Port;
  on: boolean;
  cursor: boolean;
  percent: number;
  inGraphicsMode: boolean;
}

function poweredOn(): State {
  const screen = new Screen();
  const parts = { screen, lcd: new Lcd(screen), graphics: new Graphics(screen), port: new Port() };
  return { ...parts, on: true, cursor: true, percent: 100, inGraphicsMode: false };
}

export class Gu140x16gEmulator extends BaseEmulator implements Emulator<Gu140x16gCommand> {
  #state = poweredOn();

  get brightness(): number {
    return this.#state.on ? this.#state.percent / 100 : 0;
  }

  get animating(): boolean {
    return this.#cursorCell() !== undefined;
  }

  get showsStandIns(): boolean {
    return this.#state.screen.showsStandIns;
  }

  apply(command: Gu140x16gCommand): void {
    const { lcd, graphics, port } = this.#state;
    // The busy flag, D7, stays low: a command is done as soon as it has arrived.
    if (command.name === 'readStatus') return this.reply(lcd.address);
    if (command.name === 'readData') return this.reply(port.takeAnswer() ?? this.#readMemory());
    port.forgetRequest();
    if (isPortCommand(command)) return this.warn(port.apply(command));
    if (command.name === 'writeData') return this.#write(command.code);
    this.#state.inGraphicsMode = isGraphicsCommand(command);
    if (isGraphicsCommand(command)) graphics.apply(command);
    else this.#instruct(command);
    if (command.name !== 'writeImage') return;
    if (command.x2 >= WIDTH || command.y2 >= HEIGHT)
      this.warn(msg`An image's area was cut off at the edge of the screen.`);
    if (command.data.length < imageLength(command)) this.warn(msg`An image ended before its area was full.`);
  }

  applyUnfinished(command: Gu140x16gCommand): void {
    if (command.name !== 'writeImage') return;
    this.#state.inGraphicsMode = true;
    this.#state.graphics.apply(command);
  }

  powerCycle(): void {
    this.replies.length = 0;
    this.#state = poweredOn();
  }

  picture(): Picture {
    const picture = createPicture(WIDTH, HEIGHT);
    if (this.#state.on) picture.dots.set(this.#state.screen.picture.dots);
    const cell = this.#cursorCell();
    if (cell && this.nowMs % FLASH_MS >= FLASH_MS / 2) {
      for (let y = cell.y1; y < cell.y1 + 7; y++)
        picture.dots.fill(255, y * WIDTH + cell.x1, y * WIDTH + cell.x1 + 5);
    }
    return picture;
  }

  text(): string[] {
    return this.#state.on ? this.#state.screen.text() : [];
  }

  memories(): Memory[] {
    const { screen, lcd, port } = this.#state;
    return [
      { id: 'screen', title: msg`Screen`.text, bytes: packColumns(screen.picture) },
      { id: 'ddRam', title: 'DD RAM', bytes: lcd.ddRam },
      { id: 'cgRam', title: 'CG RAM', bytes: lcd.cgRam },
      { id: 'portSent', title: msg`Sent from the port`.text, bytes: port.sent },
    ];
  }

  #cursorCell(): Area | undefined {
    const { on, cursor, inGraphicsMode, lcd } = this.#state;
    return on && cursor && !inGraphicsMode ? lcd.cursorCell : undefined;
  }

  #instruct(command: LcdCommand): void {
    const state = this.#state;
    const { lcd } = state;
    switch (command.name) {
      case 'clearDisplay':
        return lcd.clear();
      case 'cursorHome':
        return lcd.home();
      case 'shiftCursor':
        return lcd.move(command.direction === 'left' ? -1 : 1);
      case 'shiftDisplay':
        return lcd.shiftLeft(command.direction === 'left' ? 1 : -1);
      case 'setCgAddress':
        return lcd.setCgAddress(command.address);
      case 'setDdAddress':
        return lcd.setDdAddress(command.address);
      case 'setEntryMode':
        lcd.step = command.increment ? 1 : -1;
        lcd.shiftsOnWrite = command.shift;
        break;
      case 'controlDisplay':
        state.on = command.on;
        state.cursor = command.cursor;
        break;
      case 'setLuminance':
        state.percent = command.percent;
        break;
      default:
      // The bus width is the wire's affair.
    }
  }

  #write(code: number): void {
    const { lcd, graphics, inGraphicsMode } = this.#state;
    if (!inGraphicsMode) lcd.write(code);
    else if (code < USER_CODES) this.warn(msg`A user character was ignored, because graphics mode has none.`);
    else if (!graphics.write(code))
      this.warn(msg`Graphic text ran past the right edge. Set the graphic cursor for a new line.`);
  }

  #readMemory(): number {
    if (this.#state.inGraphicsMode)
      this.warn(msg`Graphic text cannot be read back: this read came from the LCD memory.`);
    return this.#state.lcd.read();
  }
}
