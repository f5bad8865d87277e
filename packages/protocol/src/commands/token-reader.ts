/** What earlier commands told a decoder, where that changes how later ones are read. */
export type DecoderState = Record<string, number>;

/**
 * Reads one command. A token is a byte, or a bus cycle with its control lines in bits 8 to 15.
 * Reading past the end yields zeros and sets `needed`; the command is read again once that many tokens are there.
 */
export class TokenReader {
  readonly state: DecoderState;
  /** Tokens read so far. */
  length = 0;
  /** The least length of the command, if it is longer than what has arrived; else 0. */
  needed = 0;
  /** Tokens that were read or looked at. */
  seen = 0;
  readonly #tokens: Uint16Array;
  readonly #start: number;
  readonly #available: number;

  constructor(tokens: Uint16Array, start: number, end: number, state: DecoderState) {
    this.#tokens = tokens;
    this.#start = start;
    this.#available = end - start;
    this.state = state;
  }

  /** The token at `index` from the command's start. */
  at(index: number): number {
    return this.#has(index + 1) ? (this.#tokens[this.#start + index] ?? 0) : 0;
  }

  peek(): number {
    return this.at(this.length);
  }

  next(): number {
    return this.at(this.length++);
  }

  /** Low byte first. */
  word(): number {
    return this.next() | (this.next() << 8);
  }

  bytes(count: number): Uint8Array {
    const from = this.#start + this.length;
    this.length += count;
    return this.#has(this.length)
      ? new Uint8Array(this.#tokens.subarray(from, from + count))
      : new Uint8Array();
  }

  #has(length: number): boolean {
    if (length > this.seen) this.seen = length;
    if (length > this.#available) this.needed ||= length;
    return this.needed === 0;
  }
}
