import {
  baudJumper,
  pins,
  type Connector,
  type Hookup,
  type Jumper,
  type JumperState,
  type Pin,
} from '../../hookup.ts';
import { msg } from '../../message.ts';

const SELF_TEST: Jumper = { name: 'J12 7-8', purpose: msg`Self-test off`.text, state: 'open' };
const source = msg`the connector and jumper tables, and the serial sections`.text;

const mode = (serial: JumperState, bus: JumperState): Jumper[] => [
  { name: 'J6', purpose: msg`Serial mode`.text, state: serial },
  { name: 'J2', purpose: msg`Bus type`.text, state: bus },
  { name: 'J4', purpose: msg`Bus type`.text, state: bus },
];

const speed = (state: JumperState): Jumper[] =>
  ['J12 1-2', 'J12 3-4'].map((name) => ({ name, purpose: msg`Baud rate`.text, state }));

function cn3(second: Pin[], sixth: Pin[]): Connector {
  const last = [...pins('input', '/RES'), ...pins('output', 'MB'), ...pins('input', 'HB')];
  return {
    name: 'CN3',
    part: msg`5 V logic levels`.text,
    pins: [...pins('power', 'VCC'), ...second, ...pins('ground', 'GND'), ...sixth, ...last],
  };
}

function parallel(id: 'm68' | 'i80', label: string, bus: JumperState, strobes: Pin[]): Hookup {
  const first = [
    ...pins('ground', 'GND'),
    ...pins('power', 'VCC'),
    ...pins('unused', 'NC'),
    ...pins('input', 'RS'),
  ];
  const data = pins('both', 'D0', 'D1', 'D2', 'D3', 'D4', 'D5', 'D6', 'D7');
  return {
    id,
    label,
    jumpers: [
      ...mode('open', bus),
      ...speed('open'),
      SELF_TEST,
      { name: 'J3', purpose: msg`Use of pin 3`.text, state: 'optional' },
    ],
    connectors: [{ name: msg`CN1 or CN2`.text, pins: [...first, ...strobes, ...data] }],
    notes: [
      msg`J3 makes pin 3 BUSY (1-2) or /RESET (2-3). The datasheet's prose names J6 for BUSY, against its table.`
        .text,
      msg`A 4-bit bus uses D4 to D7.`.text,
    ],
    source,
  };
}

export const hookups: readonly Hookup[] = [
  {
    id: 'serial',
    label: msg`Asynchronous serial`.text,
    jumpers: [
      ...mode('short', '1-2'),
      baudJumper('J12 1-2', { 9600: 'open', 19200: 'open', 38400: 'short' }),
      baudJumper('J12 3-4', { 9600: 'open', 19200: 'short', 38400: 'open' }),
      SELF_TEST,
    ],
    connectors: [
      cn3(
        [...pins('unused', 'NC'), ...pins('input', 'RXD'), ...pins('link', 'LINK1')],
        [...pins('link', 'LINK2'), ...pins('output', 'TXD')],
      ),
      { name: 'CN5', part: 'RS-232' },
    ],
    notes: [
      msg`Join pins 4 and 6 of CN3. CN3 takes 5 V logic, never RS-232 levels.`.text,
      msg`MB and HB can be joined if they are not used.`.text,
    ],
    source,
  },
  parallel('m68', msg`Parallel M68`.text, '2-3', pins('input', 'R/W', 'E')),
  parallel('i80', msg`Parallel i80`.text, '1-2', pins('input', '/WR', '/RD')),
  {
    id: 'synchronous',
    label: msg`Synchronous serial`.text,
    jumpers: [...mode('open', 'unstated'), ...speed('unstated'), SELF_TEST],
    connectors: [
      cn3(pins('input', 'SCK', '/SS', 'SIN'), [...pins('output', 'SOUT'), ...pins('unused', 'NC')]),
    ],
    notes: [
      msg`It is on together with the parallel bus, and the first byte to arrive on one switches the other off.`
        .text,
    ],
    source,
  },
];
