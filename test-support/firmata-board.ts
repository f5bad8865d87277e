import { SerialPort } from 'serialport';
import { runPromisesEachTurn } from '../src-main/devices/loop-turns.ts';
import type { Peripheral } from './firmata-buses.ts';

const PINS = 20;
const RING_BYTES = 63;
const SYSEX_BYTES = 64;
const BYTE_MS = 10_000 / 57_600;
const [INPUT, OUTPUT, ANALOG, I2C] = [0, 1, 2, 6];
const DATA_BYTES: Record<number, number> = { 0x90: 2, 0xd0: 1, 0xf4: 2, 0xf9: 0 };

/** An Uno that runs StandardFirmata, at the far end of a serial line. It shares no code with the links. */
export class SimulatedUno {
  /** What a real board or its circuit would have suffered from. */
  readonly faults: string[] = [];
  /** A board in its boot loader, or one that hangs, loses what it is sent. */
  deaf = false;
  /** False for a board that runs on when its port is opened. */
  restarts = true;
  readonly #port: SerialPort;
  readonly #peripheral: Peripheral;
  #modes: number[] = [];
  #latches: number[] = [];
  #ring: number[] = [];
  #message: number[] = [];
  #idleSince = performance.now();

  static async open(path: string, peripheral: Peripheral): Promise<SimulatedUno> {
    runPromisesEachTurn();
    const port = new SerialPort({ path, baudRate: 57_600, autoOpen: false });
    await new Promise((resolve, reject) => port.open((error) => (error ? reject(error) : resolve(port))));
    return new SimulatedUno(port, peripheral);
  }

  private constructor(port: SerialPort, peripheral: Peripheral) {
    this.#port = port;
    this.#peripheral = peripheral;
    this.#reset();
    port.on('error', () => undefined);
    port.on('data', (bytes: Buffer) => this.#receive(bytes));
  }

  portOpened(): void {
    if (this.restarts && !this.deaf) this.start();
  }

  /** The sketch starts, and announces its version and name. */
  start(): void {
    this.deaf = false;
    this.#reset();
    this.#port.write([0xf9, 2, 5, 0xf0, 0x79, 2, 5, 0x53, 0, 0xf7]);
  }

  async close(): Promise<void> {
    if (this.#port.isOpen) await new Promise((resolve) => this.#port.close(resolve));
  }

  #reset(): void {
    this.#modes = Array.from({ length: PINS }, (_, pin) => (pin < 14 ? OUTPUT : ANALOG));
    this.#latches = new Array<number>(PINS).fill(0);
    this.#settle();
  }

  /** The sketch is slow to look at its buffer, so a host that does not wait overruns it. */
  #receive(bytes: Buffer): void {
    if (this.deaf) return;
    if (this.#ring.length === 0) setImmediate(() => this.#loop());
    this.#ring.push(...bytes);
    if (this.#ring.splice(RING_BYTES).length > 0) this.faults.push('The serial buffer overran.');
  }

  /** The module's clock counts each byte's time at 57600 baud, and the host's pauses. */
  #loop(): void {
    this.#peripheral.pass(performance.now() - this.#idleSince);
    for (const byte of this.#ring.splice(0)) {
      this.#peripheral.pass(BYTE_MS);
      this.#parse(byte);
    }
    this.#idleSince = performance.now();
  }

  #parse(byte: number): void {
    if (this.#message[0] === 0xf0 && byte === 0xf7) return this.#sysex(this.#message.splice(0).slice(1));
    if (this.#message[0] !== 0xf0 && byte >= 0x80) this.#message = [];
    this.#message.push(byte);
    const [status = 0, first = 0, second = 0] = this.#message;
    const command = status < 0xf0 ? status & 0xf0 : status;
    if (this.#message.length - 1 !== DATA_BYTES[command]) return;
    this.#message = [];
    const port = status & 0x0f;
    const pins = [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => port * 8 + bit);
    if (command === 0xf9) this.#port.write([0xf9, 2, 5]);
    if (command === 0xf4) this.#modes[first] = second;
    if (command === 0x90) {
      const writable = pins.filter((pin) => this.#modes[pin] === INPUT || this.#modes[pin] === OUTPUT);
      for (const pin of writable) this.#latches[pin] = ((first + second * 128) >> (pin % 8)) & 1;
    }
    if (command === 0xd0 && first) {
      const input = (pin: number): number =>
        this.#modes[pin] === INPUT ? (this.#peripheral.drives(pin) ?? 1) : 0;
      const levels = pins.reduce((sum, pin, bit) => sum + (input(pin) << bit), 0);
      this.#port.write([0x90 + port, levels % 128, levels >> 7]);
    }
    if (command === 0xf4 || command === 0x90) this.#settle();
  }

  #sysex([command, address = 0, mode, ...halves]: number[]): void {
    if (halves.length + 3 > SYSEX_BYTES) this.faults.push('A message overran the sysex buffer.');
    if (command === 0x6b) {
      const pins = this.#modes.flatMap((_, pin) => [
        ...(pin >= 2 ? [INPUT, 1, OUTPUT, 1] : []),
        ...(pin >= 14 ? [ANALOG, 10] : []),
        ...(pin >= 18 ? [I2C, 1] : []),
        0x7f,
      ]);
      this.#port.write([0xf0, 0x6c, ...pins, 0xf7]);
    }
    if (command === 0x78) this.#modes.fill(I2C, 18);
    if (command === 0x76 && mode === 0 && this.#modes[18] === I2C) {
      const bytes = halves.flatMap((low, i) => (i % 2 ? [] : low + 128 * (halves[i + 1] ?? 0)));
      this.#peripheral.i2cWrite(address, bytes);
    }
  }

  #settle(): void {
    this.#peripheral.sense((pin) => (this.#modes[pin] === OUTPUT ? this.#latches[pin] : undefined));
  }
}
