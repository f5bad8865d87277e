import { baudJumper, pins, type Hookup } from '../../hookup.ts';
import { msg } from '../../message.ts';

export const hookups: readonly Hookup[] = [
  {
    id: 'serial',
    label: 'RS-232',
    jumpers: [baudJumper('R3', { 9600: 'short', 115200: 'open' })],
    connectors: [
      {
        name: msg`Connector`.text,
        part: 'Molex 15-91-3044',
        pins: [...pins('input', 'RxD'), ...pins('ground', 'GND'), ...pins('power', 'VCC', 'VDD')],
      },
    ],
    notes: [
      msg`VCC takes 5 V and VDD takes 12 V. RxD goes to the computer's TXD.`.text,
      msg`R3 is a part on the board: fit it for 9600 baud. The datasheet does not give its value.`.text,
    ],
    source: msg`sections 3.6, 3.7 and 8.0`.text,
  },
];
