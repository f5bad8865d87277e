/** @internal */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Upper-case pairs with spaces between them: `1B 4A 43 44`. */
export function toHex(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');
}

/** A number as the datasheets write it: `07FFH`. */
export function hexNumber(value: number, digits = value > 0xff ? 4 : 2): string {
  return `${value.toString(16).toUpperCase().padStart(digits, '0')}H`;
}
