import type { ModuleSpec, RomFontSpec } from '@vfd-studio/protocol';
import type { TextCell } from '../fonts/typeset.ts';
import type { Fonts, Scene, TextLayer } from '../project/schema.ts';
import { typesetLayer } from '../raster/compose.ts';
import { cropRaster, DARK, type Point, type Raster } from '../raster/raster.ts';
import { contains, fillRect } from '../raster/rect.ts';
import type { Problem } from './compiled.ts';
import { layerProblem, nameCharacters } from './problems.ts';

/** Characters side by side that the module draws from its ROM. */
export interface RomRun extends Point {
  readonly font: RomFontSpec;
  readonly reverse: boolean;
  readonly codes: number[];
}

/** The code that draws exactly this cell in this font, if the module has one. */
export type RomCode = (cell: TextCell, font: RomFontSpec, reverse: boolean) => number | undefined;

export interface RomText {
  readonly runs: RomRun[];
  /** The screen without the runs' cells: what is left to send as dots. */
  readonly rest: Raster;
  readonly problems: Problem[];
}

const AS_PIXELS = { label: 'Send as pixels', change: { sendAs: 'pixels' } } as const;

function warning(code: string, message: string, remedy: string): Omit<Problem, 'fix'> {
  return { code, severity: 'warning', message, remedy };
}

function unplaceable(scene: Scene, layer: TextLayer, font: RomFontSpec | undefined): Problem | undefined {
  if (!font) {
    const message = `The module has no ROM font like that of "${layer.name}", so it is sent as pixels.`;
    return layerProblem(scene, layer, warning('font-not-in-rom', message, 'Choose a ROM font.'), AS_PIXELS);
  }
  const x = Math.round(layer.x / font.stepX) * font.stepX;
  const y = Math.round(layer.y / font.stepY) * font.stepY;
  if (x === layer.x && y === layer.y) return undefined;
  const message = `The module cannot start ROM text at ${layer.x}, ${layer.y}, so "${layer.name}" is sent as pixels.`;
  const fix = { label: `Move to ${x}, ${y}`, change: { x, y } };
  return layerProblem(scene, layer, warning('rom-text-off-grid', message, `Move it to ${x}, ${y}.`), fix);
}

/**
 * Takes out of `screen` the characters that the module can draw itself. A character stays as dots where the ROM
 * lacks it, where it is cut by the edge, or where another layer changes its cell.
 */
export function splitRomText(
  scene: Scene,
  screen: Raster,
  spec: ModuleSpec,
  romCode: RomCode,
  fonts: Fonts,
): RomText {
  const result: RomText = { runs: [], rest: { ...screen, inks: screen.inks.slice() }, problems: [] };
  const visible = {
    x: 0,
    y: 0,
    width: Math.min(screen.width, scene.width),
    height: Math.min(screen.height, scene.height),
  };
  for (const layer of scene.layers) {
    if (layer.kind !== 'text' || layer.sendAs !== 'rom' || !layer.visible) continue;
    const font = spec.romFonts.find(({ id }) => id === layer.font);
    const problem = unplaceable(scene, layer, font);
    if (problem) result.problems.push(problem);
    if (problem || !font) continue;

    const { cells, raster, missing } = typesetLayer(layer, fonts);
    const lacking = new Set<string>();
    let covered = false;
    let end: Point | undefined;
    for (const cell of cells) {
      const place = { ...cell, x: layer.x + cell.x, y: layer.y + cell.y };
      if (!contains(visible, place) || missing.includes(cell.character)) continue;
      const code = romCode(cell, font, layer.reverse);
      const glyph = cropRaster(raster, cell).inks;
      if (code === undefined) lacking.add(cell.character);
      else if (!cropRaster(screen, place).inks.every((ink, i) => ink === glyph[i])) covered = true;
      else {
        const follows = end?.x === place.x && end.y === place.y;
        if (!follows) result.runs.push({ x: place.x, y: place.y, font, reverse: layer.reverse, codes: [] });
        result.runs.at(-1)?.codes.push(code);
        fillRect(result.rest, place, DARK);
        end = { x: place.x + place.width, y: place.y };
      }
    }
    if (lacking.size > 0) {
      const message = `The ROM has no ${nameCharacters([...lacking])}, so "${layer.name}" sends that as pixels.`;
      const remedy = 'Send the whole text as pixels, so that its characters match.';
      result.problems.push(layerProblem(scene, layer, warning('not-in-rom', message, remedy), AS_PIXELS));
    }
    if (covered) {
      const message = `Another layer overlaps "${layer.name}", so the characters there are sent as pixels.`;
      const remedy = 'Move them apart, or send the whole text as pixels.';
      result.problems.push(
        layerProblem(scene, layer, warning('rom-text-covered', message, remedy), AS_PIXELS),
      );
    }
  }
  return result;
}
