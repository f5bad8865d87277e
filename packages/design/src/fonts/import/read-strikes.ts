// Bitmaps inside an OpenType font. EBLC (Apple's `bloc`) lists the sizes, called strikes, and where each glyph's
// image lies in EBDT (`bdat`). A damaged table throws, and the caller words the refusal.
import type { DotGlyph, Strike } from './source.ts';

type Metrics = Readonly<Record<'width' | 'height' | 'left' | 'top' | 'advance', number>>;

/** A glyph's image in EBDT. Some index formats hold one set of metrics for all their glyphs. */
interface Place {
  readonly format: number;
  readonly start: number;
  readonly length: number;
  readonly metrics?: Metrics;
}

const STRIKE_BYTES = 48;
const MAX_STRIKES = 256;
const MAX_GLYPH_IDS = 0x10000;
/** Over all levels of a composite glyph, which a damaged font can make a part of itself. */
const MAX_COMPONENTS = 32;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Small metrics, which big ones begin with. */
const metricsAt = (view: DataView, at: number): Metrics => ({
  height: view.getUint8(at),
  width: view.getUint8(at + 1),
  left: view.getInt8(at + 2),
  top: view.getInt8(at + 3),
  advance: view.getUint8(at + 4),
});

function* placesInRange(
  index: DataView,
  at: number,
  first: number,
  last: number,
): Generator<[number, Place]> {
  const [kind, format, images] = [index.getUint16(at), index.getUint16(at + 2), index.getUint32(at + 4)];
  const body = at + 8;
  if (kind < 1 || kind > 5) throw new Error('unknown index format');
  const count =
    kind === 4 ? index.getUint32(body) : kind === 5 ? index.getUint32(body + 12) : last - first + 1;
  const offset = (n: number): number => {
    if (kind === 1) return index.getUint32(body + 4 * n);
    if (kind === 3) return index.getUint16(body + 2 * n);
    return kind === 4 ? index.getUint16(body + 6 + 4 * n) : n * index.getUint32(body);
  };
  const metrics = kind === 2 || kind === 5 ? metricsAt(index, body + 4) : undefined;
  for (let n = 0; n < count; n++) {
    const id = kind < 4 ? first + n : index.getUint16(kind === 4 ? body + 4 + 4 * n : body + 16 + 2 * n);
    yield [id, { format, start: images + offset(n), length: offset(n + 1) - offset(n), metrics }];
  }
}

function placesOf(index: DataView, strike: number): Map<number, Place> {
  const [list, ranges] = [index.getUint32(strike), index.getUint32(strike + 8)];
  const places = new Map<number, Place>();
  let seen = 0;
  for (let at = list; at < list + 8 * ranges; at += 8) {
    const [first, last] = [index.getUint16(at), index.getUint16(at + 2)];
    for (const [id, place] of placesInRange(index, list + index.getUint32(at + 4), first, last)) {
      if (++seen > 2 * MAX_GLYPH_IDS) throw new Error('ranges overlap');
      if (place.length !== 0 && !places.has(id)) places.set(id, place);
    }
  }
  return places;
}

/** How many bytes of metrics each image format begins with. Formats 3 and 4 are obsolete. */
const HEADER_BYTES: Readonly<Record<number, number>> = { 1: 5, 2: 5, 5: 0, 6: 8, 7: 8, 8: 6, 9: 8 };

function readImage(
  data: Uint8Array,
  { format, start, length, metrics: shared }: Place,
  depth: number,
  component: (id: number) => DotGlyph,
): DotGlyph {
  const header = HEADER_BYTES[format];
  if (header === undefined || length < 0 || start + length > data.length) throw new Error('no image');
  const image = viewOf(data.subarray(start, start + length));
  const metrics = header > 0 ? metricsAt(image, 0) : shared;
  if (!metrics) throw new Error('no metrics');
  const { width, height, ...place } = metrics;
  const rows = Array.from({ length: height }, () => new Array<string>(width).fill('.'));
  if (format >= 8) {
    for (let n = 0, at = header + 2; n < image.getUint16(header); n++, at += 4) {
      const [left, top] = [image.getInt8(at + 2), image.getInt8(at + 3)];
      for (const [y, dots] of component(image.getUint16(at)).rows.entries())
        for (const { index: x } of dots.matchAll(/#/g)) {
          const row = rows[top + y];
          if (!row?.[left + x]) throw new Error('a component lies outside its glyph');
          row[left + x] = '#';
        }
    }
  } else {
    const padded = Math.ceil((width * depth) / 8) * 8;
    // Some fonts pad each row to a byte in a format that says they do not. The length tells.
    const onlyPaddingFits =
      format !== 5 &&
      (length - header) * 8 === padded * height &&
      length - header > Math.ceil((width * depth * height) / 8);
    const stride = format === 1 || format === 6 || onlyPaddingFits ? padded : width * depth;
    for (const [y, row] of rows.entries())
      for (let x = 0; x < width; x++) {
        // Of a grey dot, the high bit.
        const bit = y * stride + x * depth;
        if (image.getUint8(header + (bit >> 3)) & (0x80 >> (bit & 7))) row[x] = '#';
      }
  }
  return { ...place, rows: rows.map((row) => row.join('')) };
}

/** `idOf` gives a character's glyph number. Glyphs are read when they are asked for. */
export function readStrikes(
  locations: Uint8Array,
  data: Uint8Array,
  idOf: (character: string) => number,
): Strike[] {
  const index = viewOf(locations);
  const count = index.getUint32(4);
  if (count > MAX_STRIKES) throw new Error('too many strikes');
  return Array.from({ length: count }, (_, n) => {
    const at = 8 + n * STRIKE_BYTES;
    const [dotsPerEm, depth] = [index.getUint8(at + 45), index.getUint8(at + 46)];
    if (![1, 2, 4, 8].includes(depth)) throw new Error('unknown depth');
    // Fonts differ on the descender's sign, and some leave both lines at 0.
    const [above, below] = [index.getInt8(at + 16), Math.abs(index.getInt8(at + 17))];
    const [ascent, descent] =
      above > 0 ? [above, below] : [dotsPerEm - Math.round(dotsPerEm / 5), Math.round(dotsPerEm / 5)];
    let places: Map<number, Place> | undefined;
    function glyph(character: string): DotGlyph | undefined {
      places ??= placesOf(index, at);
      let parts = 0;
      const read = (id: number): DotGlyph => {
        const place = places?.get(id);
        if (!place || parts++ > MAX_COMPONENTS) throw new Error('no component');
        return readImage(data, place, depth, read);
      };
      const id = idOf(character);
      return id > 0 && places.has(id) ? read(id) : undefined;
    }
    return { dotsPerEm, ascent, descent, grey: depth > 1, glyph };
  });
}
