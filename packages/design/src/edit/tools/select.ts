import { msg } from '@vfd-studio/protocol';
import { selectAlike, selectLasso, selectRectangle } from '../selection/selection.ts';
import type { SelectTool, Stroke } from './tool.ts';

const MODES = msg`Shift adds; Alt subtracts. Drag inside to move.`;

/** A plain click selects nothing. One that adds or subtracts takes its dot. */
function isClick({ points, constrained, secondary }: Stroke): boolean {
  return points.length === 1 && !constrained && !secondary;
}

export const SELECT_TOOLS: readonly SelectTool[] = [
  {
    kind: 'select',
    id: 'marquee',
    label: msg`Select rectangle`,
    shortcut: 'M',
    hint: msg`Drag a box. ${MODES}`,
    settings: [],
    select: (raster, stroke) =>
      isClick(stroke) ? undefined : selectRectangle(raster, stroke.start, stroke.end),
  },
  {
    kind: 'select',
    id: 'lasso',
    label: msg`Lasso`,
    shortcut: 'Q',
    hint: msg`Draw around dots. ${MODES}`,
    settings: [],
    select: (raster, stroke) => (isClick(stroke) ? undefined : selectLasso(raster, stroke.points)),
  },
  {
    kind: 'select',
    id: 'wand',
    label: msg`Magic wand`,
    shortcut: 'W',
    hint: msg`Click an area of one level. ${MODES}`,
    settings: [],
    select: (raster, { start }) => selectAlike(raster, start),
  },
];
