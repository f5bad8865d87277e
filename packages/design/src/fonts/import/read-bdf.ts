import { msg, VfdError } from '@vfd-studio/protocol';
import { checkFontText } from './limits.ts';
import { damagedFont, dotsOfBits, isCharacterCode, type DotGlyph, type DotSource } from './source.ts';

declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** Far beyond any real glyph; it keeps a damaged number from asking for all memory. */
const MAX_METRIC = 2048;

export const isBdf = (text: string): boolean => /^\s*(COMMENT.*[\r\n]\s*)?STARTFONT\s/.test(text);

const field = (text: string, key: string): string | undefined =>
  new RegExp(`^[ \\t]*${key}[ \\t]+(.*)$`, 'm').exec(text)?.[1]?.trim().replace(/^"|"$/g, '');

const numbers = (text: string, key: string): number[] => field(text, key)?.split(/\s+/).map(Number) ?? [];

/** From a glyph's number to its character, by the character set that the font declares. */
function characterSet(name: string, header: string): (code: number) => string {
  const named = /-([^-]+-[^-]+)$/.exec(field(header, 'FONT') ?? '')?.[1] ?? '';
  const registry = field(header, 'CHARSET_REGISTRY');
  const set = (registry ? `${registry}-${field(header, 'CHARSET_ENCODING')}` : named).toLowerCase();
  const through = (encoding: string, bytesOf = (code: number) => [code]): ((code: number) => string) => {
    const decoder = new TextDecoder(encoding);
    return (code) => decoder.decode(Uint8Array.from(bytesOf(code)));
  };
  const euc = (code: number): number[] => [(code >> 8) | 0x80, code | 0x80];
  if (set.startsWith('jisx0208')) return through('euc-jp', euc);
  if (set.startsWith('gb2312')) return through('gbk', euc);
  if (set.startsWith('ksc5601')) return through('euc-kr', euc);
  if (set.startsWith('jisx0201'))
    return (code) =>
      ({ 0x5c: '¥', 0x7e: '‾' })[code] ??
      String.fromCodePoint(code > 0xa0 && code <= 0xff ? code + 0xfec0 : code);
  const page = /^(iso8859-(?!1$)\d+|koi8-[ru])$|cp(125\d|866)$/.exec(set);
  try {
    return page ? through(page[1] ?? `cp${page[2]}`) : String.fromCodePoint;
  } catch {
    throw new VfdError(
      'input',
      msg`${name} is in the character set ${set}, which is not known.`,
      msg`Use its Unicode (ISO10646) edition.`,
    );
  }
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
  const rows = lines
    .slice(0, height)
    .map((line) =>
      dotsOfBits(
        line.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0')).slice(0, width),
      ),
    );
  return { advance: Math.max(0, advance), left, top: bottom + height, rows };
}

export function readBdf(name: string, text: string): DotSource {
  checkFontText(name, 'BDF', text);
  const [header = '', ...records] = text.split(/^[ \t]*STARTCHAR\b/m);
  if (!/^[ \t]*ENDFONT/m.test(text)) throw damagedFont(name, 'BDF', msg`it ends before ENDFONT`);
  if ((numbers(header, 'SIZE')[3] ?? 1) !== 1) throw damagedFont(name, 'BDF', msg`it has several bits a dot`);
  const characterOf = characterSet(name, header);
  const glyphs = new Map<string, DotGlyph>();
  const [fontAdvance] = numbers(header, 'DWIDTH');
  for (const record of records) {
    const glyph = readGlyph(record, fontAdvance);
    const code = numbers(record, 'ENCODING')[0];
    if (!glyph || code === undefined || Number.isNaN(code))
      throw damagedFont(name, 'BDF', msg`the glyph "${/\S.{0,40}/.exec(record)?.[0] ?? ''}" is incomplete`);
    if (isCharacterCode(code)) glyphs.set(characterOf(code), glyph);
  }
  const [, height = NaN, , bottom = NaN] = numbers(header, 'FONTBOUNDINGBOX');
  const ascent = numbers(header, 'FONT_ASCENT')[0] ?? height + bottom;
  const descent = numbers(header, 'FONT_DESCENT')[0] ?? -bottom;
  if (!Number.isInteger(ascent) || !Number.isInteger(descent))
    throw damagedFont(name, 'BDF', msg`it states no height`);
  return { format: 'BDF', name: field(header, 'FAMILY_NAME'), ascent, descent, glyphs };
}
