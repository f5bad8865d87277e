import { describe, expect, it } from 'vitest';
import { after, glass, stored } from '../../../../../../test-support/tgp1118ba4.ts';

it('4.2: shows the figure of the page map', () => {
  const emulator = after('00 05 3E 05 51 05 49 05 45 05 3E', '03 07 02 00 05 01 05 71 05 09 05 05 05 03');
  expect(glass(emulator, 5, 8)).toEqual([
    '.###.',
    '#...#',
    '#..##',
    '#.#.#',
    '##..#',
    '#...#',
    '.###.',
    '.....',
  ]);
  expect(glass(emulator, 5, 8, 56)).toEqual([
    '#####',
    '....#',
    '...#.',
    '..#..',
    '.#...',
    '.#...',
    '.#...',
    '.....',
  ]);
});

it('4.3 and 4.4: a level is the count of pages, and monochrome shows page 0 alone', () => {
  const pages =
    '00 04 10 02 03 05 01 04 14 02 02 05 01 05 01 04 18 02 01 05 01 05 01 05 01 04 1C 02 00 05 01 05 01 05 01 05 01';
  expect(glass(after(pages), 5, 1)).toEqual(['123#.']);
  expect(glass(after(pages, '04 00'), 5, 1)).toEqual(['...#.']);
});

describe('4.5', () => {
  it('writes one buffer while it shows the other', () => {
    expect(glass(after('00 04 01 05 01'), 1, 1)).toEqual(['.']);
    expect(glass(after('00 04 01 05 01 04 02'), 1, 1)).toEqual(['#']);
  });

  it('clears the page bits in monochrome', () => {
    expect(stored(after('00 04 0C 05 01'))).toEqual({ '0,0': 1 });
  });
});

describe('5.1 and 5.2', () => {
  it('is dark after power-up until a reset or a luminance, and says so', () => {
    const emulator = after('05 01');
    expect([emulator.brightness, ...glass(emulator, 1, 1)]).toEqual([0, '.']);
    expect(emulator.takeWarnings()).toHaveLength(1);
    expect(glass(after('05 01 01 01'), 1, 1)).toEqual(['#']);
  });

  it('resets memory, address, control bits, modes and luminance', () => {
    const emulator = after('01 01 04 3F 05 FF 08 04 09 09 02 05 03 05', '00 05 01 41');
    expect(emulator.memories()).toEqual(after('00 05 01 09 06 41').memories());
    expect(stored(emulator)['0,0']).toBe(1);
    expect(emulator.brightness).toBe(1);
  });

  it.each([
    ['00', 0],
    ['01', 1.5],
    ['3E', 98.5],
    ['3F', 100],
  ])('luminance %s is about %d per cent', (level, percent) => {
    expect(after('01', level).brightness * 100).toBeCloseTo(percent, 0);
  });

  it('keeps nothing over a power cycle', () => {
    const emulator = after('00 05 01');
    emulator.powerCycle();
    expect([emulator.brightness, stored(emulator)]).toEqual([0, {}]);
  });
});

it('5.6: carries the YAR into the XAR, up and down', () => {
  expect(stored(after('00 02 7F 05 01 05 02'))).toEqual({ '0,127': 1, '1,0': 2 });
  expect(stored(after('00 04 20 03 01 05 01 05 02'))).toEqual({ '1,0': 1, '0,127': 2 });
});

it('5.7: writes a page from 0,0 whatever the address and I/D, and clears the address', () => {
  const page = new Array(1024).fill('00');
  Object.assign(page, { 1: '02', 128: '03', 1023: '04' });
  expect(stored(after('00 04 20 02 09 03 03 06', ...page, '05 01'))).toEqual({
    '0,0': 1,
    '0,1': 2,
    '1,0': 3,
    '7,127': 4,
  });
});

describe('5.8', () => {
  const rows = '00 05 01 05 02 03 01 05 03';

  it('shifts the chosen rows, loses what falls off and keeps the address', () => {
    expect(stored(after(rows, '07 00 81 0A 0B 05 04'))).toEqual({
      '0,0': 2,
      '0,127': 10,
      '1,2': 3,
      '1,3': 4,
      '7,127': 11,
    });
    expect(stored(after(rows, '07 01 02 0A'))).toEqual({ '0,0': 1, '0,1': 2, '1,0': 10, '1,3': 3 });
  });

  it('fills page after page in grayscale', () => {
    const emulator = after('00 04 11 07 01 05 01 02 03 04 05 06 07 08');
    expect(stored(emulator, 0, 1)).toEqual({ '0,0': 1, '2,0': 2 });
    expect(stored(emulator, 3, 1)).toEqual({ '0,0': 7, '2,0': 8 });
  });
});

it.each([0x0a, 0x08, 0x0e, 0x06, 0xf5, 0xf7, 0xf1, 0xf9].map((byte, mode) => [mode, byte]))(
  '5.9: mode %i combines 0AH with 0CH',
  (mode, byte) => {
    expect(stored(after(`00 05 0C 02 00 08 0${mode} 05 0A`))).toEqual({ '0,0': byte });
  },
);

it('5.11: inverts page 0 in monochrome and all pages in grayscale, of the host buffer', () => {
  const firstBytes = (hex) =>
    after(hex)
      .memories()
      .map(({ bytes }) => bytes[0]);
  expect(firstBytes('00 05 0F 0A')).toEqual([0xf0, 0, 0, 0, 0, 0, 0, 0]);
  expect(firstBytes('00 04 11 0A')).toEqual([0, 0, 0, 0, 255, 255, 255, 255]);
});

it('5.12: ignores the reserved codes', () => {
  expect(stored(after('00 0B 0C 0D 0E 0F 05 01'))).toEqual({ '0,0': 1 });
});
