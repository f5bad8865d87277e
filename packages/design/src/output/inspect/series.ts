const PAGE = 512;

/** A page's values are `base + step × index + rest[index]`. */
interface Page {
  readonly base: number;
  readonly step: number;
  readonly rest?: Uint8Array | Uint16Array | Float64Array;
}

/** The smallest page that gives these values back exactly. */
function pack(values: Float64Array): Page {
  const first = values[0] ?? 0;
  const step = (values[1] ?? 0) - first;
  let even = 0;
  while (even < PAGE && values[even] === first + step * even) even++;
  if (even === PAGE) return { base: first, step, rest: undefined };
  let [least, most] = [first, first];
  for (let at = 0; at < PAGE; at++) {
    const value = values[at] ?? 0;
    if (value < least) least = value;
    if (value > most) most = value;
    if (value !== value >>> 0 || most - least > 0xffff) return { base: 0, step: 0, rest: values.slice() };
  }
  const rest = most - least > 0xff ? new Uint16Array(PAGE) : new Uint8Array(PAGE);
  for (let at = 0; at < PAGE; at++) rest[at] = (values[at] ?? 0) - least;
  return { base: least, step: 0, rest };
}

/** A number for each of millions of rows. Neighbours mostly rise evenly or lie close together, and then take little room. */
export class Series {
  readonly #pages: Page[] = [];
  readonly #open = new Float64Array(PAGE);
  #filled = 0;

  get length(): number {
    return this.#pages.length * PAGE + this.#filled;
  }

  at(index: number): number {
    if (index >= this.length) return 0;
    const [page, at] = [this.#pages[Math.floor(index / PAGE)], index % PAGE];
    return page ? page.base + page.step * at + (page.rest?.[at] ?? 0) : (this.#open[at] ?? 0);
  }

  push(value: number): void {
    this.#open[this.#filled++] = value;
    if (this.#filled < PAGE) return;
    this.#pages.push(pack(this.#open));
    this.#filled = 0;
  }
}
