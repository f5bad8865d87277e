import { Arrivals, type Reception } from './arrivals.ts';
import { pausedMs } from './links/cost.ts';
import type { Command, Decoded, Decoder, DisplayModule, Emulator, Step, Wire } from './module.ts';

/** A module at the far end of a wire: bytes go in, and its emulator shows what they do. */
export class VirtualModule<C extends Command = Command> {
  readonly emulator: Emulator<C>;
  readonly #module: DisplayModule<C>;
  readonly #wire: Wire<C>;
  #decoder: Decoder<C>;
  #arrivals = new Arrivals();

  constructor(module: DisplayModule<C>, wire: Wire<C> = module.wires[0]) {
    this.emulator = module.createEmulator();
    this.#module = module;
    this.#wire = wire;
    this.#decoder = wire.createDecoder();
  }

  /** Takes any piece of a stream. No time passes. Without `reception`, as from a file, nothing is too early. */
  write(bytes: Uint8Array, reception?: Reception): Decoded<C>[] {
    const found = this.#decoder.push(bytes);
    const arrivals = this.#arrivals.of(found, bytes.length, reception);
    for (let index = 0; index < found.length; index++) {
      const command = found[index]?.command;
      if (command) this.emulator.apply(command, reception && arrivals[index]);
    }
    const unfinished = this.#decoder.unfinished?.();
    if (unfinished) this.emulator.applyUnfinished?.(unfinished);
    return found;
  }

  /** Sends steps as a host would, letting execution times and waits pass on the emulator's clock. */
  run(steps: readonly Step<C>[]): void {
    for (const { command, waitMs = 0 } of steps) {
      this.write(this.#wire.encode(command));
      this.emulator.advanceTo(
        this.emulator.nowMs + pausedMs(this.#wire, command) + this.#module.busyMs(command) + waitMs,
      );
    }
  }

  /** Ends the stream, and reports a command that was left unfinished. */
  end(): Decoded<C>[] {
    return this.#decoder.end();
  }

  /** A half-received command is lost, and offsets count from 0 again. */
  powerCycle(): void {
    this.#decoder = this.#wire.createDecoder();
    this.#arrivals = new Arrivals();
    this.emulator.powerCycle();
  }
}
