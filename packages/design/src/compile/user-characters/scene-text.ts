import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import type { Fonts } from '../../model/font-schema.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { findFont } from '../../model/text/pixel-font.ts';
import type { Raster } from '../../raster/raster.ts';
import type { MemoryUse, Problem } from '../compiled.ts';
import { layerProblem, nameCharacters } from '../problems/wording.ts';
import {
  AS_PIXELS,
  lackingProblems,
  placeText,
  takeRuns,
  type PlacedCharacter,
  type RomText,
} from '../rom-text.ts';
import { allocateUserCharacters, type UserCharacter, type WantedCharacter } from './allocate.ts';
import { fitGlyph } from './glyphs.ts';
import { assignmentProblems, slotUse } from './problems.ts';

/** The ROM's code for a character, whose cell may be `blank`. */
export type CodeInRom = (placed: PlacedCharacter, blank: boolean) => number | undefined;

export interface SceneText extends RomText {
  readonly userCharacters: readonly UserCharacter[];
  readonly memory: readonly MemoryUse[];
  /** It covers the characters in `first` as well as those of the layers. */
  readonly codes: ReadonlyMap<WantedCharacter, number>;
}

/** The character as a user character, where one of the module's sizes has its cell and its place. */
function asWanted(
  placed: PlacedCharacter,
  spec: ModuleSpec,
  fonts: Fonts,
  codeInRom: CodeInRom,
): WantedCharacter | undefined {
  const { font, layer, character, x, width } = placed;
  const size = spec.userCharacters?.sizes.find((one) => one.font === font && one.cellWidth === width);
  const drawn = findFont(layer.font, fonts)?.glyph(character);
  // Spacing that the module adds is dark, so such a cell cannot be reversed.
  if (!size || !drawn || x % font.stepX !== 0 || (layer.reverse && size.cellWidth > size.width))
    return undefined;
  const glyph = fitGlyph(drawn, size);
  return glyph && { size, glyph, character, romCode: codeInRom(placed, !glyph.dots.some(Boolean)) };
}

function noSlotProblems(scene: Scene, leftOut: readonly PlacedCharacter[], spec: ModuleSpec): Problem[] {
  return [...new Set(leftOut.map(({ layer }) => layer))].map((layer) => {
    const characters = new Set(leftOut.filter((one) => one.layer === layer).map((one) => one.character));
    const wording = {
      code: 'too-many-user-characters',
      severity: 'warning',
      message: msg`All ${spec.userCharacters?.slots ?? 0} user characters of its size are taken, so "${layer.name}" sends ${nameCharacters([...characters])} as pixels.`,
      remedy: msg`Use fewer different characters, or send the whole text as pixels.`,
    } as const;
    return layerProblem(scene, layer, wording, AS_PIXELS);
  });
}

/**
 * Takes out of `screen` the characters that the module can draw, from its ROM or as user characters.
 * `first` are characters from elsewhere that share the slots, and take them before the layers do.
 */
export function splitText(
  scene: Scene,
  screen: Raster,
  spec: ModuleSpec,
  { fonts, userCharacters }: Project,
  codeInRom: CodeInRom,
  first: readonly WantedCharacter[] = [],
): SceneText {
  const text = placeText(scene, screen, spec, fonts);
  const wanted = text.characters.flatMap((placed) => {
    const one = asWanted(placed, spec, fonts, codeInRom);
    return one ? { ...one, placed } : [];
  });
  const allocation = allocateUserCharacters([...first, ...wanted], fonts, userCharacters, spec);
  const codes = new Map(wanted.map((one) => [one.placed, allocation.codes.get(one)]));
  const { runs, rest, lacking } = takeRuns(screen, text.characters, (placed) =>
    codes.has(placed) ? codes.get(placed) : codeInRom(placed, false),
  );
  const leftOut = wanted.filter((one) => allocation.leftOut.includes(one)).map(({ placed }) => placed);
  const problems = [
    ...text.problems,
    ...lackingProblems(
      scene,
      lacking.filter((placed) => !leftOut.includes(placed)),
    ),
    ...noSlotProblems(scene, leftOut, spec),
    ...assignmentProblems(allocation, spec),
  ];
  return {
    runs,
    rest,
    problems,
    codes: allocation.codes,
    userCharacters: allocation.characters,
    memory: slotUse(allocation, spec),
  };
}
