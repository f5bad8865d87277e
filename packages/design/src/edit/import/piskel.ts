/** `head` is the start of a file, a character a byte. Without its zero bytes, UTF-16 reads like any other text. */
export function looksLikePiskel(head: string): boolean {
  return /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[^{]*"piskel"\s*:\s*\{/.test(head.replaceAll('\0', ''));
}
