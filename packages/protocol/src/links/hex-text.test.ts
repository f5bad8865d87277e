import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { guessStreamFormat, readHexText } from './hex-text.ts';

describe('readHexText', () => {
  it.each([
    '1B 4A 43 44',
    '1b4a4344\n',
    '1b4a 4344',
    '0x1b, 0x4A,\r\n0X43, 0x44,',
    '1BH,4AH,43H,44',
    '01Bh 4Ah\r43h 44h',
    '\\x1b\\x4a\\x43\\x44',
    "data = b'\\x1b\\x4a\\x43\\x44'",
    '1B-4A-43-44',
    '1b:4a:43:44',
    '"1B";"4A";"43";"44"\r\n\x1a',
    '１Ｂ　４Ａ\u00a043\t44',
    '# clear = 00\n1B 4A // 11 22\n/* 33\n44 */ 43 44',
    'const uint8_t clear[4] = {\n  0x1b, 0x4a, 0x43, 0x44\n};\n',
  ])('reads Clear display from %j', (text) => {
    expect(guessStreamFormat(text)).toEqual({ format: 'hex', doubt: false });
    expect([...readHexText(text)]).toEqual([0x1b, 0x4a, 0x43, 0x44]);
  });

  it.each([
    ['1B 4A\n/* a\nb */ 4G 44', 'Line 3: "4G" is not a byte'],
    ['1B 4A 4', '"4" is not a byte'],
    ['1b4a434', '"1b4a434" is not a byte'],
    ['0x1b4a', '"0x1b4a" is not a byte'],
    ['\\x1bJCD', 'is not a byte'],
    ['{0x1b, 74, 67, 68}', '"74" has no prefix'],
    ['1b 4a\n000000 1b 4a 43 44', 'offset column'],
  ])('refuses %j, where any reading could be wrong', (text, message) => {
    expect(guessStreamFormat(text).format).toBe('hex');
    expect(() => readHexText(text)).toThrow(message);
  });

  it('reads back any bytes in any notation', () => {
    const notation = fc.constantFrom('__ ', '__', '0x__, ', '__H,', '\\x__', '__\r\n');
    fc.assert(
      fc.property(fc.uint8Array(), notation, (bytes, form) => {
        const text = Array.from(bytes, (byte) => form.replace('__', byte.toString(16).padStart(2, '0')));
        expect(readHexText(text.join(''))).toEqual(bytes);
      }),
    );
  });
});

describe('guessStreamFormat', () => {
  it.each(['', 'Hello', 'ABC', 'Room 12', 'BE HAPPY', '#1 CAFE BAR', '\x1bJCD12 34', '\x0012', '21.50'])(
    'takes %j for characters',
    (text) => expect(guessStreamFormat(text)).toEqual({ format: 'binary', doubt: false }),
  );

  it.each([
    ['2024', 'binary'],
    ['12:30', 'binary'],
    ['CAFE', 'hex'],
    ['48 69', 'hex'],
  ])('admits doubt about %j', (text, format) => {
    expect(guessStreamFormat(text)).toEqual({ format, doubt: true });
  });
});
