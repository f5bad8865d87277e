import { describe, expect, it } from 'vitest';
import { block, repeat, sent } from '../../../../../../test-support/gp1212a02a.ts';

/** Box 1 at dot 2,8 with 12 digits and 2 lines of 6x8, selected. `#` is a block. */
const inBox = (...sources) =>
  sent(block('30', '23', 6), '1B 5B 54 31 11 00 30 30 0C 02', '1B 5B 48 31', ...sources);

describe('4-2-1 text boxes', () => {
  const blocks = [
    block('30', '23', 6),
    block('34', 'A0 82', 32),
    block('35', 'A0 82', 72),
    block('36', 'A0 82', 128),
  ];

  it.each([
    ['Ex1 box 1', '31 00 00 30 31 20 04', '82 A0', 16, 4, '0,0 256x64'],
    ['Ex2 box 1', '31 00 00 30 32 14 01', '82 A0', 10, 1, '0,0 240x24'],
    ['Ex2 box 2', '32 04 00 30 33 08 01', '82 A0', 4, 1, '0,32 128x32'],
    ['Ex2 box 3', '33 04 04 30 31 10 02', '82 A0', 8, 2, '128,32 128x32'],
    ['Ex3 box 1', '31 00 00 30 31 08 04', '82 A0', 4, 4, '0,0 64x64'],
    ['Ex3 box 2', '32 00 02 30 33 08 02', '82 A0', 4, 2, '64,0 128x64'],
    ['Ex3 box 3', '33 00 06 30 30 0A 08', '23', 10, 8, '192,0 60x64'],
  ])('%s holds its characters and no more', (_, setting, code, digits, lines, area) => {
    const text = Array(lines).fill(repeat(code, digits)).join(' 0D 0A ');
    const rig = sent(...blocks, `1B 5B 54 ${setting}`, `1B 5B 48 ${setting.slice(0, 2)}`, text);
    expect([rig.lit(), rig.warnings()]).toEqual([area, '']);
    expect(rig.send(code).lit()).toBe(area);
  });

  it.each([
    ['11 00 31', '2,12 6x8'],
    ['11 00 32', '2,4 6x8'],
    ['00 00 32', '0,0 6x4'],
  ])('address and Pq %s start at %s', (place, area) => {
    expect(inBox(`1B 5B 54 31 ${place} 30 0C 02`, '23').lit()).toBe(area);
  });

  it('may be selected before they are set', () => {
    expect(sent('1B 5B 48 32', '1B 5B 54 32 00 00 30 30 0C 02', "'A'").text()).toEqual(['A']);
  });
});

describe('in a text box', () => {
  it('4-2-2 commands are invalid once the selection is removed', () => {
    const rig = inBox('23', '1B 5B 48 30', '1B 5B 32 4A', '0D 0A 0A', '1B 5B 30 4B');
    expect(rig.lit()).toBe('2,8 6x8');
    expect(rig.warnings()).toMatch(/no text box is selected/);
  });

  it('4-2-3 reverse and double width apply to later characters', () => {
    expect(inBox('20', '1B 5B 4D 31 31', '20').lit()).toBe('8,8 12x8');
  });

  it('4-2-3 a style belongs to one box, and goes with the selection', () => {
    expect(inBox('1B 5B 4D 31 30', '1B 5B 54 32 04 00 30 30 01 01', '1B 5B 48 32', '20').lit()).toBe('dark');
    expect(inBox('1B 5B 4D 31 30', '1B 5B 48 30', '1B 5B 48 31', '20').lit()).toBe('dark');
  });

  it('4-1-9 character modify has no effect', () => {
    expect(inBox('1B 4A 6D 31 32', '23').lit()).toBe('2,8 6x8');
  });

  it('4-2-4 clear keeps the write-in position', () => {
    expect(inBox('23 0A 23', '1B 5B 32 4A', '23').lit()).toBe('14,16 6x8');
  });

  it.each([
    ['4-2-5 back space erases nothing', "'ABC' 08 08 'x'", ['AxC']],
    ['4-2-5 back space stops at the first digit', "'AB' 08 08 08 'x'", ['xB']],
    ['4-2-6 line feed scrolls at the bottom', "'A' 0D 0A 'B' 0D 0A 'C'", ['B', 'C']],
    ['4-2-7 carriage return stays on its line', "'AB' 0D 'x'", ['xB']],
    ['4-2-8 delete to end of line', "'ABCD' 0D 0A 'EF' 1B 5B 31 3B 32 48 1B 5B 30 4B 'x'", ['Ax', 'EF']],
    ['4-1-8 the last digit is overwritten', "'0123456789ABCD'", ['0123456789AD']],
  ])('%s', (_, source, lines) => {
    expect(inBox(source).text()).toEqual(lines);
  });

  it('4-2-6 line feed keeps the digit, and scrolls a shifted box', () => {
    expect(inBox('20 0A 23').lit()).toBe('8,16 6x8');
    expect(inBox('1B 5B 54 31 11 00 31 30 0C 02', '0A 23 0A').lit()).toBe('2,12 6x8');
  });

  it.each([
    ['1B 5B 31 3B 31 30 48', '56,8'],
    ['1B 5B 30 3B 30 48', '2,8'],
    ['1B 5B 39 3B 39 39 48', '68,16'],
    ['1B 5B 48 27', '2,8'],
  ])('4-2-9 %s moves to dot %s', (cursor, dot) => {
    expect(inBox('20 0A', cursor, '23').lit()).toBe(`${dot} 6x8`);
  });

  it.each([
    ['30', 500],
    ['31', 1000],
    ['32', 1500],
  ])('4-5-10 blink %sH has a cycle of %i ms', (setting, cycleMs) => {
    const rig = inBox(`1B 6A 42 ${setting}`, '23', '1B 5B 4D 32 30', '23');
    const seen = [cycleMs / 2 - 1, 1, cycleMs / 2 - 1, 1].map((ms) => rig.wait(ms).lit());
    expect(seen).toEqual(['2,8 12x8', '2,8 6x8', '2,8 6x8', '2,8 12x8']);
  });
});
