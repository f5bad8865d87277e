// From an outline (in dots, y down) to dots: one byte each, 1 lit.
import { forEachSide, type Outline } from './outlines.ts';

const SCANS_PER_DOT = 4;
/** A little under half, so that thin diagonals stay joined. */
const LIT_COVERAGE = 0.45;

/** Where a side crosses a scan line, which way, and the next crossing to its right. */
interface Crossing {
  readonly x: number;
  readonly turn: number;
  next: Crossing | undefined;
}

/** Calls back with each inked stretch of each scan line, by the non-zero winding rule. */
function scan(
  outline: Outline,
  height: number,
  scansPerDot: number,
  ink: (row: number, from: number, to: number) => void,
): void {
  // A line has few crossings, so putting each in its place costs far less than a sort.
  const lines = new Array<Crossing | undefined>(height * scansPerDot).fill(undefined);
  forEachSide(outline, (a, b) => {
    const first = Math.max(0, Math.ceil(Math.min(a[1], b[1]) * scansPerDot - 0.5));
    const end = Math.min(lines.length, Math.ceil(Math.max(a[1], b[1]) * scansPerDot - 0.5));
    for (let line = first; line < end; line++) {
      const x = a[0] + (((line + 0.5) / scansPerDot - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);
      let before: Crossing | undefined;
      let next = lines[line];
      for (; next && next.x <= x; next = next.next) before = next;
      const crossing = { x, turn: b[1] > a[1] ? 1 : -1, next };
      if (before) before.next = crossing;
      else lines[line] = crossing;
    }
  });
  lines.forEach((first, line) => {
    let winding = 0;
    for (let crossing = first; crossing?.next; crossing = crossing.next) {
      winding += crossing.turn;
      if (winding !== 0) ink(Math.floor(line / scansPerDot), crossing.x, crossing.next.x);
    }
  });
}

/** Lights the dots whose centres are inked, which recovers a dot design exactly. @internal */
export function fillCentres(outline: Outline, width: number, height: number): Uint8Array {
  const dots = new Uint8Array(width * height);
  scan(outline, height, 1, (row, from, to) => {
    for (let x = Math.max(0, Math.round(from)); x < Math.min(width, Math.round(to)); x++)
      dots[row * width + x] = 1;
  });
  return dots;
}

/** How much of each dot is inked, from 0 to 1. @internal */
export function inkCoverage(outline: Outline, width: number, height: number): Float64Array {
  const coverage = new Float64Array(width * height);
  scan(outline, height, SCANS_PER_DOT, (row, from, to) => {
    for (let x = Math.max(0, Math.floor(from)); x < Math.min(width, to); x++) {
      const dot = row * width + x;
      coverage[dot] = (coverage[dot] ?? 0) + (Math.min(to, x + 1) - Math.max(from, x)) / SCANS_PER_DOT;
    }
  });
  return coverage;
}

/** Lights the dots that are mostly inked. */
export function fillAreas(outline: Outline, width: number, height: number): Uint8Array {
  const coverage = inkCoverage(outline, width, height);
  return new Uint8Array(coverage.length).map((_, i) => ((coverage[i] ?? 0) >= LIT_COVERAGE ? 1 : 0));
}
