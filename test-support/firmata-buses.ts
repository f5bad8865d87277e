import { getWire, VirtualModule, type DisplayModule } from '@vfd-studio/protocol';

type Lines = Record<string, number>;

/** A module's connector, as its datasheet describes the edges, in front of its emulator. This one is I²C. */
export class Peripheral {
  readonly virtual: VirtualModule;
  /** Breaches of the datasheet's timing, and what the emulator skipped. */
  readonly faults: string[] = [];
  /** The levels that the module puts out, by signal. */
  protected output: Lines = {};
  readonly #pins: Lines;
  #lines?: Lines;

  constructor(module: DisplayModule, pins: Lines = {}, wireId?: string) {
    this.virtual = new VirtualModule(module, getWire(module, wireId));
    this.#pins = pins;
  }

  pass(ms: number): void {
    this.virtual.emulator.advanceTo(this.virtual.emulator.nowMs + ms);
  }

  i2cWrite(address: number, bytes: number[]): void {
    if (address === 0x70) this.take(bytes);
  }

  drives(pin: number): number | undefined {
    return Object.entries(this.output).find(([signal]) => this.#pins[signal] === pin)?.[1];
  }

  /** The board's outputs have changed. An input that nothing drives is pulled up. */
  sense(driven: (pin: number) => number | undefined): void {
    const pins = Object.entries(this.#pins);
    const now = Object.fromEntries(pins.map(([signal, pin]) => [signal, driven(pin) ?? 1]));
    if (this.#lines) this.edges(this.#lines, now);
    this.#lines = now;
    for (const [signal, pin] of pins) {
      if (signal in this.output && driven(pin) !== undefined) this.faults.push(`Both sides drive ${signal}.`);
    }
  }

  protected edges(_before: Lines, _now: Lines): void {}

  protected take(bytes: number[]): void {
    for (const { skip } of this.virtual.write(Uint8Array.from(bytes)))
      if (skip) this.faults.push(skip.message);
  }

  /** A line with a setup or hold time must not move together with the edge. */
  protected steady(signals: string[], before: Lines, now: Lines): void {
    for (const signal of signals)
      if (before[signal] !== now[signal]) this.faults.push(`${signal} moved at an edge.`);
  }

  protected reply(): number {
    return this.virtual.emulator.takeReplies()[0] ?? 0xff;
  }
}

const DATA = ['D0', 'D1', 'D2', 'D3', 'D4', 'D5', 'D6', 'D7'];

/** VFM204SDA1-3 5.1. It starts at 8 bits, and a function set's DL bit changes that. */
export class ParallelPeripheral extends Peripheral {
  width = 8;
  /** The first half of a byte that is written or read in two. */
  half?: number;
  /** Whole writes: the byte, plus 100H with RS high. */
  readonly writes: number[] = [];

  constructor(module: DisplayModule, pins: Lines) {
    super(module, pins, 'bus');
  }

  protected override edges(before: Lines, now: Lines): void {
    const m68 = 'E' in now;
    const rose = (signal: string): boolean => before[signal] === 0 && now[signal] === 1;
    const fell = (signal: string): boolean => before[signal] === 1 && now[signal] === 0;
    if ((m68 ? ['E'] : ['WR']).some((strobe) => rose(strobe) || fell(strobe)) || fell('RD')) {
      this.steady(['RS', 'RW'], before, now);
    }
    if (m68 ? fell('E') && !now.RW : rose('WR')) {
      this.steady(DATA, before, now);
      this.#write(
        now.RS ?? 1,
        DATA.reduce((sum, line, bit) => sum + ((now[line] ?? 1) << bit), 0),
      );
    }
    if (m68 ? rose('E') && now.RW : fell('RD')) this.#read(now.RS ?? 1);
    if (fell('E') || rose('RD')) this.output = {};
  }

  #write(rs: number, lines: number): void {
    if (this.width === 4 && this.half === undefined) return void (this.half = lines & 0xf0);
    const byte = this.half === undefined ? lines : this.half + (lines >> 4);
    this.half = undefined;
    if (!rs && byte >> 5 === 1) this.width = byte & 0x10 ? 8 : 4;
    this.writes.push(rs * 0x100 + byte);
    this.take([0b11111000 + rs * 2, byte]);
  }

  #read(rs: number): void {
    if (this.half === undefined) this.take([0b11111100 + rs * 2, 0]);
    const byte = this.half ?? this.reply();
    this.half = this.width === 4 && this.half === undefined ? byte << 4 : undefined;
    this.output = Object.fromEntries(DATA.map((line, bit) => [line, (byte >> bit) & 1]));
  }
}

/** VFM204SDA1-3 5.2 where `withStartByte`: a start byte and a data byte to each strobe. Otherwise the GU140x16G's bare bytes. */
export class SynchronousPeripheral extends Peripheral {
  readonly #withStartByte: boolean;
  #bits = '';
  #reply?: number;

  constructor(module: DisplayModule, pins: Lines, withStartByte: boolean) {
    super(module, pins, withStartByte ? 'bus' : undefined);
    this.#withStartByte = withStartByte;
  }

  protected override edges(before: Lines, now: Lines): void {
    if (before.STB !== now.STB) {
      this.steady(['SCK'], before, now);
      if (now.STB && /^11111[0][01]0[01]{8}$/.test(this.#bits)) {
        this.take([parseInt(this.#bits.slice(0, 8), 2), parseInt(this.#bits.slice(8), 2)]);
      } else if (this.#bits !== '' && this.#reply === undefined) this.faults.push(`No cycle: ${this.#bits}.`);
      [this.#bits, this.#reply, this.output] = ['', undefined, {}];
    }
    if (now.STB || before.SCK === now.SCK) return;
    if (!now.SCK) {
      if (this.#reply !== undefined) this.output = { SI: (this.#reply >> (15 - this.#bits.length)) & 1 };
      return;
    }
    this.steady(['SI'], before, now);
    this.#bits += String(now.SI);
    if (this.#bits.length !== 8) return;
    if (!this.#withStartByte) {
      this.take([parseInt(this.#bits, 2)]);
      this.#bits = '';
    } else if (/^111111[01]0$/.test(this.#bits)) {
      this.take([parseInt(this.#bits, 2), 0]);
      this.#reply = this.reply();
    }
  }
}
