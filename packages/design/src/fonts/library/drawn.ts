/**
 * Reads glyphs drawn as text. Blank lines part the blocks. A block is a line of characters, then their rows side by
 * side. Each glyph is filled up to `height` rows, and gets `gap` dark columns on its right.
 */
export function drawnGlyphs(drawing: string, height: number, gap: number): Record<string, string[]> {
  const glyphs: Record<string, string[]> = {};
  for (const block of drawing.trim().split(/\r?\n\r?\n/)) {
    const [characters = [], ...lines] = block.split(/\r?\n/).map((line) => line.split(' '));
    characters.forEach((character, at) => {
      const blank = '.'.repeat(lines[0]?.[at]?.length ?? 0);
      glyphs[character] = Array.from(
        { length: height },
        (_, y) => (lines[y]?.[at] ?? blank) + '.'.repeat(gap),
      );
    });
  }
  return glyphs;
}

export function blankGlyph(width: number, height: number): string[] {
  return new Array<string>(height).fill('.'.repeat(width));
}

/** For a face of capitals alone, so that any text can be set in it. */
export function withSmallLetters(glyphs: Record<string, string[]>): Record<string, string[]> {
  const small = Object.entries(glyphs).map(([character, rows]) => [character.toLowerCase(), rows] as const);
  return { ...Object.fromEntries(small), ...glyphs };
}
