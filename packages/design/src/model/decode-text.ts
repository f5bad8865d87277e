/** Node and every browser have it, but this package is typed against neither. */
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a byte-order mark, UTF-16 shows in its first characters, which are ASCII in every format we read. */
function unicodeEncodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16, with or without a byte-order mark; undefined for anything else. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  return decodeAs(unicodeEncodingOf(bytes), bytes);
}

/** Each byte as the character of that code. */
export function decodeBytewise(bytes: Uint8Array): string {
  const units = new Uint8Array(bytes.length * 2);
  for (let at = 0; at < bytes.length; at++) units[2 * at] = bytes[at] ?? 0;
  return decodeAs('utf-16le', units) ?? '';
}

/**
 * For formats whose meaning is in ASCII, such as C arrays and hex. What is not Unicode is read a byte a
 * character, so a comment in a legacy code page does no harm.
 */
export function decodeText(bytes: Uint8Array): string {
  return decodeUnicode(bytes) ?? decodeBytewise(bytes);
}
