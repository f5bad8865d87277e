import {
  BATCH_BYTES,
  createReportReader,
  firmataMessages,
  maskOf,
  msg,
  portOf,
  VfdError,
  type BoardReport,
  type BoardStep,
  type Words,
} from '@vfd-studio/protocol';
import type { Patience } from '../channel.ts';
import type { Link, LinkListener, OpenLink } from '../link.ts';
import { waitUntil } from '../wait.ts';

type Heard<Kind> = Extract<BoardReport, { kind: Kind }>;

/** Each lasts `greetingMs`. A board takes some seconds to start, as it blinks its version first. */
const GREETINGS = 5;
const UPLOAD_FIRMATA = msg`Upload StandardFirmata from the Arduino IDE, under File, Examples, Firmata.`;

/** A board that runs StandardFirmata. It is never sent more than its buffer holds. */
export class Board {
  readonly #listener: LinkListener;
  readonly #patience: Patience;
  readonly #label: Words;
  readonly #read = createReportReader();
  readonly #ports = new Map<number, number>();
  #port?: Link;
  #started = false;
  #failure?: VfdError;
  /** Called with each message from the board, and with none on a failure. */
  #waiter?: (heard?: BoardReport) => void;
  #batch: number[] = [];
  /** The bits of a reply so far, behind a leading 1. */
  #reply = 1;

  constructor(label: Words, listener: LinkListener, patience: Patience) {
    this.#label = label;
    this.#listener = listener;
    this.#patience = patience;
  }

  /** Opens the port, waits for the board to start, and gives the modes of its pins. */
  async open(openPort: OpenLink): Promise<Heard<'capabilities'>['pins']> {
    this.#port = await openPort({
      received: (bytes) => this.#read(bytes).forEach((heard) => this.#take(heard)),
      lost: (error) => this.#fail(error),
    });
    const { askVersion, endSysex, askCapabilities } = firmataMessages;
    // Opening the port restarts most boards, and a byte can hold up a boot loader, so listen first.
    for (let attempt = 0; attempt < GREETINGS; attempt++) {
      const request = attempt === 0 ? [] : [...endSysex, ...askVersion];
      if (!(await this.#ask(request, 'version', this.#patience.greetingMs))) continue;
      // This reply follows those to all earlier requests, so none of them can pass for the end of a batch.
      const capabilities = await this.#ask(askCapabilities, 'capabilities', this.#patience.replyMs);
      if (!capabilities) break;
      this.#started = true;
      return capabilities.pins;
    }
    throw new VfdError('device', msg`No Firmata board answered on ${this.#label}.`, UPLOAD_FIRMATA);
  }

  /** Resolves when the board has done every step. */
  async run(steps: readonly BoardStep[]): Promise<void> {
    for (const step of steps) {
      if (step.kind === 'send') await this.#send(step.message);
      else if (step.kind === 'sample') await this.#sample(step.pins);
      else await this.#finishBatch().then(() => waitUntil(performance.now() + step.ms));
    }
    await this.#finishBatch();
  }

  async close(): Promise<void> {
    this.#started = false;
    this.#fail(new VfdError('cancelled', msg`${this.#label} was disconnected.`, msg`Connect again.`));
    await this.#port?.close();
  }

  async #send(message: readonly number[]): Promise<void> {
    if (this.#batch.length + message.length > BATCH_BYTES) await this.#finishBatch();
    this.#batch.push(...message);
  }

  /** The board works in order, so its answer to a version request shows that the batch is done. */
  async #finishBatch(): Promise<void> {
    if (this.#batch.length === 0) return;
    const request = [...this.#batch.splice(0), ...firmataMessages.askVersion];
    if (await this.#ask(request, 'version', this.#patience.replyMs)) return;
    const remedy = msg`Check the wiring: an I²C line that stays low halts the board. Then connect again.`;
    throw this.#fail(new VfdError('device', msg`The board on ${this.#label} stopped answering.`, remedy));
  }

  async #sample(pins: readonly number[]): Promise<void> {
    this.#ports.clear();
    for (const port of new Set(pins.map(portOf))) await this.#send(firmataMessages.readPort(port));
    await this.#finishBatch();
    for (const pin of pins) {
      const levels = this.#ports.get(portOf(pin));
      if (levels === undefined) {
        const message = msg`The firmware on ${this.#label} does not report its pins when asked.`;
        throw this.#fail(new VfdError('device', message, UPLOAD_FIRMATA));
      }
      this.#reply = (this.#reply << 1) | (levels & maskOf(pin) ? 1 : 0);
    }
    if (this.#reply <= 0xff) return;
    this.#listener.received(Uint8Array.of(this.#reply & 0xff));
    this.#reply = 1;
  }

  #ask<Kind extends BoardReport['kind']>(
    request: readonly number[],
    kind: Kind,
    timeoutMs: number,
  ): Promise<Heard<Kind> | undefined> {
    let timer: NodeJS.Timeout;
    return new Promise<Heard<Kind> | undefined>((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      timer = setTimeout(() => resolve(undefined), timeoutMs);
      this.#waiter = (heard) => {
        if (this.#failure) reject(this.#failure);
        else if (heard?.kind === kind) resolve(heard as Heard<Kind>);
      };
      // A write that fails also reports the port lost, which ends this wait.
      if (request.length > 0) this.#port?.write(Uint8Array.from(request)).catch(() => undefined);
    }).finally(() => clearTimeout(timer));
  }

  #take(heard: BoardReport): void {
    if (heard.kind === 'port') this.#ports.set(heard.port, heard.levels);
    if (heard.kind === 'firmware' && this.#started) {
      const remedy = msg`Give the module a 5 V supply of its own, then connect again.`;
      this.#fail(new VfdError('device', msg`The board on ${this.#label} restarted.`, remedy));
    }
    this.#waiter?.(heard);
  }

  /** A failure is final: after one, the pins are in no known state. */
  #fail(error: VfdError): VfdError {
    if (this.#failure) return this.#failure;
    this.#failure = error;
    this.#waiter?.();
    if (this.#started) this.#listener.lost(error);
    return error;
  }
}
