import { lineDots } from '../../raster/line.ts';
import {
  CLEAR,
  createRaster,
  DARK,
  inkAt,
  LIT,
  setInk,
  type Point,
  type Raster,
  type Rect,
  type Size,
} from '../../raster/raster.ts';
import { clamp, enclosing } from '../../raster/rect.ts';
import { generatePatch, patchInk, trimPatch, type Patch } from './patch.ts';

/** Lit where selected and transparent elsewhere, so that it is moved and turned as its dots are. Never empty. */
export type DotSelection = Patch;
export type SelectionMode = 'replace' | 'add' | 'subtract';

export function isSelected(selection: DotSelection | undefined, x: number, y: number): boolean {
  return selection !== undefined && patchInk(selection, x, y) !== CLEAR;
}

function selectWhere(area: Rect, test: (x: number, y: number) => boolean): DotSelection | undefined {
  return trimPatch(generatePatch(area, (x, y) => (test(x, y) ? LIT : CLEAR)));
}

export function selectArea({ x, y, width, height }: Rect): DotSelection {
  return { ...createRaster(width, height, LIT), x, y };
}

export function selectAll({ width, height }: Size): DotSelection {
  return selectArea({ x: 0, y: 0, width, height });
}

/** Both corners are included. */
export function selectRectangle(canvas: Size, from: Point, to: Point): DotSelection | undefined {
  const [x, y] = [Math.max(Math.min(from.x, to.x), 0), Math.max(Math.min(from.y, to.y), 0)];
  const width = Math.min(Math.max(from.x, to.x) + 1, canvas.width) - x;
  const height = Math.min(Math.max(from.y, to.y) + 1, canvas.height) - y;
  return width > 0 && height > 0 ? selectArea({ x, y, width, height }) : undefined;
}

/** The closed path itself, and what it encloses by the even-odd rule. */
export function selectLasso({ width, height }: Size, path: readonly Point[]): DotSelection | undefined {
  const mask = createRaster(width, height);
  const crossings = Array.from({ length: height }, (): number[] => []);
  path.forEach((to, index) => {
    const from = path.at(index - 1) ?? to;
    for (const { x, y } of lineDots(from, to)) setInk(mask, x, y, LIT);
    for (let y = Math.min(from.y, to.y); y < Math.max(from.y, to.y); y++)
      crossings[y]?.push(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
  });
  crossings.forEach((row, y) => {
    const edges = row.sort((a, b) => a - b).map((x) => y * width + clamp(Math.ceil(x), 0, width));
    for (let i = 0; i < edges.length; i += 2) mask.inks.fill(LIT, edges[i], edges[i + 1]);
  });
  return trimPatch({ ...mask, x: 0, y: 0 });
}

/** The dots of one level that join `at` by their sides. Transparent and dark look alike, and count alike. */
export function selectAlike(raster: Raster, at: Point): DotSelection | undefined {
  const { width, height } = raster;
  const level = (x: number, y: number): number =>
    inkAt(raster, x, y) === CLEAR ? DARK : inkAt(raster, x, y);
  const wanted = level(at.x, at.y);
  const mask = createRaster(width, height);
  const waiting: number[] = [];
  const reach = (x: number, y: number): void => {
    if (x < 0 || y < 0 || x >= width || y >= height) return;
    if (inkAt(mask, x, y) === LIT || level(x, y) !== wanted) return;
    setInk(mask, x, y, LIT);
    waiting.push(y * width + x);
  };
  reach(at.x, at.y);
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const [x, y] = [next % width, Math.floor(next / width)];
    reach(x - 1, y);
    reach(x + 1, y);
    reach(x, y - 1);
    reach(x, y + 1);
  }
  return trimPatch({ ...mask, x: 0, y: 0 });
}

export function combineSelections(
  old: DotSelection | undefined,
  drawn: DotSelection | undefined,
  mode: SelectionMode,
): DotSelection | undefined {
  if (mode === 'replace') return drawn;
  if (mode === 'subtract')
    return old && selectWhere(old, (x, y) => isSelected(old, x, y) && !isSelected(drawn, x, y));
  if (!old || !drawn) return old ?? drawn;
  return selectWhere(enclosing(old, drawn), (x, y) => isSelected(old, x, y) || isSelected(drawn, x, y));
}

export function invertSelection(selection: DotSelection | undefined, canvas: Size): DotSelection | undefined {
  return combineSelections(selectAll(canvas), selection, 'subtract');
}

/** The border as an SVG path, in dots from the selection's corner. Straight runs are whole, so that dashes march. */
export function selectionBorder(selection: DotSelection): string {
  const parts: string[] = [];
  const has = (x: number, y: number): boolean => inkAt(selection, x, y) !== CLEAR;
  const trace = (
    length: number,
    isEdge: (i: number) => boolean,
    run: (from: number, to: number) => string,
  ): void => {
    for (let i = 0; i < length; i++) {
      const from = i;
      while (i < length && isEdge(i)) i++;
      if (i > from) parts.push(run(from, i));
    }
  };
  const { width, height } = selection;
  for (let y = 0; y <= height; y++)
    trace(
      width,
      (x) => has(x, y) !== has(x, y - 1),
      (from, to) => `M${from} ${y}H${to}`,
    );
  for (let x = 0; x <= width; x++)
    trace(
      height,
      (y) => has(x, y) !== has(x - 1, y),
      (from, to) => `M${x} ${from}V${to}`,
    );
  return parts.join('');
}
