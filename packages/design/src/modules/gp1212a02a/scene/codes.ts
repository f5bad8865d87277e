import {
  createPicture,
  gp1212a02a,
  gp1212a02aCharset,
  msg,
  type Message,
  type RomFontSpec,
} from '@vfd-studio/protocol';
import type { Problem } from '../../../compile/compiled.ts';
import { asPixels, itemProblem } from '../../../compile/problems/fixes.ts';
import { boxFont } from '../../../compile/problems/obstacles.ts';
import { nameCharacters } from '../../../compile/problems/wording.ts';
import { isRomGlyph, type PlacedCharacter } from '../../../compile/rom-text.ts';
import type { BoxedText } from '../../../compile/text-box.ts';
import { allocateUserCharacters, type WantedCharacter } from '../../../compile/user-characters/allocate.ts';
import type { ItemOf } from '../../../model/items/kinds.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { layOutText } from '../../../model/text/layout.ts';
import { glyphOrMark, markedText } from '../../../model/text/shown-text.ts';
import { isBorrowed, textFont, type OwnGlyphs } from '../../../model/text/text-font.ts';
import { textLines, typeset, type TextCell } from '../../../model/text/typeset.ts';
import { DARK, LIT } from '../../../raster/raster.ts';

const { spec } = gp1212a02a;

type Letter = Pick<TextCell, 'character' | 'width'>;
export type Texted = BoxedText | ItemOf<'scroll'>;

/** A one-byte code draws one cell and a two-byte code two, but 6x8 has no two-byte characters. */
export function romCode({ character, width }: Letter, font: RomFontSpec): number | undefined {
  const code = gp1212a02aCharset.codeOf(character);
  if (code === undefined) return undefined;
  if (code <= 0xff) return width === font.width ? code : undefined;
  return font.height > 8 && width === 2 * font.width ? code : undefined;
}

/** An empty cell is the same in any font, so it needs no slot. */
const blankCode = (width: number, font: RomFontSpec): number | undefined =>
  romCode({ width, character: width === font.width ? ' ' : '\u3000' }, font);

export function codeInRom(placed: PlacedCharacter, blank: boolean): number | undefined {
  if (isRomGlyph(placed)) return romCode(placed, placed.font);
  return blank ? blankCode(placed.width, placed.font) : undefined;
}

/** A box's or a scroll's text, as characters that await their codes. */
export interface Spelling {
  readonly item: Texted;
  readonly font: RomFontSpec;
  /** `column` counts half-width cells from 0. */
  readonly lines: readonly { readonly column: number; readonly characters: readonly WantedCharacter[] }[];
  /** One empty half-width cell. */
  readonly space: WantedCharacter | undefined;
  /** Characters that are neither one cell wide nor two. */
  readonly misfits: readonly string[];
}

function lettersOf(item: Texted, own: OwnGlyphs): { column: number; letters: readonly Letter[] }[] {
  if (item.kind === 'text') {
    const scale = item.size === 'normal' ? 1 : 2;
    return layOutText(item, own).lines.map(({ column, cells }) => ({
      column,
      letters: cells.map(({ character, width }) => ({ character, width: width / scale })),
    }));
  }
  const font = textFont(item.font, own);
  return textLines(markedText(item)).map((line) => ({
    column: 0,
    letters: font ? typeset(line.join(''), font, { ink: LIT, paper: DARK }).cells : [],
  }));
}

export function spell(item: Texted, own: OwnGlyphs): Spelling | undefined {
  const font = boxFont(item, spec, own.fonts);
  const drawn = textFont(item.font, own);
  if (!font || !drawn) return undefined;
  const misfits = new Set<string>();
  const want = ({ character, width }: Letter): WantedCharacter[] => {
    const size = spec.userCharacters?.sizes.find((one) => one.font === font && one.width === width);
    if (!size) misfits.add(character);
    if (!size) return [];
    const glyph = glyphOrMark(drawn, character) ?? createPicture(width, font.height);
    if (!glyph.dots.some(Boolean)) return [{ size, glyph, character, romCode: blankCode(width, font) }];
    return [
      {
        size,
        glyph,
        character,
        romCode:
          item.font === font.id && !isBorrowed(character, font.id, own.fonts)
            ? romCode({ character, width }, font)
            : undefined,
      },
    ];
  };
  const lines = lettersOf(item, own).map(({ column, letters }) => ({
    column,
    characters: letters.flatMap(want),
  }));
  const isPadded = item.kind === 'text' && item.style === 'reverse';
  // No font has a glyph for no character, so this is blank whatever a font draws as its space.
  const [space] = isPadded ? want({ character: '', width: font.width }) : [];
  return { item, font, lines, space, misfits: [...misfits] };
}

export const wantedBy = ({ lines, space }: Spelling): WantedCharacter[] => [
  ...lines.flatMap(({ characters }) => characters),
  ...(space ? [space] : []),
];

/** The ROM has a broken bar and a tilde (Table 24) where JIS X 0201 has a bar and an overline. */
const LOOKALIKES: Readonly<Record<string, string>> = { '|': '¦', '‾': '~' };

const moves = (item: Texted): boolean => item.kind === 'scroll' || item.style === 'blink';

/** Pixels cannot scroll or blink, so such a text takes the ROM's lookalikes where they make up for all that it lacks. */
function withLookalikes(spelling: Spelling, lacking: readonly string[]): Spelling | undefined {
  const { item, font, lines } = spelling;
  if (!moves(item) || item.font !== font.id || !lacking.every((one) => one in LOOKALIKES)) return undefined;
  const replaced = (one: WantedCharacter): WantedCharacter => {
    const lookalike = one.character && lacking.includes(one.character) && LOOKALIKES[one.character];
    return lookalike ? { ...one, romCode: gp1212a02aCharset.codeOf(lookalike) } : one;
  };
  return {
    ...spelling,
    lines: lines.map((line) => ({ ...line, characters: line.characters.map(replaced) })),
  };
}

/** Picks the texts that go as characters: those with a code for every one. Earlier texts get user characters first. `refusals` say why not, by item id. */
export function admit(
  project: Project,
  scene: Scene,
  spellings: readonly Spelling[],
): { admitted: Spelling[]; problems: Problem[]; refusals: Map<string, Message> } {
  const refusals = new Map<string, Message>();
  const admitted: Spelling[] = [];
  const problems: Problem[] = [];
  for (const spelling of spellings) {
    const { item, misfits } = spelling;
    const wanted = [...admitted, spelling].flatMap(wantedBy);
    const { codes, leftOut } = allocateUserCharacters(wanted, project.fonts, project.userCharacters, spec);
    const uncoded = wanted.filter((one) => !codes.has(one)).map(({ character = '' }) => character || ' ');
    const lacking = [...new Set([...misfits, ...uncoded])];
    if (lacking.length === 0) {
      admitted.push(spelling);
      continue;
    }
    const similar = withLookalikes(spelling, lacking);
    if (similar) {
      admitted.push(similar);
      problems.push({
        severity: 'warning',
        code: 'lookalike-character',
        message: msg`No user character shows ${nameCharacters(lacking)}, so "${item.name}" uses the nearest in the ROM.`,
        remedy: msg`For the exact dots, leave a slot free and assign user characters automatically.`,
        sceneId: scene.id,
        itemId: item.id,
      });
      continue;
    }
    const wording =
      leftOut.length > 0
        ? {
            code: 'too-many-user-characters',
            message: msg`All ${spec.userCharacters?.slots ?? 0} user characters of its size are taken before ${nameCharacters(lacking)}, so "${item.name}" is sent as pixels.`,
            remedy: msg`Use fewer characters that the ROM lacks, or send it as pixels.`,
          }
        : {
            code: 'no-user-character',
            message: msg`No user character shows ${nameCharacters(lacking)}, so "${item.name}" is sent as pixels.`,
            remedy: msg`Give the glyphs the cell of a user character, and assign them by hand or automatically.`,
          };
    refusals.set(item.id, wording.message);
    if (item.sendAs === 'module' || moves(item))
      problems.push(itemProblem(scene, item, wording, asPixels(scene, item)));
  }
  return { admitted, problems, refusals };
}
