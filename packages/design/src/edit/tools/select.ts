import type { SelectTool, Stroke } from './tool.ts';
import { selectAlike, selectLasso, selectRectangle } from '../selection/selection.ts';

const MODES = 'Shift adds; Alt subtracts. Drag inside to move.';

/** A plain click selects nothing. One that adds or subtracts takes its dot. */
function isClick({ points, constrained, secondary }: Stroke): boolean {
  return points.length === 1 && !constrained && !secondary;
}

export const SELECT_TOOLS: readonly SelectTool[] = [
  {
    kind: 'select',
    id: 'marquee',
    label: 'Select rectangle',
    shortcut: 'M',
    hint: `Drag a box. ${MODES}`,
    settings: [],
    select: (raster, stroke) =>
      isClick(stroke) ? undefined : selectRectangle(raster, stroke.start, stroke.end),
  },
  {
    kind: 'select',
    id: 'lasso',
    label: 'Lasso',
    shortcut: 'Q',
    hint: `Draw around dots. ${MODES}`,
    settings: [],
    select: (raster, stroke) => (isClick(stroke) ? undefined : selectLasso(raster, stroke.points)),
  },
  {
    kind: 'select',
    id: 'wand',
    label: 'Magic wand',
    shortcut: 'W',
    hint: `Click an area of one level. ${MODES}`,
    settings: [],
    select: (raster, { start }) => selectAlike(raster, start),
  },
];
