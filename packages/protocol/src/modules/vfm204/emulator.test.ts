import { describe, expect, it } from 'vitest';
import { cycleBytes, READ, RS } from '../../links/bus.ts';
import { getWire } from '../../registry.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { vfm204 } from './index.ts';

const data = (...bytes) => bytes.map((byte) => RS | byte);
const text = (string) => data(...Buffer.from(string));
const ON = [0x38, 0x0c];
const ONE_LINE = 0x30;

/** Numbers up to FFH are instructions. */
function after(...cycles) {
  const virtual = new VirtualModule(vfm204, getWire(vfm204, 'bus'));
  virtual.write(cycleBytes(cycles.flat()));
  return virtual.emulator;
}
const replies = (...cycles) => [...after(ON, ...cycles).takeReplies()];

function cell(emulator, column = 0, row = 0) {
  const { dots } = emulator.picture();
  return Array.from({ length: 8 }, (_, y) => {
    const start = (row * 8 + y) * 100 + column * 5;
    return Array.from(dots.subarray(start, start + 5), (dot) => (dot ? 1 : 0)).join('');
  }).join(' ');
}
const DARK = Array(8).fill('00000').join(' ');
const LIT = Array(8).fill('11111').join(' ');

describe('7.1 address counter', () => {
  it.each([
    ['one line', ONE_LINE, 0x80, 0x4f, 0x00],
    ['one line', ONE_LINE, 0x80, 0x27, 0x28],
    ['two lines', 0x38, 0x80, 0x27, 0x40],
    ['two lines', 0x38, 0x80, 0x67, 0x00],
    ['CG RAM', 0x38, 0x40, 0x3f, 0x00],
  ])('steps both ways in %s (%#)', (_, functionSet, set, low, high) => {
    expect(replies(functionSet, set | low, data(1), READ)).toEqual([high]);
    expect(replies(functionSet, 0x04, set | high, data(1), READ)).toEqual([low]);
  });

  it('loses and reports a write outside DD RAM', () => {
    const emulator = after(ON, 0x80 | 0x28, text('A'));
    expect(emulator.memories()[0].bytes).not.toContain(0x41);
    expect(emulator.takeWarnings()[0].message).toContain('no address 28H');
  });
});

describe('7.3 display shift', () => {
  const span = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
  // Each address holds a character that names it: 00H to 27H from "0", and 40H to 67H from A1H.
  const named = [0x80, data(...span(0x30, 0x57), ...span(0xa1, 0xc8))].flat();
  const addresses = (line) =>
    Array.from(line, (c) => (c < '\x80' ? c.charCodeAt(0) - 0x30 : c.charCodeAt(0) - 0xff61 + 0x40));

  it.each([
    ['none', [], [span(0x00, 0x13), span(0x40, 0x53), span(0x14, 0x27), span(0x54, 0x67)]],
    [
      'left',
      [0x18],
      [span(0x01, 0x14), span(0x41, 0x54), [...span(0x15, 0x27), 0x00], [...span(0x55, 0x67), 0x40]],
    ],
    [
      'right',
      [0x1c],
      [[0x27, ...span(0x00, 0x12)], [0x67, ...span(0x40, 0x52)], span(0x13, 0x26), span(0x53, 0x66)],
    ],
  ])('%s', (_, shift, table) => {
    expect(after(ON, named, shift).text().map(addresses)).toEqual(table);
  });

  it('goes round 80 characters in one-line mode', () => {
    expect(after(ONE_LINE, 0x0c, 0x80 | 0x4f, text('ZA'), 0x1c).text()).toEqual(['ZA']);
  });
});

describe('7.4 CG RAM', () => {
  it.each([
    [0, '01111 00000 00001 00010 00010 00100 00000 01111'],
    [1, '01111 00000 00000 00000 00000 00000 00000 01111'],
    [7, '01110 00001 00000 00000 00000 00000 00000 10001'],
  ])('shows character %i under both of its codes, and ignores D7 to D5', (index, dots) => {
    const rows = dots.split(' ').map((row) => parseInt(`101${row}`, 2));
    const emulator = after(ON, 0x40 | (index << 3), data(...rows), 0x80, data(index, index | 8));
    expect([cell(emulator, 0), cell(emulator, 1)]).toEqual([dots, dots]);
    expect(emulator.showsStandIns).toBe(false);
  });
});

describe('7.5 instructions', () => {
  it('clear blanks, goes home, unshifts and increments, but keeps CG RAM and S', () => {
    const emulator = after(ON, 0x40, data(0x15), 0x05, 0x85, text('old'), 0x01, READ, text('AB'));
    expect([...emulator.takeReplies()]).toEqual([0]);
    expect(emulator.text()).toEqual(['', '', `${' '.repeat(18)}AB`]);
    expect(emulator.memories()[1].bytes[0]).toBe(0x15);
  });

  it('home unshifts and keeps DD RAM', () => {
    expect(after(ON, text('abc'), 0x18, 0x40, 0x02, text('X')).text()).toEqual(['Xbc']);
  });

  it.each([
    [0x04, '    BA'],
    [0x05, '      BA'],
    [0x06, '     AB'],
    [0x07, '   AB'],
  ])('entry mode %i', (mode, line) => {
    expect(after(ON, mode, 0x85, text('AB')).text()).toEqual([line]);
  });

  it('does not shift after a read or a CG RAM write', () => {
    expect(after(ON, text('A'), 0x07, READ | RS, 0x40, data(1)).text()).toEqual(['A']);
  });

  it('is blank while off, and keeps its text', () => {
    const off = after(ON, text('A'), 0x0b);
    expect([off.picture().dots.includes(255), off.brightness, off.animating]).toEqual([false, 0, false]);
    expect(after(ON, text('A'), 0x08, 0x0c).text()).toEqual(['A']);
  });

  it('draws the cursor in the eighth row', () => {
    expect(cell(after(0x38, 0x0e, 0x80 | 0x55), 1, 3)).toBe(DARK.replace(/0+$/, '11111'));
  });

  it('blinks a full cell at 1 Hz, half of the time', () => {
    const emulator = after(0x38, 0x0d);
    const at = (ms) => (emulator.advanceTo(ms), cell(emulator));
    expect([0, 499, 500, 999, 1000].map(at)).toEqual([DARK, DARK, LIT, LIT, DARK]);
    expect(emulator.animating).toBe(true);
  });

  it.each([
    [0x10, 1, ' A'],
    [0x14, 3, ' A'],
    [0x18, 1, 'A'],
    [0x1c, 3, '  A'],
  ])('shift %i moves the address counter', (shift, address, line) => {
    const emulator = after(ON, text(' A'), shift, READ);
    expect([...emulator.takeReplies(), ...emulator.text()]).toEqual([address, line]);
  });

  it('addresses DD RAM after a shift', () => {
    expect(after(ON, 0x41, 0x14, text('A')).text()).toEqual(['  A']);
  });

  it('has four brightnesses', () => {
    expect([0x38, 0x39, 0x3a, 0x3b].map((set) => after(set, 0x0c).brightness)).toEqual([1, 0.75, 0.5, 0.25]);
  });

  it('reads either memory and steps on', () => {
    expect(replies(text('AB'), 0x80, READ | RS, READ | RS, READ)).toEqual([0x41, 0x42, 2]);
    expect(replies(0x48, data(0xf5), 0x48, READ | RS, READ)).toEqual([0x15, 9]);
  });
});

describe('7.6 reset', () => {
  it('leaves it off and blank, at 00H, with two lines at 100%', () => {
    const emulator = after(0x33, 0x0f, 0x05, text('old'));
    emulator.powerCycle();
    expect(emulator.brightness).toBe(0);
    emulator.apply({ name: 'controlDisplay', display: true, cursor: false, blink: false });
    for (let count = 0; count < 41; count++)
      emulator.apply({ name: 'writeData', data: count % 40 ? 0x20 : 0x41 });
    expect([emulator.brightness, ...emulator.text()]).toEqual([1, 'A', 'A']);
  });

  it('reports once that function set was not first', () => {
    expect(after(0x0c, 0x01).takeWarnings()).toMatchObject([
      { message: expect.stringContaining('Function set') },
    ]);
    expect(after(ON).takeWarnings()).toEqual([]);
  });
});

it('reads DFH as a degree sign unless it voices a kana', () => {
  expect(after(ON, data(0x35, 0xdf, 0x43, 0xca, 0xdf)).text()).toEqual(['5°Cﾊﾟ']);
});

it('4.1: the dots add up to a character of 2.35 by 4.84 mm', () => {
  const { dotWidth, dotHeight, pitchX, pitchY } = vfm204.spec.glass;
  expect(4 * pitchX + dotWidth).toBeCloseTo(2.35, 1);
  expect(7 * pitchY + dotHeight).toBeCloseTo(4.84, 1);
});
