import { unpackColumns } from '../../columns.ts';
import type { Emulator, Memory, Warning } from '../../module.ts';
import type { Picture } from '../../picture.ts';
import { ID_REPLY } from './codec.ts';
import type { Gp1212a02aCommand } from './commands.ts';
import { HEIGHT, ROWS, WIDTH, WINDOW_BYTES } from './spec.ts';

/** Acts on clear, dimming, the ID request and bitmap writes to the display window. */
export class Gp1212a02aEmulator implements Emulator<Gp1212a02aCommand> {
  nowMs = 0;
  brightness = 1;
  readonly animating = false;
  readonly showsStandIns = false;
  readonly #window = new Uint8Array(WINDOW_BYTES);
  readonly #replies: number[] = [];

  advanceTo(ms: number): void {
    this.nowMs = Math.max(this.nowMs, ms);
  }
  apply(command: Gp1212a02aCommand): void {
    if (command.name === 'clearDisplay') this.#window.fill(0);
    if (command.name === 'setDimming') this.brightness = command.percent / 100;
    if (command.name === 'requestId') this.#replies.push(...ID_REPLY);
    if (command.name === 'writeBitmap' && command.memory === 'window') {
      const step = command.direction === 'x' ? ROWS : 1;
      command.data.forEach((byte, index) => (this.#window[command.address + index * step] = byte));
    }
  }
  powerCycle(): void {
    this.#window.fill(0);
    this.brightness = 1;
  }
  picture(): Picture {
    return unpackColumns(this.#window, WIDTH, HEIGHT);
  }
  text(): string[] {
    return [];
  }
  memories(): Memory[] {
    return [{ id: 'window', title: 'Display window', bytes: this.#window }];
  }
  takeReplies(): Uint8Array {
    return Uint8Array.from(this.#replies.splice(0));
  }
  takeWarnings(): Warning[] {
    return [];
  }
}
