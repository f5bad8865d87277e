import { damagedFont, type OutlineSource } from '@vfd-studio/design/fonts';
import { msg, outlines } from '@vfd-studio/protocol';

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
    const font = 'fonts' in opened ? opened.fonts[0] : opened;
    // OpenType's `head` table allows 16 to 16384.
    if (!font || !(font.unitsPerEm >= 16)) throw new Error('no font');
    const { unitsPerEm } = font;
    const codes = font.characterSet.filter((code) => font.hasGlyphForCodePoint(code));
    const characters = new Set(codes.map((code) => String.fromCodePoint(code)));
    const draw = (character: string): outlines.Glyph => {
      const { path, advanceWidth } = font.glyphForCodePoint(character.codePointAt(0) ?? 0);
      // A damaged charstring gives points that are no numbers.
      if (!path.commands.every(({ args }) => args.every(Number.isFinite))) throw new Error('no outline');
      return { outline: outlines.flatten(path, unitsPerEm), advance: advanceWidth / unitsPerEm };
    };
    return {
      format,
      name: font.familyName ?? undefined,
      unitsPerEm,
      characters,
      glyph: (character) => (characters.has(character) ? guarded(() => draw(character)) : undefined),
    };
  });
}
