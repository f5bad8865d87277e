import type { Picture } from '../picture.ts';

/**
 * Reads glyphs kept as text: blocks parted by an empty line, each a line of characters above the rows
 * of their dots (`#` lit, `.` dark), with spaces between one glyph and the next.
 */
export function readSheet(sheet: string): Map<string, Picture> {
  const glyphs = new Map<string, Picture>();
  for (const block of sheet.trim().split('\n\n')) {
    const [characters = [], ...lines] = block.split('\n').map((line) => line.trim().split(/ +/));
    characters.forEach((character, column) => {
      const rows = lines.map((line) => line[column] ?? '');
      const dots = Uint8Array.from(rows.join(''), (mark) => (mark === '#' ? 255 : 0));
      glyphs.set(character, { width: dots.length / rows.length, height: rows.length, dots });
    });
  }
  return glyphs;
}
