const BYTES_A_LINE = 16;

/**
 * A user's text for one line of a comment in C or Python. Nothing is left that ends a comment, opens another,
 * joins lines, forms a trigraph or turns the direction of writing.
 */
export function commentText(text: string): string {
  return text
    .replace(/[\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]+/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .trim();
}

export const cComment = (text: string): string => `/* ${commentText(text)} */`;

/** Small ASCII letters, digits and single underscores. It needs a prefix or a suffix to be an identifier. */
export function nameWord(name: string, fallback: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[a-z0-9]+/g)?.join('_') ?? fallback;
}

/** A different word for each name. A name keeps its word when more are added after it. */
export function distinctWords(names: readonly string[], fallback: string): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const stem = nameWord(name, fallback);
    let word = stem;
    for (let n = 2; taken.has(word); n++) word = `${stem}_${n}`;
    taken.add(word);
    return word;
  });
}

export const hexByte = (byte: number): string => byte.toString(16).padStart(2, '0');

export function inLines<T>(items: readonly T[], perLine: number = BYTES_A_LINE): T[][] {
  return Array.from({ length: Math.ceil(items.length / perLine) }, (_, line) =>
    items.slice(line * perLine, (line + 1) * perLine),
  );
}

/** The lines inside a C array's braces. */
export const byteLines = (bytes: Iterable<number>, indent = '  '): string[] =>
  inLines([...bytes]).map((line) => indent + line.map((byte) => `0x${hexByte(byte)},`).join(' '));

export const sourceFile = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

/** A header whose arrays are marked `VFD_DATA`, which keeps them in flash on an AVR. */
export function cHeader(guard: string, comments: readonly string[], body: readonly string[]): string {
  return sourceFile([
    ...comments.map(cComment),
    `#ifndef ${guard}`,
    `#define ${guard}`,
    `
#include <stdint.h>

#ifndef VFD_DATA
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define VFD_DATA PROGMEM __attribute__((unused))
#elif defined(__GNUC__)
#define VFD_DATA __attribute__((unused))
#else
#define VFD_DATA
#endif
#endif
`,
    ...body,
    '#endif',
  ]);
}
