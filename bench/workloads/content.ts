export const WORKLOADS = ['clock', 'ticker', 'spectrum', 'progress', 'sprite', 'menu', 'noise'] as const;
export type Workload = (typeof WORKLOADS)[number];

const FRAME_COUNTS: Record<Workload, number> = {
  clock: 120,
  ticker: 300,
  spectrum: 120,
  progress: 101,
  sprite: 120,
  menu: 60,
  noise: 20,
};

export const framesOf = <T>(workload: Workload, draw: (index: number) => T): T[] =>
  Array.from({ length: FRAME_COUNTS[workload] }, (_, index) => draw(index));

/** A linear congruential generator, from 0 up to 1, so that every run has the same frames. */
export function seededRandom(): () => number {
  let state = 1;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** From 12:59:00, so that an hour turns. */
export const timeAt = (second: number): string =>
  new Date(Date.UTC(2000, 0, 1, 12, 59, second)).toISOString().slice(11, 19);

export const NEWS =
  'The 14:05 to the harbour leaves from platform 3. Rain clears by evening, with a light westerly wind. ';

const PAGES = [
  ['Main menu', 'Music', 'Radio', 'Settings'],
  ['Music', 'Albums', 'Artists', 'Playlists'],
  ['Radio', 'FM 98.5 MHz', 'Presets', 'Scan the band'],
  ['Settings', 'Brightness 75%', 'Sleep timer off', 'Network'],
] as const;
const VISITS = [0, 1, 0, 2, 0, 3, 2, 1, 3];

export const menuPage = (index: number): readonly string[] => PAGES[VISITS[index % VISITS.length] ?? 0] ?? [];

/** Each call gives the next heights, from 0 to 1. A bar jumps at a beat and then falls, as an analyser's does. */
export function spectrumBars(count: number): () => number[] {
  const random = seededRandom();
  let bars = new Array<number>(count).fill(0);
  return () => (bars = bars.map((bar, at) => Math.max(bar - 0.05, random() ** 3 * (1 - (0.5 * at) / count))));
}

/** The place after `distance`, going to and fro between 0 and `span`. */
export const bounce = (distance: number, span: number): number =>
  span - Math.abs((distance % (2 * span)) - span);

/** A ring with a bar across it. */
export function isSpriteLit(x: number, y: number, size: number): boolean {
  const radius = Math.hypot(x + 0.5 - size / 2, y + 0.5 - size / 2) / (size / 2);
  return radius <= 1 && (radius > 0.6 || x === y);
}
