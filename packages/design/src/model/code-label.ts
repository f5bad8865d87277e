/** A character's code points, such as `U+0041`. */
export function codeLabel(character: string): string {
  return Array.from(
    character,
    (part) => `U+${(part.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`,
  ).join(' ');
}
