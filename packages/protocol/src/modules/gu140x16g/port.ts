import { msg } from '../../message.ts';
import type { ModulePort } from '../../module.ts';
import type { Gu140x16gCommand } from './commands.ts';
import { PORT_BUFFER_BYTES } from './spec.ts';

const handshake = msg`Wait for HB low`;

/** A start bit, eight data bits, parity and a stop bit at 4,800 baud, the slowest that the port sends. */
const SLOWEST_BYTE_MS = 11 / 4.8;

export const port: ModulePort<Gu140x16gCommand> = {
  pins: ['SCK', 'RXD', 'MOSI', 'MISO', 'TXD', 'MB', 'HB'],
  statusFlags: [msg`Receive error`, msg`Byte received`, msg`Sent`, msg`Waiting to send`, msg`HB high`],
  serialModes: [
    {
      label: msg`Synchronous`,
      setup: {
        name: 'configureSynchronous',
        txdHigh: false,
        handshake: false,
        clockIdlesHigh: false,
        edge: 'rising',
        kilohertz: 125,
      },
      labels: {
        kilohertz: msg`Clock, kHz`,
        edge: msg`Clock edge`,
        clockIdlesHigh: msg`Clock idles high`,
        handshake,
        txdHigh: msg`TXD high`,
      },
    },
    {
      label: msg`Asynchronous`,
      setup: { name: 'configureAsynchronous', misoHigh: false, handshake: false, parity: 'none', baud: 9600 },
      labels: { baud: msg`Baud rate`, parity: msg`Parity`, handshake, misoHigh: msg`MISO high` },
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
