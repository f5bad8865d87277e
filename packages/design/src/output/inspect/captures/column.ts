type Numbers = Uint8Array | Uint32Array | Float64Array;

/** A typed array that grows at its end. Millions of rows cost no object each. */
export class Column<T extends Numbers> {
  length = 0;
  #values: T;
  readonly #Values: new (length: number) => T;

  constructor(Values: new (length: number) => T) {
    this.#Values = Values;
    this.#values = new Values(256);
  }

  at(index: number): number {
    return this.#values[index] ?? 0;
  }

  /** A view of the values, not a copy. */
  view(from = 0, to = this.length): T {
    return this.#values.subarray(from, to) as T;
  }

  push(value: number): void {
    this.#reserve(1);
    this.#values[this.length++] = value;
  }

  append(values: ArrayLike<number>): void {
    this.#reserve(values.length);
    this.#values.set(values, this.length);
    this.length += values.length;
  }

  #reserve(more: number): void {
    if (this.length + more <= this.#values.length) return;
    const larger = new this.#Values(Math.max(this.length + more, this.#values.length * 2));
    larger.set(this.#values);
    this.#values = larger;
  }
}
