import { getModule, msg, type Message, type ModuleSpec, type RomFontSpec } from '@vfd-studio/protocol';
import type { Fonts } from '../model/font-schema.ts';
import { clockText } from '../model/items/clock.ts';
import type { Item, ItemOf } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { layOutText, type TextLayout } from '../model/text/layout.ts';
import { isBorrowed, type OwnGlyphs } from '../model/text/text-font.ts';
import type { TextCell } from '../model/text/typeset.ts';
import { CLEAR, cropRaster, DARK, LIT, type Point, type Raster, type Rect } from '../raster/raster.ts';
import { contains, fillRect } from '../raster/rect.ts';
import type { Problem, Sending } from './compiled.ts';
import { asPixels, itemProblem, type Fix } from './problems/fixes.ts';
import { placing } from './problems/room.ts';
import { fittedWording, nameCharacters } from './problems/wording.ts';

/** An item that a module could write as characters. */
export type Written = ItemOf<'text' | 'clock'>;

/** How the module is to draw a character. */
interface Look {
  /** The module's font: the item's own, or the one whose cell a project font fits. */
  readonly font: RomFontSpec;
  readonly reverse: boolean;
  /** From 1, the darkest grey, to `LIT`. */
  readonly level: number;
}

/** Characters side by side that the module draws from its ROM. */
export interface RomRun extends Point, Look {
  readonly codes: number[];
}

/** A character of an item, at its place on the screen. */
export interface PlacedCharacter extends TextCell, Look {
  readonly item: Written;
  /** Whether its glyph is one of the project's, which the item's font lacks. */
  readonly borrowed: boolean;
}

/** The code that draws exactly this character, if the module has one. */
export type RomCode = (placed: PlacedCharacter) => number | undefined;

/** Why some or all of an item's characters go as pixels. It is a warning only where the item insists on the module. */
export interface Fallback extends Pick<Problem, 'code' | 'message' | 'remedy'> {
  readonly item: Item;
  /** Made on demand: the search for a free place is too slow for every edit. The default sends the item as pixels. */
  readonly fix?: (project: Project, scene: Scene) => Fix | undefined;
}

export interface RomText {
  readonly runs: RomRun[];
  /** The screen without the runs' cells: what is left to send as dots. */
  readonly rest: Raster;
  readonly problems: Problem[];
  /** By item id, for each text and clock that could have gone as characters. */
  readonly sending: Map<string, Sending>;
}

function moduleFont({ font }: Written, spec: ModuleSpec, fonts: Fonts): RomFontSpec | undefined {
  const own = fonts.find(({ id }) => id === font);
  return (
    spec.romFonts.find(({ id }) => id === font) ??
    spec.userCharacters?.sizes.find(({ height }) => height === own?.height)?.font
  );
}

function unplaceable(item: Written, font: RomFontSpec | undefined): Fallback | undefined {
  if (!font) {
    const message = msg`The module has no font with a cell like that of "${item.name}", so it is sent as pixels.`;
    const remedy = msg`Choose a ROM font, or a project font of the size of a user character.`;
    return { item, code: 'font-not-in-rom', message, remedy };
  }
  if (item.kind === 'text' && item.size !== 'normal') {
    const message = msg`The module cannot enlarge these characters, so "${item.name}" is sent as pixels.`;
    return {
      item,
      code: 'size-not-in-rom',
      message,
      remedy: msg`Choose a larger font, or send it as pixels.`,
    };
  }
  const x = Math.round(item.x / font.stepX) * font.stepX;
  const y = Math.round(item.y / font.stepY) * font.stepY;
  if (x === item.x && y === item.y) return undefined;
  return {
    item,
    code: 'rom-text-off-grid',
    message: msg`The module cannot start ROM text at ${item.x}, ${item.y}, so "${item.name}" is sent as pixels.`,
    remedy: msg`Move it to ${x}, ${y}.`,
    fix: (project, scene) => placing(project, scene, item, msg`Move to ${x}, ${y}`, { x, y }),
  };
}

function layoutOf(item: Item, own: OwnGlyphs, now: Date | undefined): TextLayout | undefined {
  if (item.kind === 'text') return layOutText(item, own);
  if (item.kind !== 'clock' || !now) return undefined;
  return layOutText(
    { text: clockText(item.format, now), font: item.font, align: 'left', size: 'normal' },
    own,
  );
}

/** Whether the module, by drawing the character, would give the screen's cell. A transparent dot is never given. */
function givesCell(screen: Raster, placed: PlacedCharacter, { levels }: ModuleSpec): boolean {
  const { glyph, reverse, level } = placed;
  return cropRaster(screen, placed).inks.every((ink, at) => {
    const shown = levels > 2 || ink === CLEAR ? ink : ink >= LIT / 2 ? LIT : DARK;
    return shown === (Boolean(glyph.dots[at]) === reverse ? DARK : level);
  });
}

/**
 * The characters that could go as codes: not those that the edge cuts, or whose cell another item changes.
 * Clocks are among them only with `now`, the time that `screen` shows.
 */
export function placeText(
  scene: Scene,
  screen: Raster,
  spec: ModuleSpec,
  own: OwnGlyphs,
  now?: Date,
): { characters: PlacedCharacter[]; fallbacks: Fallback[] } {
  const characters: PlacedCharacter[] = [];
  const fallbacks: Fallback[] = [];
  const visible: Rect = {
    x: 0,
    y: 0,
    width: Math.min(screen.width, scene.width),
    height: Math.min(screen.height, scene.height),
  };
  for (const item of scene.items) {
    if ((item.kind !== 'text' && item.kind !== 'clock') || item.sendAs === 'pixels' || !item.visible)
      continue;
    const layout = layoutOf(item, own, now);
    if (!layout) continue;
    const font = moduleFont(item, spec, own.fonts);
    const fallback = layout.fitting
      ? { item, ...fittedWording(item.name, layout.fitting) }
      : unplaceable(item, font);
    if (fallback) fallbacks.push(fallback);
    if (fallback || !font) continue;

    const reverse = item.kind === 'text' && item.style === 'reverse';
    const level = item.kind === 'text' && spec.levels > 2 ? item.level : LIT;
    const inView = layout.lines
      .flatMap(({ cells }) => cells)
      .map((cell) => ({
        ...cell,
        x: item.x + cell.x,
        y: item.y + cell.y,
        item,
        font,
        reverse,
        level,
        borrowed: isBorrowed(cell.character, item.font, own.fonts),
      }))
      .filter((placed) => contains(visible, placed) && !layout.missing.includes(placed.character));
    const clear = inView.filter((placed) => givesCell(screen, placed, spec));
    characters.push(...clear);
    if (clear.length === inView.length) continue;
    const message = msg`Another item overlaps "${item.name}", so the characters there are sent as pixels.`;
    const remedy = msg`Move them apart, or send the whole text as pixels.`;
    fallbacks.push({ item, code: 'rom-text-covered', message, remedy });
  }
  return { characters, fallbacks };
}

/** Whether the item's font is one of the ROM, and not one of the project. */
export const isRomFont = ({ item, font }: PlacedCharacter): boolean => item.font === font.id;

/** Whether the ROM's code for the character, if there is one, draws its glyph. */
export const isRomGlyph = (placed: PlacedCharacter): boolean => isRomFont(placed) && !placed.borrowed;

/** A fallback for each item that has some of these characters. `explain` is given their names, and one of them. */
export function fallbacksOf(
  characters: readonly PlacedCharacter[],
  explain: (names: ReturnType<typeof nameCharacters>, first: PlacedCharacter) => Omit<Fallback, 'item'>,
): Fallback[] {
  const firsts = characters.filter(({ item }, at) => characters.findIndex((one) => one.item === item) === at);
  return firsts.map((first) => {
    const own = characters.filter(({ item }) => item === first.item).map(({ character }) => character);
    return { item: first.item, ...explain(nameCharacters([...new Set(own)]), first) };
  });
}

/** The fallbacks of characters that have no code. */
export const lackingCodes = (lacking: readonly PlacedCharacter[]): Fallback[] =>
  fallbacksOf(lacking, (names, first) =>
    isRomFont(first)
      ? {
          code: 'not-in-rom',
          message: msg`The ROM has no ${names}, so "${first.item.name}" sends that as pixels.`,
          remedy: msg`Send the whole text as pixels, so that its characters match.`,
        }
      : {
          code: 'no-user-character',
          message: msg`No user character shows ${names}, so "${first.item.name}" sends that as pixels.`,
          remedy: msg`Give the glyphs the cell of a user character, and assign them by hand or automatically.`,
        },
  );

/** The warnings of the items that insist on the module's own means. */
export const fallbackProblems = (project: Project, scene: Scene, fallbacks: readonly Fallback[]): Problem[] =>
  fallbacks
    .filter(({ item }) => item.sendAs === 'module')
    .map(({ item, fix, ...wording }) =>
      itemProblem(scene, item, wording, fix?.(project, scene) ?? asPixels(scene, item)),
    );

const asCharacters = (placed: PlacedCharacter): Message =>
  isRomFont(placed) || placed.borrowed
    ? msg`The module writes it in its own font, which takes fewer bytes than pixels.`
    : msg`Its glyphs are sent once as user characters, and the module writes it with those.`;

/** Takes the characters that have a code out of `screen`. `fallbacks` explain the others. */
export function takeRuns(
  project: Project,
  scene: Scene,
  screen: Raster,
  codes: ReadonlyMap<PlacedCharacter, number | undefined>,
  fallbacks: readonly Fallback[],
): RomText {
  const rest = { ...screen, inks: screen.inks.slice() };
  const runs: RomRun[] = [];
  const reasons = new Map(fallbacks.map(({ item, message }) => [item.id, message]));
  const sending = new Map<string, Sending>([...reasons].map(([id, why]) => [id, { as: 'pixels', why }]));
  let last: PlacedCharacter | undefined;
  for (const [placed, code] of codes) {
    if (code === undefined) continue;
    const { x, y, font, reverse, level, item } = placed;
    const follows = last?.item === item && last.font === font && last.x + last.width === x && last.y === y;
    if (!follows) runs.push({ x, y, font, reverse, level, codes: [] });
    runs.at(-1)?.codes.push(code);
    fillRect(rest, placed, DARK);
    last = placed;
    // A text of which only the spaces have codes is still seen as pixels.
    if (reasons.has(item.id) && !placed.glyph.dots.some(Boolean)) continue;
    sending.set(item.id, { as: 'module', why: reasons.get(item.id) ?? asCharacters(placed) });
  }
  return { runs, rest, problems: fallbackProblems(project, scene, fallbacks), sending };
}

/** Takes out of `screen` the characters that the module can draw from its ROM. */
export function splitRomText(
  project: Project,
  scene: Scene,
  screen: Raster,
  now: Date,
  romCode: RomCode,
  explain: (lacking: readonly PlacedCharacter[]) => Fallback[],
): RomText {
  const { characters, fallbacks } = placeText(scene, screen, getModule(project.module).spec, project, now);
  const codes = new Map(characters.map((one) => [one, isRomGlyph(one) ? romCode(one) : undefined]));
  const lacking = characters.filter((one) => codes.get(one) === undefined);
  return takeRuns(project, scene, screen, codes, [...fallbacks, ...explain(lacking)]);
}
