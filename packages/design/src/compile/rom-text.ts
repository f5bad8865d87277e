import { msg, type Message, type ModuleSpec, type RomFontSpec } from '@vfd-studio/protocol';
import { typesetLayer } from '../draw/layers.ts';
import type { Fonts } from '../model/font-schema.ts';
import type { Scene, TextLayer } from '../model/schema.ts';
import type { TextCell } from '../model/text/typeset.ts';
import { cropRaster, DARK, LIT, type Point, type Raster, type Rect } from '../raster/raster.ts';
import { contains, fillRect } from '../raster/rect.ts';
import type { Problem } from './compiled.ts';
import { layerProblem, nameCharacters } from './problems/wording.ts';

/** A text layer, or a line of a text box, which can be grey. */
export type ShadedText = TextLayer & { readonly level?: number };

/** Characters side by side that the module draws from its ROM. */
export interface RomRun extends Point {
  readonly font: RomFontSpec;
  readonly reverse: boolean;
  /** From 1, the darkest grey, to `LIT`. */
  readonly level: number;
  readonly codes: number[];
}

/** The code that draws exactly this cell in this font, if the module has one. */
export type RomCode = (cell: TextCell, font: RomFontSpec, reverse: boolean) => number | undefined;

/** A character of a layer, at its place on the screen. */
export interface PlacedCharacter extends TextCell {
  readonly layer: ShadedText;
  /** The module's font for it: the layer's own, or the one whose cell a project font fits. */
  readonly font: RomFontSpec;
}

export interface PlacedText {
  readonly characters: readonly PlacedCharacter[];
  readonly problems: readonly Problem[];
}

export interface RomText {
  readonly runs: RomRun[];
  /** The screen without the runs' cells: what is left to send as dots. */
  readonly rest: Raster;
  readonly problems: Problem[];
}

export const AS_PIXELS = { label: msg`Send as pixels`, change: { sendAs: 'pixels' } } as const;

function warning(code: string, message: Message, remedy: Message): Omit<Problem, 'fix'> {
  return { code, severity: 'warning', message, remedy };
}

function unplaceable(scene: Scene, layer: TextLayer, font: RomFontSpec | undefined): Problem | undefined {
  if (!font) {
    const message = msg`The module has no font with a cell like that of "${layer.name}", so it is sent as pixels.`;
    return layerProblem(
      scene,
      layer,
      warning(
        'font-not-in-rom',
        message,
        msg`Choose a ROM font, or a project font of the size of a user character.`,
      ),
      AS_PIXELS,
    );
  }
  const x = Math.round(layer.x / font.stepX) * font.stepX;
  const y = Math.round(layer.y / font.stepY) * font.stepY;
  if (x === layer.x && y === layer.y) return undefined;
  const message = msg`The module cannot start ROM text at ${layer.x}, ${layer.y}, so "${layer.name}" is sent as pixels.`;
  const fix = { label: msg`Move to ${x}, ${y}`, change: { x, y } };
  return layerProblem(scene, layer, warning('rom-text-off-grid', message, msg`Move it to ${x}, ${y}.`), fix);
}

function moduleFont({ font }: TextLayer, spec: ModuleSpec, fonts: Fonts): RomFontSpec | undefined {
  const own = fonts.find(({ id }) => id === font);
  return (
    spec.romFonts.find(({ id }) => id === font) ??
    spec.userCharacters?.sizes.find(({ height }) => height === own?.height)?.font
  );
}

/** The characters that could go as codes. Not those that the edge cuts, or whose cell another layer changes. */
export function placeText(scene: Scene, screen: Raster, spec: ModuleSpec, fonts: Fonts): PlacedText {
  const characters: PlacedCharacter[] = [];
  const problems: Problem[] = [];
  const visible: Rect = {
    x: 0,
    y: 0,
    width: Math.min(screen.width, scene.width),
    height: Math.min(screen.height, scene.height),
  };
  for (const layer of scene.layers) {
    if (layer.kind !== 'text' || layer.sendAs !== 'rom' || !layer.visible) continue;
    const font = moduleFont(layer, spec, fonts);
    const problem = unplaceable(scene, layer, font);
    if (problem) problems.push(problem);
    if (problem || !font) continue;

    const { cells, raster, missing } = typesetLayer(layer, fonts);
    const { level = LIT }: ShadedText = layer;
    let covered = false;
    for (const cell of cells) {
      const place = { ...cell, x: layer.x + cell.x, y: layer.y + cell.y };
      if (!contains(visible, place) || missing.includes(cell.character)) continue;
      const glyph = cropRaster(raster, cell).inks.map((ink) => (ink === LIT ? level : ink));
      if (cropRaster(screen, place).inks.every((ink, i) => ink === glyph[i]))
        characters.push({ ...place, layer, font });
      else covered = true;
    }
    if (covered) {
      const message = msg`Another layer overlaps "${layer.name}", so the characters there are sent as pixels.`;
      const remedy = msg`Move them apart, or send the whole text as pixels.`;
      problems.push(layerProblem(scene, layer, warning('rom-text-covered', message, remedy), AS_PIXELS));
    }
  }
  return { characters, problems };
}

/** Whether the layer's font is one of the ROM, and not one of the project. */
export const isRomFont = ({ layer, font }: PlacedCharacter): boolean => layer.font === font.id;

/** Takes the characters that have a code out of `screen`, and gives back the others. */
export function takeRuns(
  screen: Raster,
  characters: readonly PlacedCharacter[],
  codeOf: (placed: PlacedCharacter) => number | undefined,
): { runs: RomRun[]; rest: Raster; lacking: PlacedCharacter[] } {
  const rest = { ...screen, inks: screen.inks.slice() };
  const runs: RomRun[] = [];
  const lacking: PlacedCharacter[] = [];
  let last: PlacedCharacter | undefined;
  for (const placed of characters) {
    const { x, y, font, layer } = placed;
    const code = codeOf(placed);
    if (code === undefined) {
      lacking.push(placed);
      continue;
    }
    const follows = last?.layer === layer && last.x + last.width === x && last.y === y;
    if (!follows) runs.push({ x, y, font, reverse: layer.reverse, level: layer.level ?? LIT, codes: [] });
    runs.at(-1)?.codes.push(code);
    fillRect(rest, placed, DARK);
    last = placed;
  }
  return { runs, rest, lacking };
}

/** A warning for each layer with characters that stay as dots. */
export function lackingProblems(scene: Scene, lacking: readonly PlacedCharacter[]): Problem[] {
  return [...new Set(lacking.map(({ layer }) => layer))].map((layer) => {
    const own = lacking.filter((placed) => placed.layer === layer);
    const names = nameCharacters([...new Set(own.map(({ character }) => character))]);
    const wording = own.some(isRomFont)
      ? warning(
          'not-in-rom',
          msg`The ROM has no ${names}, so "${layer.name}" sends that as pixels.`,
          msg`Send the whole text as pixels, so that its characters match.`,
        )
      : warning(
          'no-user-character',
          msg`No user character shows ${names}, so "${layer.name}" sends that as pixels.`,
          msg`Give the glyphs the cell of a user character, and assign them by hand or automatically.`,
        );
    return layerProblem(scene, layer, wording, AS_PIXELS);
  });
}

/** Takes out of `screen` the characters that the module can draw from its ROM. */
export function splitRomText(
  scene: Scene,
  screen: Raster,
  spec: ModuleSpec,
  romCode: RomCode,
  fonts: Fonts,
): RomText {
  const { characters, problems } = placeText(scene, screen, spec, fonts);
  const { runs, rest, lacking } = takeRuns(screen, characters, (placed) =>
    isRomFont(placed) ? romCode(placed, placed.font, placed.layer.reverse) : undefined,
  );
  return { runs, rest, problems: [...problems, ...lackingProblems(scene, lacking)] };
}
