import { msg, type ModuleSpec, type UserCharacterSize } from '@vfd-studio/protocol';
import type { Project, Scene } from '../../model/schema.ts';
import { fitGlyph } from '../../model/text/fit-glyph.ts';
import { cropRaster, DARK, type Raster } from '../../raster/raster.ts';
import type { MemoryUse } from '../compiled.ts';
import {
  fallbacksOf,
  isRomFont,
  lackingCodes,
  placeText,
  takeRuns,
  type Fallback,
  type PlacedCharacter,
  type RomText,
} from '../rom-text.ts';
import { allocateUserCharacters, type UserCharacter, type WantedCharacter } from './allocate.ts';
import { assignmentProblems, slotUse } from './problems.ts';

/** The ROM's code for a character, whose cell may be `blank`. */
export type CodeInRom = (placed: PlacedCharacter, blank: boolean) => number | undefined;

export interface SceneText extends RomText {
  readonly userCharacters: readonly UserCharacter[];
  readonly memory: readonly MemoryUse[];
  /** It covers the characters in `first` as well as those of the scene's items. */
  readonly codes: ReadonlyMap<WantedCharacter, number>;
}

const isSpaced = (size: UserCharacterSize, width: number): boolean =>
  size.width <= width && width < size.cellWidth;

/**
 * Where user characters have wider cells of their own, as in the GU140x16G's LCD mode, a borrowed glyph takes the one
 * that starts where it does. The rest of that cell goes dark, so it must be dark, or the next letter's to write again.
 */
function inUserCell(
  placed: PlacedCharacter,
  next: PlacedCharacter | undefined,
  screen: Raster,
  spec: ModuleSpec,
  codeInRom: CodeInRom,
): PlacedCharacter {
  const { x, y, width, height, item, glyph } = placed;
  if (!placed.borrowed || !isRomFont(placed) || placed.reverse || !glyph.dots.some(Boolean)) return placed;
  const size = spec.userCharacters?.sizes.find((one) => one.height === height && isSpaced(one, width));
  if (!size || x % size.font.stepX !== 0 || y % size.font.stepY !== 0 || !fitGlyph(glyph, size))
    return placed;
  const rest = cropRaster(screen, { x: x + width, y, width: size.cellWidth - width, height });
  const isRewritten = next?.item === item && next.x === x + width && codeInRom(next, false) !== undefined;
  return isRewritten || rest.inks.every((ink) => ink === DARK) ? { ...placed, font: size.font } : placed;
}

/** The character as a user character, where one of the module's sizes has its cell and its place. */
function asWanted(
  placed: PlacedCharacter,
  spec: ModuleSpec,
  codeInRom: CodeInRom,
): WantedCharacter | undefined {
  const { font, glyph: drawn, reverse, character, x, width, borrowed } = placed;
  const size = spec.userCharacters?.sizes.find(
    (one) =>
      one.font === font &&
      (one.cellWidth === width || (borrowed && !spec.romFonts.includes(font) && isSpaced(one, width))),
  );
  // Spacing that the module adds is dark, so such a cell cannot be reversed.
  if (!size || x % font.stepX !== 0 || (reverse && size.cellWidth > size.width)) return undefined;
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
  const found = placeText(scene, screen, spec, project, now);
  const characters = found.characters.map((one, at, all) =>
    inUserCell(one, all[at + 1], screen, spec, codeInRom),
  );
  const wanted = characters.flatMap((placed) => {
    const one = asWanted(placed, spec, codeInRom);
    return one ? { ...one, placed } : [];
  });
  const allocation = allocateUserCharacters([...first, ...wanted], fonts, userCharacters, spec);
  const allotted = new Map(wanted.map((one) => [one.placed, allocation.codes.get(one)]));
  const codes = new Map(
    characters.map((one) => [one, allotted.has(one) ? allotted.get(one) : codeInRom(one, false)]),
  );
  const leftOut = wanted.filter((one) => allocation.leftOut.includes(one)).map(({ placed }) => placed);
  const lacking = characters.filter((one) => codes.get(one) === undefined && !leftOut.includes(one));
  const fallbacks = [...found.fallbacks, ...lackingCodes(lacking), ...lackingSlots(leftOut, spec)];
  const taken = takeRuns(project, scene, screen, codes, fallbacks);
  return {
    ...taken,
    problems: [...taken.problems, ...assignmentProblems(allocation, spec)],
    codes: allocation.codes,
    userCharacters: allocation.characters,
    memory: slotUse(allocation, spec),
  };
}
