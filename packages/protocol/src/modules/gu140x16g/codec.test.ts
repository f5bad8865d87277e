import { describe, expect, it } from 'vitest';
import { bytesOf } from '../../../../../test-support/gu140x16g.ts';
import { decodeAll } from '../../../../../test-support/module-properties.ts';
import { toHex } from '../../bytes.ts';
import { getWire } from '../../registry.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { gu140x16g } from './index.ts';

const wire = (id) => getWire(gu140x16g, id);
const decode = (id, stream) =>
  decodeAll(wire(id), [bytesOf(stream)]).map((found) => found.command ?? found.skip.reason);
const area = { x1: 1, y1: 2, x2: 3, y2: 15 };
const dot = { x1: 0, y1: 0, x2: 0, y2: 0 };

describe('the command summary, on a serial link', () => {
  it.each([
    ['0F 01', 150, 'clearDisplay', {}],
    ['0F 02', 500, 'cursorHome', {}],
    ['0F 06', 40, 'setEntryMode', { increment: true, shift: false }],
    ['0F 05', 40, 'setEntryMode', { increment: false, shift: true }],
    ['0F 0D', 50, 'controlDisplay', { on: true, underline: false, cursor: true }],
    ['0F 0F', 50, 'controlDisplay', { on: true, underline: true, cursor: true }],
    ['0F 10', 150, 'shiftCursor', { direction: 'left' }],
    ['0F 14', 150, 'shiftCursor', { direction: 'right' }],
    ['0F 18', 150, 'shiftDisplay', { direction: 'left' }],
    ['0F 1C', 150, 'shiftDisplay', { direction: 'right' }],
    ['0F 20', 40, 'selectInterface', { width: 4, ignored: 0 }],
    ['0F 30', 40, 'selectInterface', { width: 8, ignored: 0 }],
    ['0F 7F', 40, 'setCgAddress', { address: 0x3f }],
    ['0F E7', 40, 'setDdAddress', { address: 0x67 }],
    ['41', 250, 'writeData', { code: 0x41 }],
    ['FE', 40, 'readData', {}],
    ['FF', 40, 'readStatus', {}],
    ['0F F0 8B 0F', 40, 'setGraphicCursor', { x: 139, y: 15 }],
    ['0F F1 01 02 03 0F 49', 540, 'drawArea', { ...area, action: 'invert' }],
    ['0F F1 01 02 03 0F 46', 540, 'drawArea', { ...area, action: 'fill' }],
    ['0F F1 01 02 03 0F 43', 540, 'drawArea', { ...area, action: 'clear' }],
    ['0F F1 01 02 03 0F 4F', 540, 'drawArea', { ...area, action: 'outline' }],
    ['0F F1 01 02 03 0F 6F', 540, 'drawArea', { ...area, action: 'clearOutline' }],
    [
      '0F F1 00 00 02 07 56 0F FE FF',
      250,
      'writeImage',
      { ...dot, x2: 2, y2: 7, order: 'V', data: bytesOf('0F FE FF') },
    ],
    ['0F F2 41', 40, 'setFont', { font: 'mini' }],
    ['0F F2 61', 40, 'setFont', { font: 'mini (a)' }],
    ['0F F2 42', 40, 'setFont', { font: '5x7' }],
    ['0F F2 43', 40, 'setFont', { font: '10x14' }],
    ['0F F2 62', 40, 'setFont', { font: '5x7-international' }],
    ['0F F2 63', 40, 'setFont', { font: '10x14-international' }],
    ['0F F2 31', 40, 'setSpacing', { dots: 1 }],
    ['0F F2 32', 40, 'setSpacing', { dots: 2 }],
  ])('%s takes %i µs, and 20 for the cursor: %s', (hex, microseconds, name, fields) => {
    const command = { name, ...fields };
    expect(toHex(wire('serial').encode(command))).toBe(hex);
    expect(decode('serial', hex)).toEqual([command]);
    expect(gu140x16g.busyMs(command) * 1000).toBeCloseTo(microseconds + 20);
  });

  it.each([0x0f, 0xfe, 0xff])('refuses %i as data between commands', (code) => {
    expect(() => wire('serial').encode({ name: 'writeData', code })).toThrow(/cannot carry it as data/);
  });

  it('drops a command that is out of range, with its image', () => {
    const stream = '0F F0 8C 00  0F F1 8C 00 8D 07 56 0F 0F  0F F2 44  0F A8  0F E8  41';
    expect(decode('serial', stream)).toEqual([
      ...Array(4).fill('outOfRange'),
      'unknown',
      { name: 'writeData', code: 0x41 },
    ]);
  });

  it('has no port commands', () => {
    expect(() => wire('serial').encode({ name: 'readPort' })).toThrow(/no port commands/);
    expect(decode('serial', '0F F7')).toEqual(['unknown']);
  });

  it('recovers a module that was left anywhere inside the longest command', () => {
    const whole = wire('serial').encode({
      name: 'writeImage',
      ...dot,
      x2: 139,
      y2: 15,
      order: 'H',
      data: new Uint8Array(288),
    });
    for (const cut of [0, 1, 2, 3, 4, 5, 6, 7, 8, 100, 294]) {
      const virtual = new VirtualModule(gu140x16g);
      virtual.write(whole.subarray(0, cut));
      virtual.write(gu140x16g.recovery.filler);
      virtual.write(bytesOf('0F 01 "ok"'));
      expect(virtual.emulator.text(), `cut at ${cut}`).toEqual(['ok']);
    }
  });
});

// On the bus, F8H comes before an instruction, FAH before data, FCH for a status read and FEH for a data read.
describe('on a parallel bus', () => {
  it('passes over busy checks inside a command', () => {
    expect(decode('bus', 'F8 F2 FC 00 FA 32')).toEqual([{ name: 'setSpacing', dots: 2 }]);
  });

  it('lets an instruction end an unfinished command', () => {
    expect(decode('bus', 'F8 F0 FA 01 F8 01')).toEqual(['outOfRange', { name: 'clearDisplay' }]);
  });

  it('keeps a 4-bit bus at 4 bits, and does not read from it', () => {
    expect(toHex(wire('bus4').encode({ name: 'selectInterface', width: 8, ignored: 0 }))).toBe('F8 20');
    expect(() => wire('bus4').encode({ name: 'readData' })).toThrow(/4-bit/);
  });

  it.each(['H', 'V', 'h', 'v'])('brings FDH and FEH in an %s image through a bridge', (order) => {
    const image = {
      name: 'writeImage',
      ...dot,
      x2: 15,
      y2: 15,
      order,
      data: Uint8Array.from({ length: 32 }, (_, i) => 0xfc + (i % 3)),
    };
    const [direct, bridged] = ['bus', 'los-panel'].map((id) => {
      const virtual = new VirtualModule(gu140x16g, wire(id));
      virtual.run([{ command: image }]);
      return virtual.emulator.picture();
    });
    expect(bridged).toEqual(direct);
  });
});

describe("the port's worked examples", () => {
  const STATUS = 'F8 F5 FE 00';
  const READ = 'F8 F7 FE 00';
  const STRING = `F8 F8 FA 16 ${Array.from('This is a test string.', (c) => `FA "${c}"`).join(' ')}`;
  function run(stream) {
    const virtual = new VirtualModule(gu140x16g, wire('bus'));
    const [first] = virtual.write(bytesOf(stream));
    const sent = virtual.emulator.memories().find(({ id }) => id === 'portSent').bytes;
    return { first: first.command, replies: toHex(virtual.emulator.takeReplies()), sent };
  }

  it('reads an open switch on RXD as D1', () => {
    expect(run(`F8 F4 FA 82  F8 F6 FA 02  ${READ}`)).toMatchObject({
      first: { name: 'configurePins', inputs: 2 },
      replies: '02',
    });
    expect(gu140x16g.port.pins.toReversed()).toEqual(['HB', 'MB', 'TXD', 'MISO', 'MOSI', 'RXD', 'SCK']);
  });

  it('sends synchronously: a status read clears TXC, and a serial read RXC', () => {
    expect(run(`F8 F4 FA 1B  F8 F6 FA 55 ${STATUS} ${STATUS} ${READ} ${STATUS} ${STRING} ${STATUS}`)).toEqual(
      {
        first: {
          name: 'configureSynchronous',
          txdHigh: false,
          handshake: true,
          // The example's words say low, but 1BH has D3 set.
          clockIdlesHigh: true,
          edge: 'falling',
          kilohertz: 125,
        },
        replies: '06 02 00 00 06',
        sent: bytesOf('55 "This is a test string."'),
      },
    );
  });

  it('sends asynchronously at 19200E', () => {
    expect(run(`F8 F4 FA 5A  F8 F6 FA 55 ${STATUS} F8 F6 FA AA ${STRING} ${STATUS} ${STATUS}`)).toEqual({
      first: { name: 'configureAsynchronous', misoHigh: false, handshake: true, parity: 'even', baud: 19200 },
      replies: '04 04 00',
      sent: bytesOf('55 AA "This is a test string."'),
    });
  });

  it('fills the buffer with at most 128 bytes at a time', () => {
    expect(gu140x16g.port.send(new Uint8Array(300)).map(({ command }) => command.data.length)).toEqual([
      128, 128, 44,
    ]);
  });
});
