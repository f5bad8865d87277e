import { changeGlyphs, glyphFromRaster, LIT, rasterFromRows } from '@vfd-studio/design';
import { useProjectStore } from '../../stores/project.ts';
import type { StrokeHandler } from '../pixels/canvas/use-pointer.ts';
import { useToolStore } from '../pixels/tool-store.ts';
import { useFontStore } from './store.ts';

/** Starts the tool in hand on the glyph in the editor. The gesture becomes one undo step, or none. */
export function beginGlyphStroke(): StrokeHandler | undefined {
  const { font, character, glyph, replacing } = useFontStore();
  const { tool, settings } = useToolStore();
  if (!font || !glyph || character === undefined || tool.kind !== 'paint') return undefined;
  const gesture = useProjectStore().beginGesture(tool.label);
  return {
    ...gesture,
    update(stroke) {
      const raster = rasterFromRows(glyph);
      tool.paint(raster, stroke, { ...settings, ink: LIT });
      gesture.update(replacing(changeGlyphs(font, [character], () => glyphFromRaster(raster, glyph))));
    },
  };
}
