// From an outline (in dots, y down) to dots: one byte each, 1 lit.
import { forEachSide, type Outline } from './outlines.ts';

const SCANS_PER_DOT = 4;
/** A little under half, so that thin diagonals stay joined. */
const LIT_COVERAGE = 0.45;

/** Calls back with each inked stretch of each scan line, by the non-zero winding rule. */
function scan(
  outline: Outline,
  height: number,
  scansPerDot: number,
  ink: (row: number, from: number, to: number) => void,
): void {
  const lines = Array.from({ length: height * scansPerDot }, (): { x: number; turn: number }[] => []);
  forEachSide(outline, ([x0, y0], [x1, y1]) => {
    const first = Math.max(0, Math.ceil(Math.min(y0, y1) * scansPerDot - 0.5));
    const end = Math.min(lines.length, Math.ceil(Math.max(y0, y1) * scansPerDot - 0.5));
    for (let line = first; line < end; line++) {
      const x = x0 + (((line + 0.5) / scansPerDot - y0) / (y1 - y0)) * (x1 - x0);
      lines[line]?.push({ x, turn: Math.sign(y1 - y0) });
    }
  });
  lines.forEach((crossings, line) => {
    let winding = 0;
    crossings.sort((a, b) => a.x - b.x);
    crossings.forEach(({ x, turn }, i) => {
      if (winding !== 0) ink(Math.floor(line / scansPerDot), crossings[i - 1]?.x ?? x, x);
      winding += turn;
    });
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
