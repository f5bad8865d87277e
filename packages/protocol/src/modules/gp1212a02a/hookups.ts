import { baudJumper, pins, type Hookup, type JumperRule } from '../../hookup.ts';
import { msg } from '../../message.ts';

/** Tables 12 and 15. Section 5-2 names J5 for the self-test, against both. */
const ALWAYS: JumperRule[] = [
  { name: 'J5', purpose: msg`Never change`.text, state: 'short' },
  { name: 'J6', purpose: msg`Self-test off`.text, state: 'open' },
];

const SUPPLY = msg`Use AWG 26 wire for the supply.`.text;

export const hookups: readonly Hookup[] = [
  {
    id: 'serial',
    label: 'RS-232C',
    jumpers: [
      baudJumper('J1', { 9600: 'open', 19200: 'short', 38400: 'open' }),
      baudJumper('J2', { 9600: 'open', 19200: 'open', 38400: 'short' }),
      {
        name: 'J3',
        purpose: msg`Parity check`.text,
        state: { byParity: { none: 'open', even: 'short', odd: 'short' } },
      },
      // With no parity, J4 stays as it leaves the factory.
      {
        name: 'J4',
        purpose: msg`Odd or even`.text,
        state: { byParity: { none: 'open', even: 'open', odd: 'short' } },
      },
      ...ALWAYS,
    ],
    connectors: [
      {
        name: 'CN2',
        part: 'Molex 5267-06A-X',
        pins: [
          ...pins('output', 'RTS'),
          ...pins('input', 'CTS'),
          ...pins('ground', 'GND'),
          ...pins('input', 'RXD'),
          ...pins('output', 'TXD'),
          ...pins('power', '+5V'),
        ],
      },
    ],
    notes: [
      msg`Cross the lines: RXD to the computer's TXD, TXD to its RXD, RTS to its CTS and CTS to its RTS.`
        .text,
      SUPPLY,
    ],
    source: msg`tables 8 and 12 to 15`.text,
  },
  {
    id: 'usb',
    label: 'USB',
    jumpers: ALWAYS,
    connectors: [
      {
        name: 'CN3',
        part: 'Molex 5267-07A-X',
        pins: [
          ...pins('power', 'VBUS'),
          ...pins('both', 'D+', 'D−'),
          ...pins('ground', 'GND', 'FG', 'GND'),
          ...pins('power', '+5V'),
        ],
      },
    ],
    notes: [
      msg`Pin 1 is the USB cable's 5 V, and pin 7 the module's supply. FG is the frame ground.`.text,
      SUPPLY,
    ],
    source: msg`tables 9, 12 and 15`.text,
  },
  {
    id: 'i2c',
    label: 'I²C',
    jumpers: ALWAYS,
    connectors: [
      {
        name: 'CN1',
        part: 'Molex 5267-04A-X',
        pins: [
          ...pins('power', '5V'),
          ...pins('input', 'SCL'),
          ...pins('both', 'SDA'),
          ...pins('ground', 'GND'),
        ],
      },
    ],
    notes: [msg`The address is fixed at 70H.`.text, SUPPLY],
    source: msg`tables 7, 12 and 15`.text,
  },
];
