import { msg } from '@vfd-studio/protocol';
import { glyphsByCharacter, x11Charset } from './charsets.ts';
import { checkFontText, MAX_METRIC } from './limits.ts';
import { damagedFont, dotsOfBits, type DotGlyph, type DotSource } from './source.ts';

export const isBdf = (text: string): boolean => /^\s*(COMMENT.*[\r\n]\s*){0,500}STARTFONT\s/.test(text);

const field = (text: string, key: string): string | undefined =>
  new RegExp(`^[ \\t]*${key}[ \\t]+(.*)$`, 'm').exec(text)?.[1]?.trim().replace(/^"|"$/g, '');

const numbers = (text: string, key: string): number[] => field(text, key)?.split(/\s+/).map(Number) ?? [];

const DIGIT_DOTS = Array.from({ length: 16 }, (_, digit) => dotsOfBits(digit.toString(2).padStart(4, '0')));

/** A row is joined in one go. One made by replacing is held as its many pieces, and a large font would fill the heap. */
function dotsOfHex(line: string, width: number): string {
  const pieces: string[] = [];
  for (let x = 0; x < width; x += 4)
    pieces.push(DIGIT_DOTS[parseInt(line.charAt(x / 4), 16)]?.slice(0, width - x) ?? '');
  return pieces.join('');
}

function readGlyph(record: string, fontAdvance: number | undefined): DotGlyph | undefined {
  const [width = NaN, height = NaN, left = NaN, bottom = NaN] = numbers(record, 'BBX');
  const advance = numbers(record, 'DWIDTH')[0] ?? fontAdvance ?? width;
  const sound = [width, height, left, bottom, advance].every(
    (n) => Number.isInteger(n) && Math.abs(n) <= MAX_METRIC,
  );
  const bitmap = /^[ \t]*BITMAP\b([\s\da-fA-F]*)^[ \t]*ENDCHAR/m.exec(record)?.[1];
  if (!sound || width < 0 || height < 0 || bitmap === undefined) return undefined;
  const lines = width === 0 ? [] : (bitmap.match(/\S+/g) ?? []);
  if (width > 0 && (lines.length < height || lines.some((line) => line.length * 4 < width))) return undefined;
  const rows = lines.slice(0, height).map((line) => dotsOfHex(line, width));
  return { advance: Math.max(0, advance), left, top: bottom + height, rows };
}

export function readBdf(name: string, text: string, charset?: string): DotSource {
  checkFontText(name, 'BDF', text);
  const [header = '', ...records] = text.split(/^[ \t]*STARTCHAR\b/m);
  // Many fonts lack only their last line. The count tells them from those that are cut off.
  const [count = NaN] = numbers(header, 'CHARS');
  const whole = records.length >= count && /^[ \t]*ENDCHAR/m.test(records.at(-1) ?? '');
  if (!whole && !/^[ \t]*ENDFONT/m.test(text)) throw damagedFont(name, 'BDF', msg`it ends before ENDFONT`);
  if ((numbers(header, 'SIZE')[3] ?? 1) !== 1) throw damagedFont(name, 'BDF', msg`it has several bits a dot`);
  const numbered: [number, DotGlyph][] = [];
  const [fontAdvance] = numbers(header, 'DWIDTH');
  for (const record of records) {
    const glyph = readGlyph(record, fontAdvance);
    const code = numbers(record, 'ENCODING')[0];
    if (!glyph || code === undefined || !Number.isInteger(code))
      throw damagedFont(name, 'BDF', msg`the glyph "${/\S.{0,40}/.exec(record)?.[0] ?? ''}" is incomplete`);
    numbered.push([code, glyph]);
  }
  const [, height = NaN, , bottom = NaN] = numbers(header, 'FONTBOUNDINGBOX');
  const ascent = numbers(header, 'FONT_ASCENT')[0] ?? height + bottom;
  const descent = numbers(header, 'FONT_DESCENT')[0] ?? -bottom;
  if (!Number.isInteger(ascent) || !Number.isInteger(descent))
    throw damagedFont(name, 'BDF', msg`it states no height`);
  const { glyphs, notes } = glyphsByCharacter(
    numbered,
    x11Charset((key) => field(header, key)),
    charset,
  );
  if (records.length < count)
    notes.push(msg`The font announces ${count} glyphs, and holds ${records.length}.`);
  return { format: 'BDF', name: field(header, 'FAMILY_NAME'), ascent, descent, glyphs, notes };
}
