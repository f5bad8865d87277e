import { msg, VfdError, type Message } from '@vfd-studio/protocol';
import { UPPER_HALVES } from './code-pages.ts';
import { hasDots, isCharacterCode, type DotGlyph } from './source.ts';

declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

type CharacterOf = (code: number) => string | undefined;

/** Glyphs whose character is not known are kept at this plus their code, as Windows keeps a symbol font's. */
const PRIVATE_USE = 0xf000;

/** Where `TextDecoder` follows Windows, and the standard names another character. */
const JIS_X_0208: Readonly<Record<number, string>> = {
  0x2141: '〜',
  0x2142: '‖',
  0x215d: '−',
  0x2171: '¢',
  0x2172: '£',
  0x224c: '¬',
};

const unicode: CharacterOf = (code) => (isCharacterCode(code) ? String.fromCodePoint(code) : undefined);

function through(encoding: string, bytesOf: (code: number) => number[]): CharacterOf {
  const decoder = new TextDecoder(encoding);
  return (code) => {
    const text = code > 0xffff ? '' : decoder.decode(Uint8Array.from(bytesOf(code)));
    return /^[^\ufffd]$/u.test(text) ? text : undefined;
  };
}

const plain = (code: number): number[] => (code > 0xff ? [code >> 8, code & 0xff] : [code]);
const euc = (code: number): number[] => (code > 0xff ? [(code >> 8) | 0x80, code | 0x80] : [code]);

/** `set` is in lower case, without punctuation. Undefined, or a RangeError, for one that is not known. */
function mappingOf(set: string): CharacterOf | undefined {
  if (/^(iso10646|unicode|utf8|ucs|iso88591$|latin1$|(us)?ascii|iso6461991irv|$)/.test(set)) return unicode;
  if (set.startsWith('jisx0201'))
    return (code) =>
      ({ 0x5c: '¥', 0x7e: '‾' })[code] ?? unicode(code > 0xa0 && code < 0xe0 ? code + 0xfec0 : code);
  if (/^(jisx0208|jisc6226|jisx0213\d{4}1$)/.test(set)) {
    const windows = through('euc-jp', euc);
    // JIS X 0213 has characters of its own in the rows from 75H, where Windows has IBM's.
    return (code) =>
      JIS_X_0208[code & 0x7f7f] ?? (set.includes('0213') && code >= 0x7500 ? undefined : windows(code));
  }
  if (set.startsWith('jisx0212')) return through('euc-jp', (code) => [0x8f, ...euc(code)]);
  if (set.startsWith('gb2312')) return through('gb18030', euc);
  if (/^(gbk|gb1803020000$)/.test(set)) return through('gb18030', plain);
  if (/^ks(c5601|x1001)(?!19923)/.test(set)) return through('euc-kr', euc);
  if (set.startsWith('big5')) return through('big5', plain);
  if (/^(shiftjis|sjis)/.test(set)) return through('shift_jis', plain);

  const page = /(?:cp|win|windows|microsoft|ibm|ansi|dos)(\d{3,4})/.exec(set)?.[1];
  const upper = Object.entries(UPPER_HALVES).find(([key]) => (page ? `cp${page}` : set).endsWith(key))?.[1];
  if (upper)
    return (code) => (code < 0x80 ? unicode(code) : upper[code - 0x80]?.replace(' ', '') || undefined);
  const label = page
    ? ({ 866: 'ibm866', 874: 'windows-874' }[page] ?? `windows-${page}`)
    : set
        .replace(/^iso8859/, 'iso-8859-')
        .replace(/^koi8/, 'koi8-')
        .replace(/^tis620.*/, 'tis-620')
        .replace(/^(apple|mac)roman$/, 'macintosh')
        .replace(/^(apple|mac)cyrillic$/, 'x-mac-cyrillic');
  const decoded = through(label, plain);
  return (code) => (code < 0x80 ? unicode(code) : code > 0xff ? undefined : decoded(code));
}

/** Other names that font makers use. `rawin-r` is that of the Cronyx fonts. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^rawin/, 'cp1251'],
  [/^(microsoft|windows|ms)(ansi|win31)$/, 'cp1252'],
  [/^ruscii/, 'cp1125'],
  [/^paratype.*154$/, 'pt154'],
  [/^koi8[01]?$/, 'koi8r'],
  [/^koi8e$/, 'isoir111'],
];

function knownMapping(charset: string): CharacterOf | undefined {
  const set = charset.toLowerCase().replace(/[^a-z\d]/g, '');
  try {
    return mappingOf(ALIASES.find(([pattern]) => pattern.test(set))?.[1] ?? set);
  } catch {
    return undefined;
  }
}

/** The character set that an X11 font declares: its properties, or else the last two parts of its name. */
export function x11Charset(property: (key: string) => string | undefined): string | undefined {
  const registry = property('CHARSET_REGISTRY');
  if (registry) return `${registry}-${property('CHARSET_ENCODING') ?? ''}`;
  const parts = property('FONT')?.split('-') ?? [];
  const set = parts.slice(-2).join('-');
  return parts.length > 12 || /^(iso\d|koi8|jisx|gb2312|ksc\d)|cp\d+$/i.test(set) ? set : undefined;
}

const hex = (codes: readonly number[]): string =>
  codes
    .slice(0, 8)
    .map((code) => `${code.toString(16).toUpperCase().padStart(2, '0')}H`)
    .join(' ') + (codes.length > 8 ? ' …' : '');

/**
 * Gives numbered glyphs their characters. `declared` is the font's own character set, as X11 names it
 * (`CHARSET_REGISTRY-CHARSET_ENCODING`), and `chosen` is the user's, which outranks it. A glyph with dots whose
 * code is a control or has no character is kept in the private use area if its code is a byte, and is counted
 * as left out if not. A negative code is a glyph without one.
 */
export function glyphsByCharacter(
  numbered: Iterable<readonly [code: number, glyph: DotGlyph]>,
  declared = '',
  chosen?: string,
): { glyphs: Map<string, DotGlyph>; notes: Message[] } {
  const known = knownMapping(chosen ?? declared);
  if (chosen && !known)
    throw new VfdError(
      'input',
      msg`The character set ${chosen} is not known.`,
      msg`Name one such as cp1251, cp437, iso8859-2 or koi8-r.`,
    );
  // Read as Unicode, the codes of an East Asian set would give other ideographs.
  if (!known && /^(cns|jis|ks|gb)/i.test(declared))
    throw new VfdError(
      'input',
      msg`The character set ${declared} is not known.`,
      msg`Use its Unicode (ISO10646) edition.`,
    );
  const characterOf = known ?? unicode;
  const glyphs = new Map<string, DotGlyph>();
  const moved: number[] = [];
  let lost = 0;
  for (const [code, glyph] of numbered) {
    const character = code < 0 ? undefined : characterOf(code);
    const lit = hasDots(glyph.rows);
    if (character && !/\p{Cc}/u.test(character)) {
      if (glyphs.has(character) && lit) lost++;
      if (!glyphs.has(character) || lit) glyphs.set(character, glyph);
    } else if (lit && code >= 0 && code <= 0xff) {
      const place = String.fromCodePoint(PRIVATE_USE + code);
      if (glyphs.has(place)) lost++;
      else {
        glyphs.set(place, glyph);
        moved.push(code);
      }
    } else if (lit) lost++;
  }
  const notes: Message[] = [];
  if (!known)
    notes.push(
      msg`The font's character set, ${declared}, is not known: its codes were taken as Unicode. If that is wrong, name the character set (--charset).`,
    );
  if (moved.length > 0)
    notes.push(
      msg`Glyphs whose codes name no character are at U+F000 plus their code: ${hex(moved)} (${moved.length} in all). If they are letters, name the character set (--charset).`,
    );
  if (lost > 0) notes.push(msg`Glyphs left out, because they have no character of their own: ${lost}.`);
  return { glyphs, notes };
}

/** Turns the codes 7FH to 9FH among chosen characters into the places where a font keeps glyphs for them. */
export const withUpperCodes = (characters: string, has: (character: string) => boolean): string =>
  characters.replace(/[\x7f-\x9f]/g, (code) => {
    const place = String.fromCodePoint(PRIVATE_USE + code.charCodeAt(0));
    return has(place) ? place : code;
  });

/** Pairs that are one character in JIS X 0208: Windows types the second where the standard names the first. */
const JIS_TWINS = ['〜～', '‖∥', '−－', '¢￠', '£￡', '¬￢', '—―'];

/** In a Japanese font, which shows by its wave dash, either of a pair stands for the other. */
export function jisTwinIn(glyphs: ReadonlyMap<string, DotGlyph>, character: string): DotGlyph | undefined {
  if (!glyphs.has('〜') && !glyphs.has('～')) return undefined;
  return glyphs.get(JIS_TWINS.find((pair) => pair.includes(character))?.replace(character, '') ?? '');
}

/** What the import dialog offers. Others can be named on the command line. */
export const COMMON_CHARSETS = [
  ...[1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 13, 14, 15, 16].map((part) => `ISO 8859-${part}`),
  ...[437, 737, 775, 850, 852, 855, 857, 866, 874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map(
    (page) => `CP${page}`,
  ),
  'KOI8-R',
  'KOI8-U',
  'Mac Roman',
  'JIS X 0201',
  'JIS X 0208',
  'GB 2312',
  'KS X 1001',
  'Big5',
];
