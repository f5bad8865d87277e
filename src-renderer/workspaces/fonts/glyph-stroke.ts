import { changeGlyphs, clipToSelection, glyphFromRaster } from '@vfd-studio/design/edit';
import { rasterFromRows, type Point, type Raster } from '@vfd-studio/design/raster';
import { useProjectStore } from '../../stores/project.ts';
import type { Grip, StrokeHandler } from '../../canvas/stroke-tracker.ts';
import { beginSelectionStroke } from '../../tools/selection/strokes.ts';
import { beginToolStroke } from '../../tools/tool-stroke.ts';
import { useGlyphSelectionStore } from './glyph-selection.ts';
import { useFontStore } from './store.ts';

/** Starts the tool in hand on the glyph in the editor. The gesture becomes one undo step, or none. */
export function beginGlyphStroke(at: Point, grip: Grip = {}): StrokeHandler | undefined {
  const { font, character, glyph, replacing } = useFontStore();
  if (!font || !glyph || character === undefined) return undefined;
  const { selection, dots: selectable } = useGlyphSelectionStore();
  const selecting = beginSelectionStroke(selectable, at, grip);
  if (selecting) return selecting;
  const dots = (): Raster => rasterFromRows(glyph);
  return beginToolStroke(grip, dots, (tool, settings) => {
    const clipped = selection ? clipToSelection(tool, selection) : tool;
    const gesture = useProjectStore().beginGesture(tool.label);
    return {
      ...gesture,
      update(stroke) {
        const raster = dots();
        clipped.paint(raster, stroke, settings);
        gesture.update(replacing(changeGlyphs(font, [character], () => glyphFromRaster(raster, glyph))));
      },
    };
  });
}
