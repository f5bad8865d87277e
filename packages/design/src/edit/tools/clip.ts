import { isSelected, type DotSelection } from '../selection/selection.ts';
import type { PaintTool } from './tool.ts';

/** The same tool, but it leaves the dots outside the selection as they were. */
export function clipToSelection<T extends PaintTool>(tool: T, selection: DotSelection): T {
  const paint: PaintTool['paint'] = (raster, ...gesture) => {
    const before = raster.inks.slice();
    tool.paint(raster, ...gesture);
    before.forEach((ink, i) => {
      if (ink !== raster.inks[i] && !isSelected(selection, i % raster.width, Math.floor(i / raster.width)))
        raster.inks[i] = ink;
    });
  };
  return { ...tool, paint };
}
