import { firmataMessages, maskOf, portOf, type FirmataMessage } from './messages.ts';
import type { PinMap } from './pins.ts';

/** @internal */
export type BoardStep =
  | { readonly kind: 'send'; readonly message: FirmataMessage }
  /** The levels of these pins are the next bits of the module's reply, high bit first. */
  | { readonly kind: 'sample'; readonly pins: readonly number[] }
  /** Counted from when the board has done all that came before. */
  | { readonly kind: 'wait'; readonly ms: number };

/** Turns the bytes of one of a module's wires into what a board must do. */
export interface BusDriver {
  /** The module's wire that it takes; the default wire where absent. */
  readonly wireId?: string;
  /** About a tenth of a second's worth of that wire's bytes. */
  readonly sliceBytes: number;
  /** Brings the pins and the module's interface from any state to a known one. */
  start(): BoardStep[];
  carry(bytes: Uint8Array): BoardStep[];
}

/**
 * An Uno's serial buffer is a ring of 64 bytes, which holds 63. One is kept for the request that ends a batch.
 * @internal
 */
export const BATCH_BYTES = 62;

export const send = (message: FirmataMessage): BoardStep => ({ kind: 'send', message });

/** Levels by signal: any number but 0 is high. */
export type Levels = Readonly<Record<string, number>>;

/** The board's pins by their signals. It remembers their levels, because Firmata writes eight at a time. */
export class SignalPins {
  readonly #pins: PinMap;
  readonly #ports = new Map<number, number>();

  constructor(pins: PinMap) {
    this.#pins = pins;
  }

  /** One message for each port that changes. Edges that must come in order need a call each. */
  set(levels: Levels): BoardStep[] {
    const before = new Map(this.#ports);
    for (const [signal, level] of Object.entries(levels)) {
      const pin = this.#pin(signal);
      const others = (this.#ports.get(portOf(pin)) ?? 0) & ~maskOf(pin);
      this.#ports.set(portOf(pin), level ? others | maskOf(pin) : others);
    }
    return [...this.#ports]
      .filter(([port, value]) => before.get(port) !== value)
      .map(([port, value]) => send(firmataMessages.writePort(port, value)));
  }

  /** Makes outputs of these signals, and sets them. */
  claim(levels: Levels): BoardStep[] {
    return [...this.drive(Object.keys(levels)), ...this.set(levels)];
  }

  drive(signals: readonly string[]): BoardStep[] {
    return signals.map((signal) => send(firmataMessages.setMode(this.#pin(signal), 'output')));
  }

  /** Lets the module drive these signals. They go low first, as a high input would have its pull-up on. */
  release(signals: readonly string[]): BoardStep[] {
    return [
      ...this.set(Object.fromEntries(signals.map((signal) => [signal, 0]))),
      ...signals.map((signal) => send(firmataMessages.setMode(this.#pin(signal), 'input'))),
    ];
  }

  sample(signals: readonly string[]): BoardStep {
    return { kind: 'sample', pins: signals.map((signal) => this.#pin(signal)) };
  }

  #pin(signal: string): number {
    const pin = this.#pins[signal];
    if (pin === undefined) throw new Error(`The pin map has no ${signal}.`);
    return pin;
  }
}
