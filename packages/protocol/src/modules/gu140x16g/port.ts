import { msg } from '../../message.ts';
import type { ModulePort } from '../../module.ts';
import type { Gu140x16gCommand } from './commands.ts';
import { PORT_BUFFER_BYTES } from './spec.ts';

const handshake = msg`Wait for HB low`.text;

/** A start bit, eight data bits, parity and a stop bit at 4,800 baud, the slowest that the port sends. */
const SLOWEST_BYTE_MS = 11 / 4.8;

export const port: ModulePort<Gu140x16gCommand> = {
  pins: ['SCK', 'RXD', 'MOSI', 'MISO', 'TXD', 'MB', 'HB'],
  statusFlags: [
    msg`Receive error`.text,
    msg`Byte received`.text,
    msg`Sent`.text,
    msg`Waiting to send`.text,
    msg`HB high`.text,
  ],
  serialModes: [
    {
      label: msg`Synchronous`.text,
      setup: {
        name: 'configureSynchronous',
        txdHigh: false,
        handshake: false,
        clockIdlesHigh: false,
        edge: 'rising',
        kilohertz: 125,
      },
      labels: {
        kilohertz: msg`Clock, kHz`.text,
        edge: msg`Clock edge`.text,
        clockIdlesHigh: msg`Clock idles high`.text,
        handshake,
        txdHigh: msg`TXD high`.text,
      },
    },
    {
      label: msg`Asynchronous`.text,
      setup: { name: 'configureAsynchronous', misoHigh: false, handshake: false, parity: 'none', baud: 9600 },
      labels: {
        baud: msg`Baud rate`.text,
        parity: msg`Parity`.text,
        handshake,
        misoHigh: msg`MISO high`.text,
      },
    },
  ],
  configurePins: (inputs) => [{ command: { name: 'configurePins', inputs } }],
  setPins: (byte) => [{ command: { name: 'writePort', byte } }],
  read: [{ command: { name: 'readPort' } }, { command: { name: 'readData' } }],
  readStatus: [{ command: { name: 'readPortStatus' } }, { command: { name: 'readData' } }],
  send: (bytes) =>
    Array.from({ length: Math.ceil(bytes.length / PORT_BUFFER_BYTES) }, (_, index) => {
      const data = bytes.slice(index * PORT_BUFFER_BYTES, (index + 1) * PORT_BUFFER_BYTES);
      return { command: { name: 'sendPortBuffer', data }, waitMs: Math.ceil(data.length * SLOWEST_BYTE_MS) };
    }),
};
