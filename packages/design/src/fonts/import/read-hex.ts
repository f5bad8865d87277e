import { msg, VfdError } from '@vfd-studio/protocol';
import { glyphsByCharacter } from './charsets.ts';
import { checkFontText, MAX_METRIC } from './limits.ts';
import { checkPackedDots, dotsToUnpack, MAX_GLYPHS, standOnBaseline, unpackCell } from './packed-glyphs.ts';
import { damagedFont, type DotSource } from './source.ts';

const FORMAT = 'Unifont hex';
/** A code, a colon or what a spreadsheet makes of one, and the glyph's bytes row by row. */
const GLYPH_LINE = /^(?:U\+)?([\da-f]{4,8}) *[:;,|\t] *([\da-f]{2,8192})\s*(?:#.*)?$/i;

const isRemark = (line: string): boolean => line === '' || line.startsWith('#');

/** The first line that is no remark holds a glyph of eight bytes or more. */
export function isUnifontHex(text: string): boolean {
  const lines = text.slice(0, 2 ** 16).split(/[\r\n]/);
  const first = lines.map((line) => line.trim()).find((line) => !isRemark(line));
  return (GLYPH_LINE.exec(first ?? '')?.[2]?.length ?? 0) >= 16;
}

/** FreeBSD's console fonts state their cell in remarks such as `# Height: 12`. */
function stated(text: string, key: 'Width' | 'Height'): number | undefined {
  const value = new RegExp(`^# ?${key}: *(\\d+)`, 'im').exec(text)?.[1];
  return value === undefined ? undefined : Number(value);
}

function bytesOf(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length / 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = parseInt(digits.slice(2 * at, 2 * at + 2), 16);
  return bytes;
}

/** GNU Unifont's source form: a line a glyph, 16 rows high and as wide as its digits make it. */
export function readUnifontHex(name: string, text: string, charset?: string): DotSource {
  checkFontText(name, FORMAT, text);
  const entries: { line: number; code: number; digits: string }[] = [];
  let line = 0;
  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    if (isRemark(whole.trim())) continue;
    const [, code, digits] = GLYPH_LINE.exec(whole.trim()) ?? [];
    if (!code || !digits) throw damagedFont(name, FORMAT, msg`line ${line} is not a code and a glyph`);
    if (entries.push({ line, code: parseInt(code, 16), digits }) > MAX_GLYPHS)
      throw damagedFont(name, FORMAT, msg`it has more than ${MAX_GLYPHS} glyphs`);
  }

  const [cellWidth, cellHeight] = [stated(text, 'Width'), stated(text, 'Height')];
  // One short line among many is a damaged glyph, not a smaller font.
  const small = entries.filter(({ digits }) => digits.length === 16).length * 2 > entries.length;
  const height = cellHeight ?? (small ? 8 : 16);
  if (height < 1 || height > MAX_METRIC)
    throw damagedFont(name, FORMAT, msg`its glyphs have an impossible size`);
  const sized = entries.map(({ line, code, digits }) => {
    const stride = digits.length / 2 / height;
    const widths = cellWidth ? [cellWidth, 2 * cellWidth] : [8 * stride];
    const width = widths.find((dots) => Math.ceil(dots / 8) === stride);
    if (width !== undefined) return { code, digits, width, height };
    throw new VfdError(
      'input',
      msg`${name}: the ${digits.length} digits in line ${line} are no glyph of ${height} rows.`,
      msg`Mend that line, or state the font's height in a line such as "# Height: 12".`,
    );
  });
  checkPackedDots(
    name,
    sized.reduce((sum, size) => sum + dotsToUnpack(size), 0),
  );
  const { glyphs, notes } = glyphsByCharacter(
    sized.map((one) => [one.code, unpackCell(bytesOf(one.digits), one)] as const),
    'iso10646-1',
    charset,
  );
  if (small && cellHeight === undefined)
    notes.push(
      msg`Most glyphs have 8 bytes, so the font was read as 8 dots high. A line such as "# Height: 4" in the file states another height.`,
    );
  return { format: FORMAT, ...standOnBaseline(glyphs, height), notes };
}
