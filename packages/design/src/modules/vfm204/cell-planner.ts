import {
  Message,
  msg,
  splitCharacters,
  standInFont,
  vfm204,
  vfm204Cells,
  type Picture,
} from '@vfd-studio/protocol';
import type { ScenePlanner } from '../../compile/driver.ts';
import { cgRamRows } from '../../compile/user-characters/glyphs.ts';
import type { Cursor } from '../../draw/cursor.ts';
import { allCanvases } from '../../model/find.ts';
import { kindOf } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import type { Rect } from '../../raster/raster.ts';

const SPACE = 0x20;

export const romTexts = (project: Project): string[] =>
  allCanvases(project)
    .flatMap(({ items }) => items)
    .flatMap((item) =>
      item.visible && item.sendAs !== 'pixels' ? (kindOf(item).lettering?.(item)?.text ?? []) : [],
    );

/** The stand-in glyphs of some texts, by their ROM codes. Only a project's own texts count, so that drawings stay exact. */
export function romGlyphs(texts: readonly string[]): Map<number, Picture> {
  const fontId = vfm204.spec.romFonts[0]?.id ?? '';
  const glyphs = new Map<number, Picture>();
  for (const character of new Set(splitCharacters(texts.join(' ')))) {
    for (const code of vfm204Cells.codesOf(character) ?? []) {
      const glyph = standInFont(fontId).glyph(vfm204.charset.characterOf(code, fontId) ?? '');
      if (glyph) glyphs.set(code, glyph);
    }
  }
  return glyphs;
}

const codesByShape = (project: Project): Map<string, number> =>
  new Map(Array.from(romGlyphs(romTexts(project)), ([code, glyph]) => [cgRamRows(glyph).join(), code]));

/** The cursor with its cell counted in reading order. */
export function cursorCell({
  x,
  y,
  width,
  height,
  underline,
  blink,
}: Cursor): Omit<Cursor, keyof Rect | 'itemId'> & { at: number } {
  return { at: ((y / height) * vfm204.spec.width + x) / width, underline, blink };
}

/** A planner for the VFM204SDA1-3 that sends a project's text as characters, wherever it has moved to. */
export function createCellPlanner(present: () => Project, warn: (message: Message) => void): ScenePlanner {
  let known: { project: Project; codes: Map<string, number> } | undefined;
  const planner = vfm204Cells.createPlanner();
  const { userCharacters } = vfm204Cells;
  return {
    next(picture, _upcoming, cursor) {
      const project = present();
      if (known?.project !== project) known = { project, codes: codesByShape(project) };
      const { codes } = known;
      const cells = vfm204Cells
        .fromPicture(picture)
        .map((cell) => (typeof cell === 'string' ? (codes.get(cell) ?? cell) : cell));
      const leftOut: unknown[] = vfm204Cells.shapesOf(cells).slice(userCharacters);
      if (leftOut.length > 0)
        warn(msg`More than ${userCharacters} user characters are needed at once, so some cells stay blank.`);
      return planner.next(
        cells.map((cell) => (leftOut.includes(cell) ? SPACE : cell)),
        cursor && cursorCell(cursor),
      );
    },
  };
}
