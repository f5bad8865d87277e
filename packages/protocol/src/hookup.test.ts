import { expect, it } from 'vitest';
import { firmataBuses, getModule, jumpersFor, modules, type Parity } from './index.ts';

const hookup = (id: string, way: string) => getModule(id).spec.hookups.find((one) => one.id === way)!;
const states = (id: string, way: string, baud = 9600, parity: Parity = 'none') =>
  jumpersFor(hookup(id, way), baud, parity)
    .map(({ name, state }) => `${name}=${state}`)
    .join(' ');

it.each([
  [9600, 'none', 'J1=open J2=open J3=open J4=open J5=short J6=open'],
  [19200, 'even', 'J1=short J2=open J3=short J4=open J5=short J6=open'],
  [38400, 'odd', 'J1=open J2=short J3=short J4=short J5=short J6=open'],
] as const)('sets the GP1212A02A to %i baud, parity %s, as tables 12 to 15', (baud, parity, expected) => {
  expect(states('gp1212a02a', 'serial', baud, parity)).toBe(expected);
});

it.each([
  ['tgp1118ba4', 'serial', 115200, 'R3=open'],
  ['tgp1118ba4', 'serial', 9600, 'R3=short'],
  ['gu140x16g', 'serial', 9600, 'J6=short J2=1-2 J4=1-2 J12 1-2=open J12 3-4=open J12 7-8=open'],
  ['gu140x16g', 'serial', 19200, 'J6=short J2=1-2 J4=1-2 J12 1-2=open J12 3-4=short J12 7-8=open'],
  ['gu140x16g', 'serial', 38400, 'J6=short J2=1-2 J4=1-2 J12 1-2=short J12 3-4=open J12 7-8=open'],
  ['gu140x16g', 'm68', 0, 'J6=open J2=2-3 J4=2-3 J12 1-2=open J12 3-4=open J12 7-8=open J3=optional'],
  ['gu140x16g', 'i80', 0, 'J6=open J2=1-2 J4=1-2 J12 1-2=open J12 3-4=open J12 7-8=open J3=optional'],
  ['vfm204', 'm68', 0, 'JP1=open JP2=optional JP3=open JP5=short JP7=short JP8=open JP9=open'],
  ['vfm204', 'i80', 0, 'JP1=open JP2=optional JP3=open JP5=short JP7=open JP8=open JP9=short'],
  ['vfm204', 'synchronous', 0, 'JP1=short JP2=open JP3=short JP5=open JP7=open JP8=short JP9=open'],
])('sets the jumpers of the %s for %s (%i baud)', (id, way, baud, expected) => {
  expect(states(id, way, baud)).toBe(expected);
});

it.each([
  ['gp1212a02a', 'i2c', '5V SCL SDA GND'],
  ['gp1212a02a', 'serial', 'RTS CTS GND RXD TXD +5V'],
  ['gp1212a02a', 'usb', 'VBUS D+ D− GND FG GND +5V'],
  ['tgp1118ba4', 'serial', 'RxD GND VCC VDD'],
  ['gu140x16g', 'serial', 'VCC NC RXD LINK1 GND LINK2 TXD /RES MB HB'],
  ['gu140x16g', 'synchronous', 'VCC SCK /SS SIN GND SOUT NC /RES MB HB'],
  ['gu140x16g', 'm68', 'GND VCC NC RS R/W E D0 D1 D2 D3 D4 D5 D6 D7'],
  ['gu140x16g', 'i80', 'GND VCC NC RS /WR /RD D0 D1 D2 D3 D4 D5 D6 D7'],
  ['vfm204', 'm68', 'GND VCC NC RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7'],
  ['vfm204', 'i80', 'GND VCC NC RS WR/ RD/ DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7'],
  ['vfm204', 'synchronous', 'GND VCC SI/SO STB NC SCK NC NC NC NC NC NC NC NC'],
])('lists the pins of the %s for %s', (id, way, expected) => {
  const { pins } = hookup(id, way).connectors[0]!;
  expect(pins?.map(({ signal }) => signal).join(' ')).toBe(expected);
});

it('gives no pins for the connector whose table is illegible', () => {
  expect(hookup('gu140x16g', 'serial').connectors[1]).toEqual({ name: 'CN5', part: 'RS-232' });
});

it('refuses a speed that no jumper gives', () => {
  expect(() => states('gp1212a02a', 'serial', 115200)).toThrow('115200 baud');
});

it.each(modules.map(({ spec }) => spec))('covers each link and line setting of the $model', (spec) => {
  const { serial, usb } = spec.links;
  const links = [serial && 'serial', usb && 'usb', ...firmataBuses(spec)].filter(Boolean);
  expect(spec.hookups.map(({ id }) => id).sort()).toEqual(links.sort());
  const drawn = serial?.bauds.flatMap((baud) =>
    serial.parities.map((parity) => states(spec.id, 'serial', baud, parity)),
  );
  expect(new Set(drawn).size).toBe(drawn?.length ?? 0);
});
