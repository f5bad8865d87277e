import { readFileSync } from 'node:fs';
import { getModule, getWire, toHex } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasShared, needsShared, sharedPath } from '../../../../../test-support/shared.ts';
import { readCapture } from './capture.ts';
import { playCapture } from './play-capture.ts';
import { Trace } from './trace.ts';

const [gp, tgp] = [getModule('gp1212a02a'), getModule('tgp1118ba4')];
const read = (file, choices = {}) => readCapture(Buffer.from(file), { module: gp, ...choices });
const notes = (capture) => capture.notes.map(({ message }) => message.text).join(' ');
function play(capture, module = gp) {
  const emulator = module.createEmulator();
  const played = [...playCapture(capture, getWire(module, capture.wireId), emulator)];
  return { played, text: emulator.text().join('\n').trim() };
}

const LOGIC_1 = 'Time [s],Value,Parity Error,Framing Error\n';
const LOGIC_2 = 'name,type,start_time,duration,"data"\n';
const PUTTY = `${'=~'.repeat(11)}= PuTTY log 2026.01.01 09:00:01 ${'=~'.repeat(11)}=\n`;
const logic1 = (...values) => LOGIC_1 + values.map((value, at) => `0.00${at}0,${value},,\n`).join('');
const logic2 = (...values) =>
  LOGIC_2 + values.map((value, at) => `"A","data",0.00${at}0,0.001,${value}\n`).join('');
const socat = (way, time, hex) =>
  `${way} 2026/01/01 09:00:${time}  length=${hex.split(' ').length} from=0 to=0\n ${hex}\n`;

describe.skipIf(!hasShared)(needsShared('the sample logs'), () => {
  it.each([
    ['decimal.txt', 1],
    ['putty.log', 1],
    ['reports-without-id.txt', 2],
    ['saleae.csv', 1],
    ['sigrok.txt', 1],
    ['usb.pcap', 1],
    ['usbmon.txt', 1],
  ])('%s holds clear, font and Hello', (name, times) => {
    const { played, text } = play(read(readFileSync(sharedPath('inputs', 'wire-logs', name))));
    expect(played.map(({ decoded }) => Boolean(decoded.command))).toEqual(Array(7 * times).fill(true));
    expect(text).toBe('Hello');
  });

  it('synchronous serial is known by its start bytes', () => {
    const module = getModule('gu140x16g');
    const capture = read(readFileSync(sharedPath('captures', 'noritake-cuu.bus')), { module });
    expect(play(capture, module).text).toMatch(/^Noritake .\n50% Brightness$/);
  });
});

describe.each([
  ['Logic 1, hex', logic1('0x1B', '0x2C', '0x20', '0x31')],
  ['Logic 1, decimal', logic1(27, 44, 32, 49)],
  ['Logic 1, ASCII', logic1("'27'", 'COMMA', "' '", '1')],
  ['Logic 1, both', logic1("'27' (0x1B)", 'COMMA (0x2C)', "' ' (0x20)", '1 (0x31)')],
  ['Logic 2, ASCII', logic2('"\\x1B"', '","', '" "', '"1"')],
  ['semicolons and decimal commas', logic2(27, 44, 32, 49).replaceAll(',', ';').replaceAll('.', ',')],
  ['tabs under a title', `Bench\n${logic1(27, 44, 32, 49).replaceAll(',', '\t')}`],
  [
    'Logic 1, SPI',
    `Time [s],Packet ID,MOSI,MISO\n${[27, 44, 32, 49].map((byte) => `0.1,0,${byte},255\n`).join('')}`,
  ],
  [
    'Logic 1, I²C',
    `Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0,0,0x40,0x00,Write,ACK\n${['1B', '2C', '20', '31'].map((byte) => `1,1,0xE0,0x${byte},Write,ACK\n`).join('')}`,
  ],
  [
    'Logic 2, I²C',
    `name,type,start_time,duration,ack,address,read,data\nI,start,0,0,,,,\nI,address,0,0,true,0x70,false,\n${['1B', '2C', '20', '31'].map((byte) => `I,data,1,0,true,,,0x${byte}\n`).join('')}I,address,2,0,true,0x70,true,\nI,data,2,0,false,,,0xFF\n`,
  ],
  [
    'Logic 1, sentences',
    `Time [s], Analyzer Name, Decoded Protocol Result\n0,I2C,Setup Write to ['224'] + ACK\n${["'27'", 'COMMA', "' '", '1'].map((byte) => `1,I2C,${byte} + ACK\n`).join('')}`,
  ],
  [
    'sigrok, I²C',
    `i2c-1: Start\ni2c-1: Address write: 70\n${['1B', '2C', '20', '31'].map((byte) => `i2c-1: Data write: ${byte}\ni2c-1: ACK\n`).join('')}`,
  ],
  ['sigrok, SPI', 'spi-1: 1B 2C\nspi-1: 20 31\n'],
  ['PuTTY', `${PUTTY}\x1b, 1`],
  ['hex in a PuTTY log', `${PUTTY}1B 2C\n20 31\n`],
  ['socat', socat('<', '01.000001', '1b 2c 20 31') + socat('>', '01.100000', '02 30 30 2e 31 03')],
  [
    'times of day',
    '[23:59:59.990] RX: 02 03\nPort opened\n[23:59:59.999] TX: 1B 2C\n[00:00:00.001] TX: 20 31\n',
  ],
  ['seconds with a comma', '0,100;1B 2C\n0,200;20 31\n'],
  ["Arduino's monitor", '09:00:01.250 -> 1B 2C\n09:00:01.350 -> 20 31\n'],
  ['decimal', '27, 44, 32, 49\n'],
  ['Python', "port.write(b'\\x1b,')  # b'no'\nbytearray(b\" \\061\")\n"],
  [
    'usbmon, a serial adapter',
    'ff 1 S Co:1:003:0 s 21 09 0200 0000 0001 1 = 01\nff 2 S Bo:1:005:2 -115 4 = 1b2c2031\n',
  ],
])('%s', (_, text) => {
  it('reads alike in every encoding', () => {
    const wide = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const file of [
      text,
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      wide,
      Buffer.from(wide).swap16(),
    ])
      expect(toHex(read(file).bytes)).toBe('1B 2C 20 31');
  });
});

it('reads any bytes back from each form', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 7 }), (rest) => {
      const bytes = [27, 128, 0, ...rest];
      const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0'));
      for (const file of [
        logic1(...bytes),
        bytes.join(' '),
        `b'\\x${hex.join('\\x')}'`,
        `1.000 ${hex.join(' ')}`,
        socat('>', '01.000001', hex.join(' ')),
        Buffer.from([...Buffer.from(PUTTY), ...bytes]),
      ])
        expect([...read(file).bytes]).toEqual(bytes);
    }),
  );
});

it.each([
  ['Dear reader,\nthis is no capture.\n', 'no known form'],
  [`${LOGIC_1}0.1,0x00,,Error\n`, 'errors: 1, the first on line 2'],
  ['uart-1: 1B\nuart-1: Frame error\n', 'errors: 1, the first on line 2'],
  ['ff 1 S Io:1:004:1 -115:1 64 = 3f1b4a43\n', 'missing bytes were read as 00H'],
  ['ff 1 S Io:1:004:1 -115:1 64 = 021b4a00\n', 'only their padding'],
  ['0.200 TX 1B 4A\n0.300 RX 02 30 03\n', 'left out: 3, on RX'],
  ['0.200 1B 4A\n0.100 43 44\n', 'run backwards'],
])('notes what is amiss in %j', (text, note) => expect(notes(read(text))).toContain(note));

it.each([
  [logic1('0x1B', '0x1FF'), 'Line 3'],
  ['Time [s],Channel 0\n0,1\n', 'no column'],
  ['0.100 1B 4A\n0.200 43 4G\n', 'Line 2'],
  ['27 74 300', 'Line 1'],
  ["b'\\x00' * 64", 'Line 1'],
  ['1-9 spi-1: 00\n1-9 spi-1: 1B\n', 'Line 2'],
  ['> 2026/01/01 09:00:01.000001  length=4 from=0 to=3\n.JCD', 'do not follow in hex'],
])('refuses %j', (text, cause) => expect(() => read(text)).toThrow(cause));

describe('packet captures', () => {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const report = (text) => Buffer.concat([Buffer.of(text.length), Buffer.from(text)], 64);
  function usbPcap(device, type, data) {
    const header = Buffer.alloc(type === 2 ? 28 : 27);
    header.set([header.length]);
    header.set([1, 0, device, 0, type === 2 ? 0 : 1, type, data.length], 17);
    return Buffer.concat([header, data]);
  }
  const packets = [
    usbPcap(2, 1, Buffer.of(1)),
    usbPcap(4, 1, report('\x1bJCDH')),
    usbPcap(4, 2, Buffer.concat([Buffer.of(0x21, 9, 0, 2, 0, 0, 64, 0), report('i')])),
  ];
  function block(type, ...parts) {
    const length = Math.ceil(Buffer.concat(parts).length / 4) * 4;
    return Buffer.concat([words(type, length + 12), Buffer.concat(parts, length), words(length + 12)]);
  }
  const classic = Buffer.concat([
    words(0xa1b2c3d4, 0x40002, 0, 0, 0xffff, 249),
    ...packets.flatMap((packet, at) => [words(9, at * 5000, packet.length, packet.length), packet]),
  ]);
  const inNanoseconds = Buffer.concat([
    block(0x0a0d0d0a, words(0x1a2b3c4d, 1, -1, -1)),
    block(1, words(249, 0, 0x10009, 9, 0)),
    ...packets.map((packet, at) => block(6, words(0, 0, at * 5e6, packet.length, packet.length), packet)),
  ]);

  it.each([
    ['pcap', classic],
    ['pcapng', inNanoseconds],
  ])("takes the display's reports from %s", (_, file) => {
    const { played, text } = play(read(file));
    expect(text).toBe('Hi');
    expect(played.map(({ atMs }) => Math.round(atMs))).toEqual([0, 0, 5]);
    expect(notes(read(file))).toContain('left out: 1, on 1.2');
    expect(notes(read(file.subarray(0, -9)))).toContain('cut off');
    expect([...read(file, { channel: '1.2' }).bytes]).toEqual([1]);
  });
});

// TGP1118BA4 7.0: a reset, 00H, takes 27 ms.
it.each([
  [`${LOGIC_1}1.0000,0x00,,\n1.0260,0x41,,\n`, true],
  [`${LOGIC_1}1.0000,0x00,,\n1.0270,0x41,,\n`, false],
  ['[09:00:01.000] 00\n[09:00:01.005] 41\n', true],
  ['[09:00:01.000] 00\n[09:00:01.016] 41\n', false],
  ['[09:00:01] 00\n[09:00:01] 41\n', false],
  [socat('>', '01.000001000', '00') + socat('>', '01.000002000', '41'), true],
  [socat('>', '01.000001000', '00') + socat('>', '01.000031000', '41'), false],
])('judges the pace of %j', (text, early) => {
  const capture = read(text, { module: tgp });
  const trace = new Trace(tgp, getWire(tgp), { timeline: capture.timeline });
  trace.write(capture.bytes);
  const last = play(capture, tgp).played[1];
  expect(last.warnings.some(({ message }) => message.includes('too early'))).toBe(early);
  expect([trace.warningCount, trace.timeOf(1)]).toEqual([Number(early), last.atMs]);
});
