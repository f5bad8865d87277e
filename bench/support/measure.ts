/** CPU time of one call, in milliseconds. Unlike the clock, it leaves out other programs. */
export function cpuMs(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export const leastOf = (runs: number, measure: () => number): number =>
  Math.min(...Array.from({ length: runs }, measure));

export function repeatTo(bytes: Uint8Array, length: number): Uint8Array {
  const whole = new Uint8Array(Math.ceil(length / bytes.length) * bytes.length);
  for (let at = 0; at < whole.length; at += bytes.length) whole.set(bytes, at);
  return whole;
}

/** In the pieces that a port or the inspector hands over. */
export function feed(bytes: Uint8Array, write: (piece: Uint8Array) => unknown): void {
  for (let at = 0; at < bytes.length; at += 4096) write(bytes.subarray(at, at + 4096));
}

export function randomBits(seed: number): () => boolean {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) < 0;
}
