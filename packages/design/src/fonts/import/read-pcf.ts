import { msg, type VfdError, type Words } from '@vfd-studio/protocol';
import { glyphsByCharacter, x11Charset } from './charsets.ts';
import { checkFontText, MAX_METRIC } from './limits.ts';
import { checkPackedDots, dotsToUnpack, MAX_GLYPHS, unpackRows, type GlyphSize } from './packed-glyphs.ts';
import { damagedFont, type DotGlyph, type DotSource } from './source.ts';

const TABLES = {
  properties: 1,
  accelerators: 2,
  metrics: 4,
  bitmaps: 8,
  encodings: 32,
  bdfAccelerators: 256,
};

/** Bits of a table's format. Bits 0 and 1 give the padding of rows, and bits 4 and 5 the scan unit. */
const HIGH_BYTE_FIRST = 4;
const HIGH_BIT_FIRST = 8;
const COMPRESSED_METRICS = 0x100;

const NO_GLYPH = 0xffff;
const MAX_PROPERTIES = 1024;

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt(Array.from(byte.toString(2).padStart(8, '0')).reverse().join(''), 2),
);

/** One table's numbers, in turn. Each table starts with its format, which gives the byte order of the rest. */
class Table {
  readonly format: number = 0;
  readonly damaged: (detail: Words) => VfdError;
  private readonly bytes: Uint8Array;
  private at = 0;

  constructor(bytes: Uint8Array, damaged: (detail: Words) => VfdError) {
    this.bytes = bytes;
    this.damaged = damaged;
    this.format = this.unsigned(4);
  }

  take(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) throw this.damaged(msg`it ends too soon`);
    return this.bytes.subarray(this.at, (this.at += length));
  }

  unsigned(size: 1 | 2 | 4): number {
    const bytes = this.take(size);
    const append = (value: number, byte: number): number => value * 256 + byte;
    return this.format & HIGH_BYTE_FIRST ? bytes.reduce(append, 0) : bytes.reduceRight(append, 0);
  }

  signed(size: 2 | 4): number {
    return (this.unsigned(size) << (32 - 8 * size)) >> (32 - 8 * size);
  }

  /** A count, then as many entries. */
  list<T>(countSize: 2 | 4, most: number, entry: () => T): T[] {
    const length = this.unsigned(countSize);
    if (length > most) throw this.damaged(msg`one of its tables has more than ${most} entries`);
    return Array.from({ length }, entry);
  }
}

type Metrics = GlyphSize & Omit<DotGlyph, 'rows'>;

/** The properties whose values are texts. */
function readProperties(table: Table): Map<string, string> {
  const entries = table.list(4, MAX_PROPERTIES, () => ({
    key: table.unsigned(4),
    isText: table.unsigned(1) !== 0,
    value: table.unsigned(4),
  }));
  table.take(-entries.length & 3);
  const texts = table.take(table.unsigned(4));
  const textAt = (at: number): string =>
    String.fromCharCode(...texts.subarray(at, at + 256)).split('\0')[0] ?? '';
  return new Map(
    entries.filter(({ isText }) => isText).map(({ key, value }) => [textAt(key), textAt(value)]),
  );
}

function readMetrics(table: Table): Metrics[] {
  const compressed = (table.format & COMPRESSED_METRICS) !== 0;
  const next = (): number => (compressed ? table.unsigned(1) - 0x80 : table.signed(2));
  return table.list(compressed ? 2 : 4, MAX_GLYPHS, () => {
    const [left, right, advance, top, descent] = [next(), next(), next(), next(), next()];
    if (!compressed) table.take(2);
    const [width, height] = [right - left, top + descent];
    if (width < 0 || height < 0 || [width, height, left, top, advance].some((n) => Math.abs(n) > MAX_METRIC))
      throw table.damaged(msg`its glyphs have an impossible size`);
    return { width, height, left, top, advance: Math.max(0, advance) };
  });
}

function readGlyphs(table: Table, metrics: readonly Metrics[]): DotGlyph[] {
  const { format } = table;
  const offsets = table.list(4, MAX_GLYPHS, () => table.unsigned(4));
  if (offsets.length !== metrics.length) throw table.damaged(msg`its tables do not agree`);
  // The size of the dots is stated for each of the four paddings.
  const sizes = Array.from({ length: 4 }, () => table.unsigned(4));
  const stored = table.take(sizes[format & 3] ?? 0);
  const padding = 1 << (format & 3);
  const unit = 1 << ((format >> 4) & 3);
  // Where bytes and bits run opposite ways, the leftmost dot is in the last byte of each scan unit.
  const swap = !(format & HIGH_BYTE_FIRST) === !(format & HIGH_BIT_FIRST) ? 0 : unit - 1;
  const packed = metrics.map((size, index) => {
    const start = offsets[index] ?? 0;
    const length = Math.ceil(size.width / 8 / padding) * padding * size.height;
    if (start + length > stored.length) throw table.damaged(msg`its tables do not agree`);
    // X11's compiler loses dots of such a glyph, and its readers disagree on the rest.
    if (length % (swap + 1) !== 0) throw table.damaged(msg`its scan unit is wider than its rows`);
    return { size, bytes: stored.subarray(start, start + length) };
  });
  return packed.map(({ size, bytes }) => {
    const ordered = bytes.map((_, at) => {
      const byte = bytes[at ^ swap] ?? 0;
      return format & HIGH_BIT_FIRST ? byte : (REVERSED[byte] ?? 0);
    });
    return { advance: size.advance, left: size.left, top: size.top, rows: unpackRows(ordered, size) };
  });
}

/** Each code with its glyph, from a grid of high bytes by low bytes. A glyph that has no code gets -1. */
function numberGlyphs(table: Table, glyphs: readonly DotGlyph[]): [number, DotGlyph][] {
  const next = (): number => table.unsigned(2);
  const [firstLow, lastLow, firstHigh, lastHigh] = [next(), next(), next(), next()];
  if (lastLow > 0xff || lastHigh > 0xff) throw table.damaged(msg`its table of characters is damaged`);
  // The default character.
  table.take(2);
  const numbered: [number, DotGlyph][] = [];
  for (let high = firstHigh; high <= lastHigh; high++) {
    for (let low = firstLow; low <= lastLow; low++) {
      const index = next();
      if (index === NO_GLYPH) continue;
      const glyph = glyphs[index];
      if (!glyph) throw table.damaged(msg`its table of characters is damaged`);
      numbered.push([high * 256 + low, glyph]);
    }
  }
  const coded = new Set(numbered.map(([, glyph]) => glyph));
  for (const glyph of glyphs) if (!coded.has(glyph)) numbered.push([-1, glyph]);
  return numbered;
}

/** X11's compiled fonts: a list of tables, each with a byte order of its own. */
export function readPcf(name: string, bytes: Uint8Array, charset?: string): DotSource {
  checkFontText(name, 'PCF', bytes);
  const damaged = (detail: Words): VfdError => damagedFont(name, 'PCF', detail);
  // The list is always low byte first, and its signature read as a format says the same.
  const contents = new Table(bytes, damaged);
  const places = contents.list(4, 64, () => {
    const [type, , size = 0, start = 0] = Array.from({ length: 4 }, () => contents.unsigned(4));
    return { type, start, end: start + size };
  });
  const open = (...types: number[]): Table => {
    const [place] = types.flatMap((wanted) => places.filter(({ type }) => type === wanted));
    if (!place) throw damaged(msg`one of its tables is missing`);
    // The last table's stated size runs past the end of most files, so only what is read must be there.
    return new Table(bytes.subarray(place.start, place.end), damaged);
  };

  const properties = readProperties(open(TABLES.properties));
  const accelerators = open(TABLES.bdfAccelerators, TABLES.accelerators);
  accelerators.take(8);
  const [ascent, descent] = [accelerators.signed(4), accelerators.signed(4)];
  if (Math.max(Math.abs(ascent), Math.abs(descent)) > MAX_METRIC)
    throw damaged(msg`its glyphs have an impossible size`);
  const metrics = readMetrics(open(TABLES.metrics));
  checkPackedDots(
    name,
    metrics.reduce((sum, size) => sum + dotsToUnpack(size), 0),
  );
  const numbered = numberGlyphs(open(TABLES.encodings), readGlyphs(open(TABLES.bitmaps), metrics));
  // Many codes may share one large glyph.
  checkPackedDots(
    name,
    numbered.reduce((sum, [, { rows }]) => sum + rows.length * (rows[0]?.length ?? 0), 0),
  );
  const declared = x11Charset((key) => properties.get(key));
  return {
    format: 'PCF',
    name: properties.get('FAMILY_NAME'),
    ascent,
    descent,
    ...glyphsByCharacter(numbered, declared, charset),
  };
}
