import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import type { Fonts } from '../../model/font-schema.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { findFont } from '../../model/text/pixel-font.ts';
import type { Raster } from '../../raster/raster.ts';
import type { MemoryUse } from '../compiled.ts';
import {
  fallbacksOf,
  lackingCodes,
  placeText,
  takeRuns,
  type Fallback,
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
  /** It covers the characters in `first` as well as those of the scene's items. */
  readonly codes: ReadonlyMap<WantedCharacter, number>;
}

/** The character as a user character, where one of the module's sizes has its cell and its place. */
function asWanted(
  placed: PlacedCharacter,
  spec: ModuleSpec,
  fonts: Fonts,
  codeInRom: CodeInRom,
): WantedCharacter | undefined {
  const { font, item, reverse, character, x, width } = placed;
  const size = spec.userCharacters?.sizes.find((one) => one.font === font && one.cellWidth === width);
  const drawn = findFont(item.font, fonts)?.glyph(character);
  // Spacing that the module adds is dark, so such a cell cannot be reversed.
  if (!size || !drawn || x % font.stepX !== 0 || (reverse && size.cellWidth > size.width)) return undefined;
  const glyph = fitGlyph(drawn, size);
  return glyph && { size, glyph, character, romCode: codeInRom(placed, !glyph.dots.some(Boolean)) };
}

const lackingSlots = (leftOut: readonly PlacedCharacter[], spec: ModuleSpec): Fallback[] =>
  fallbacksOf(leftOut, (names, { item }) => ({
    code: 'too-many-user-characters',
    message: msg`All ${spec.userCharacters?.slots ?? 0} user characters of its size are taken, so "${item.name}" sends ${names} as pixels.`,
    remedy: msg`Use fewer different characters, or send the whole text as pixels.`,
  }));

/**
 * Takes out of `screen` the characters that the module can draw, from its ROM or as user characters.
 * `first` are characters from elsewhere that share the slots, and take them before the scene's items do.
 * Clocks are written only with `now`, the time that `screen` shows.
 */
export function splitText(
  scene: Scene,
  screen: Raster,
  spec: ModuleSpec,
  project: Project,
  codeInRom: CodeInRom,
  first: readonly WantedCharacter[] = [],
  now?: Date,
): SceneText {
  const { fonts, userCharacters } = project;
  const text = placeText(scene, screen, spec, fonts, now);
  const wanted = text.characters.flatMap((placed) => {
    const one = asWanted(placed, spec, fonts, codeInRom);
    return one ? { ...one, placed } : [];
  });
  const allocation = allocateUserCharacters([...first, ...wanted], fonts, userCharacters, spec);
  const allotted = new Map(wanted.map((one) => [one.placed, allocation.codes.get(one)]));
  const codes = new Map(
    text.characters.map((one) => [one, allotted.has(one) ? allotted.get(one) : codeInRom(one, false)]),
  );
  const leftOut = wanted.filter((one) => allocation.leftOut.includes(one)).map(({ placed }) => placed);
  const lacking = text.characters.filter((one) => codes.get(one) === undefined && !leftOut.includes(one));
  const fallbacks = [...text.fallbacks, ...lackingCodes(lacking), ...lackingSlots(leftOut, spec)];
  const taken = takeRuns(project, scene, screen, codes, fallbacks);
  return {
    ...taken,
    problems: [...taken.problems, ...assignmentProblems(allocation, spec)],
    codes: allocation.codes,
    userCharacters: allocation.characters,
    memory: slotUse(allocation, spec),
  };
}
