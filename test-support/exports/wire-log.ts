/** A byte of a wire's stream, and when it began and ended in microseconds. */
export interface TimedByte {
  readonly start: number;
  readonly end: number;
  readonly value: number;
}

export const logLines = (log: string, kind: string): number[][] =>
  log
    .split('\n')
    .filter((line) => line.startsWith(kind))
    .map((line) => line.split(' ').slice(1).map(Number));

export const serialBytes = (log: string): TimedByte[] =>
  logLines(log, 'byte').map(([start = 0, end = 0, value = 0]) => ({ start, end, value }));

/** Calls back at each time that `pin` changes to `level`, with the levels of all pins. */
function onEdge(log: string, pin: number, level: number, edge: (at: number, pins: number[]) => void): void {
  const pins: number[] = [];
  for (const [at = 0, changed = 0, to = 0] of logLines(log, 'pin')) {
    if (changed === pin && to === level && pins[pin] === 1 - level) edge(at, pins);
    pins[changed] = to;
  }
}

/** VFM204SDA1-3 5.1.1: a write as E falls with R/W low. It starts on 8 bits, until a function set says 4. */
export function parallelBytes(log: string): TimedByte[] {
  const bytes: TimedByte[] = [];
  let fourBits = false;
  let high: { at: number; nibble: number } | undefined;
  onEdge(log, 3, 0, (at, pins) => {
    if (pins[8] !== 0) return;
    const nibble = parseInt(pins.slice(4, 8).reverse().join(''), 2);
    if (!fourBits) fourBits = nibble === 2 && pins[2] === 0;
    else if (!high) high = { at, nibble };
    else {
      const values = [pins[2] ? 0xfa : 0xf8, (high.nibble << 4) | nibble];
      for (const value of values) bytes.push({ start: high.at, end: at, value });
      high = undefined;
    }
  });
  return bytes;
}

/** VFM204SDA1-3 5.2: high bit first as SCK rises, and sixteen bits to each time that STB is low. */
export function synchronousBytes(log: string): TimedByte[] {
  const clocked: { at: number; bit?: number }[] = [];
  onEdge(log, 3, 1, (at, pins) => pins[2] === 0 && clocked.push({ at, bit: pins[4] }));
  const bytes: TimedByte[] = [];
  onEdge(log, 2, 1, (end) => {
    const bits = clocked.splice(0, 16);
    if ((bits[15]?.at ?? Infinity) > end || (clocked[0]?.at ?? Infinity) < end) {
      throw new Error('A strobe did not hold sixteen bits.');
    }
    const word = parseInt(bits.map(({ bit }) => bit).join(''), 2);
    for (const value of [word >> 8, word & 0xff]) bytes.push({ start: bits[0]?.at ?? 0, end, value });
  });
  return bytes;
}
