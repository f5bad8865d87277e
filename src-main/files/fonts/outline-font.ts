import { damagedFont, readStrikes, type OutlineSource, type Strike } from '@vfd-studio/design/fonts';
import { msg, outlines } from '@vfd-studio/protocol';
import { packPath, unpackPath, type PackedPath } from './packed-path.ts';

/** What fontkit has and does not declare. It reads no bitmaps, but finds their tables in every container. */
interface Tables {
  readonly directory: { readonly tables: Partial<Record<string, { readonly length: number }>> };
  readonly hmtx?: { readonly metrics: { length: number; get(id: number): { advance: number } | undefined } };
  readonly _cmapProcessor: { lookup(code: number): number };
  _getTableStream(tag: string): { readonly buffer: Uint8Array; readonly pos: number };
}

const idOf = (font: Tables, character: string): number =>
  font._cmapProcessor.lookup(character.codePointAt(0) ?? 0);

/** Without outlines fontkit makes no glyphs, yet a space that has no bitmap needs its advance. */
function advanceOf(font: Tables, character: string): number {
  const metrics = font.hmtx?.metrics;
  return metrics?.get(Math.min(idOf(font, character), metrics.length - 1))?.advance ?? 0;
}

function strikesOf(font: Tables): Strike[] {
  const table = (tag: string): Uint8Array | undefined => {
    const length = font.directory.tables[tag]?.length;
    if (!length) return undefined;
    const { buffer, pos } = font._getTableStream(tag);
    return buffer.subarray(pos, pos + length);
  };
  const [locations, data] = [table('EBLC') ?? table('bloc'), table('EBDT') ?? table('bdat')];
  if (!locations || !data) return [];
  return readStrikes(locations, data, (character) => idOf(font, character));
}

/** Of a collection, the first font; of a variable font, its default weight. */
export async function openOutlineFont(
  name: string,
  format: string,
  bytes: Uint8Array,
): Promise<OutlineSource> {
  // Loaded late, so that other commands start quickly.
  const { create } = await import('fontkit');
  // fontkit reads a table only when it is first needed, so damage can show at any call.
  function guarded<T>(read: () => T): T {
    try {
      return read();
    } catch {
      throw damagedFont(name, format, msg`it is damaged or cut short`);
    }
  }
  return guarded(() => {
    const opened = create(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const fonts = 'fonts' in opened ? opened.fonts : [opened];
    const [font] = fonts;
    if (!font) throw new Error('no font');
    const codes = font.characterSet.filter((code) => font.hasGlyphForCodePoint(code));
    const characters = new Set(codes.map((code) => String.fromCodePoint(code)));
    const { tables } = (font as unknown as Tables).directory;
    const strikes = strikesOf(font as unknown as Tables);
    const hasOutlines = ['glyf', 'CFF ', 'CFF2'].some((tag) => tables[tag]?.length);
    // Apple's fonts of bitmaps alone have no `head`. OpenType allows 16 to 16384 there.
    const unitsPerEm = tables.head ? font.unitsPerEm : 1000;
    if (!(unitsPerEm >= 16) || (hasOutlines && !tables.head)) throw new Error('no font');
    /** Each glyph is asked for twice, to be measured and to be drawn, and reading it is slow. */
    const read = new Map<string, { path: PackedPath; advance: number }>();
    const draw = (character: string): outlines.Glyph => {
      if (!hasOutlines)
        return { outline: [], advance: advanceOf(font as unknown as Tables, character) / unitsPerEm };
      const known = read.get(character);
      if (known)
        return { outline: outlines.flatten(unpackPath(known.path), unitsPerEm), advance: known.advance };
      const { path, advanceWidth } = font.glyphForCodePoint(character.codePointAt(0) ?? 0);
      // fontkit would keep every glyph with its path, which is most of a large import's memory.
      Object.assign(font, { _glyphs: {}, _glyphsByCharacters: {} });
      // A damaged charstring gives points that are no numbers.
      if (!path.commands.every(({ args }) => args.every(Number.isFinite))) throw new Error('no outline');
      const advance = advanceWidth / unitsPerEm;
      read.set(character, { path: packPath(path), advance });
      return { outline: outlines.flatten(path, unitsPerEm), advance };
    };
    return {
      format,
      name: font.familyName ?? undefined,
      unitsPerEm,
      characters,
      notes: fonts.length > 1 ? [msg`The file holds ${fonts.length} fonts, and the first was taken.`] : [],
      strikes: strikes.map((strike) => ({ ...strike, glyph: (one) => guarded(() => strike.glyph(one)) })),
      glyph: (character) => (characters.has(character) ? guarded(() => draw(character)) : undefined),
    };
  });
}
