import { pins, type Hookup, type Jumper, type JumperState, type Pin } from '../../hookup.ts';
import { msg } from '../../message.ts';

const NAMES = ['JP1', 'JP2', 'JP3', 'JP5', 'JP7', 'JP8', 'JP9'];
const SUPPLY = [...pins('ground', 'GND'), ...pins('power', 'VCC')];
const PART = 'AMP 1-103747-6';
const source = msg`sections 8.0 and 9.0`.text;

function jumpers(shorted: readonly string[], reset: JumperState): Jumper[] {
  return NAMES.map((name) =>
    name === 'JP2'
      ? { name, purpose: msg`Reset input`.text, state: reset }
      : { name, purpose: msg`Mode`.text, state: shorted.includes(name) ? 'short' : 'open' },
  );
}

function parallel(id: 'm68' | 'i80', label: string, shorted: readonly string[], strobes: Pin[]): Hookup {
  const data = pins('both', 'DB0', 'DB1', 'DB2', 'DB3', 'DB4', 'DB5', 'DB6', 'DB7');
  return {
    id,
    label,
    jumpers: jumpers(shorted, 'optional'),
    connectors: [
      {
        name: msg`Connector`.text,
        part: PART,
        pins: [...SUPPLY, ...pins('unused', 'NC'), ...pins('input', 'RS'), ...strobes, ...data],
      },
    ],
    notes: [
      msg`Joining pads 1 and 2 of JP2 makes pin 3 the reset input, RST/.`.text,
      msg`A 4-bit bus uses DB4 to DB7.`.text,
    ],
    source,
  };
}

export const hookups: readonly Hookup[] = [
  parallel('m68', msg`Parallel M68`.text, ['JP5', 'JP7'], pins('input', 'R/W', 'E')),
  parallel('i80', msg`Parallel i80`.text, ['JP5', 'JP9'], pins('input', 'WR/', 'RD/')),
  {
    id: 'synchronous',
    label: msg`Synchronous serial`.text,
    jumpers: jumpers(['JP1', 'JP3', 'JP8'], 'open'),
    connectors: [
      {
        name: msg`Connector`.text,
        part: PART,
        pins: [
          ...SUPPLY,
          ...pins('both', 'SI/SO'),
          ...pins('input', 'STB'),
          ...pins('unused', 'NC'),
          ...pins('input', 'SCK'),
          ...pins('unused', ...Array<string>(8).fill('NC')),
        ],
      },
    ],
    notes: [],
    source,
  },
];
