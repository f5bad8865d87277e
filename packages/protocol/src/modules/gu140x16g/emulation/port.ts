import { msg, type Message } from '../../../message.ts';
import type { PortCommand } from '../commands.ts';
import { PORT_BUFFER_BYTES } from '../spec.ts';

/** Bits of the port status. */
const RXC = 0x02;
const TXC = 0x04;

/** The port on the serial connector, with nothing wired to it. */
export class Port {
  /** The last bytes that left it in a serial mode. */
  sent = new Uint8Array();
  #mode: 'configurePins' | 'configureSynchronous' | 'configureAsynchronous' = 'configurePins';
  /** An open input follows its pull-up, so inputs and outputs alike read what was last set. */
  #levels = 0;
  #status = 0;
  #asked: 'readPort' | 'readPortStatus' | undefined;

  /** Gives a warning where the command does nothing. */
  apply(command: PortCommand): Message | undefined {
    const isPins = this.#mode === 'configurePins';
    switch (command.name) {
      case 'readPort':
      case 'readPortStatus':
        this.#asked = command.name;
        break;
      case 'writePort':
        if (isPins) this.#levels = command.byte & 0x7f;
        else this.#send([command.byte]);
        break;
      case 'sendPortBuffer':
        if (isPins)
          return msg`A port buffer was not sent, because the port is in I/O mode. Configure a serial mode first.`;
        this.#send(command.data);
        break;
      default:
        this.#mode = command.name;
        this.#levels = this.#status = 0;
    }
    return undefined;
  }

  /** What a data read fetches, if F5H or F7H asked for something. */
  takeAnswer(): number | undefined {
    const [asked, status] = [this.#asked, this.#status];
    this.#asked = undefined;
    if (asked === undefined) return undefined;
    this.#status &= asked === 'readPort' ? ~RXC : ~TXC;
    return asked === 'readPort' ? this.#levels : status;
  }

  forgetRequest(): void {
    this.#asked = undefined;
  }

  #send(bytes: Iterable<number>): void {
    this.sent = Uint8Array.from([...this.sent, ...bytes].slice(-PORT_BUFFER_BYTES));
    this.#status |= this.#mode === 'configureSynchronous' ? TXC | RXC : TXC;
  }
}
