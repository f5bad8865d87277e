import { picturesEqual, type ModuleSpec, type Picture, type UserCharacterSize } from '@vfd-studio/protocol';
import type { Assignment, Fonts } from '../../model/font-schema.ts';
import type { Project } from '../../model/schema.ts';
import { fitGlyph } from '../../model/text/fit-glyph.ts';
import { findFont } from '../../model/text/pixel-font.ts';

/** One character of some text, or one cell of dots, that is to go as a code. */
export interface WantedCharacter {
  readonly size: UserCharacterSize;
  /** The dots, in a picture as large as `size`. */
  readonly glyph: Picture;
  readonly character?: string;
  /** Set where the ROM has it. No automatic user character takes this code. */
  readonly romCode?: number;
}

export interface UserCharacter {
  readonly size: UserCharacterSize;
  readonly code: number;
  readonly glyph: Picture;
  readonly character?: string;
  /** Absent in one that was assigned automatically. */
  readonly assignment?: Assignment;
}

export type Refusal = 'size' | 'code' | 'taken' | 'glyph' | 'fit' | 'full';

export interface Allocation<W extends WantedCharacter = WantedCharacter> {
  /** The user characters to define, those assigned by hand first. */
  readonly characters: readonly UserCharacter[];
  /** What to send for each wanted character: a code of the ROM or of a user character. */
  readonly codes: ReadonlyMap<W, number>;
  /** The wanted characters for which no slot was left. */
  readonly leftOut: readonly W[];
  readonly refused: readonly { assignment: Assignment; index: number; reason: Refusal }[];
  /** The user characters assigned by hand to a code that the text needs from the ROM. */
  readonly hiding: readonly UserCharacter[];
}

const takesCode = ({ codes }: UserCharacterSize, code: number): boolean =>
  codes.some(([first, last]) => code >= first && code <= last);

export function spareCode({ spareCodes }: UserCharacterSize, taken: readonly unknown[]): number | undefined {
  for (const [first, last] of spareCodes) {
    for (let code = first; code <= last; code++) if (!taken.includes(code)) return code;
  }
  return undefined;
}

/** The user character that an assignment makes beside the `earlier` ones, or why it makes none. */
export function resolveAssignment(
  assignment: Assignment,
  earlier: readonly UserCharacter[],
  fonts: Fonts,
  { userCharacters }: ModuleSpec,
): UserCharacter | Refusal {
  const { code, character } = assignment;
  const size = userCharacters?.sizes.find(({ id }) => id === assignment.size);
  if (!size || !userCharacters) return 'size';
  const others = earlier.filter((other) => other.size === size);
  if (others.length >= userCharacters.slots) return 'full';
  if (!takesCode(size, code)) return 'code';
  if (others.some((other) => other.code === code)) return 'taken';
  const drawn = findFont(assignment.font, fonts)?.glyph(character);
  if (!drawn) return 'glyph';
  const glyph = fitGlyph(drawn, size);
  return glyph ? { size, code, glyph, character, assignment } : 'fit';
}

/** Gives codes to all that shows at one time, in the order given. Characters with equal dots share a slot. */
export function allocateUserCharacters<W extends WantedCharacter>(
  wanted: readonly W[],
  fonts: Fonts,
  { assigned, automatic }: Pick<Project['userCharacters'], 'assigned' | 'automatic'>,
  spec: ModuleSpec,
): Allocation<W> {
  const characters: UserCharacter[] = [];
  const refused: Allocation['refused'][number][] = [];
  assigned.forEach((assignment, index) => {
    const result = resolveAssignment(assignment, characters, fonts, spec);
    if (typeof result === 'string') refused.push({ assignment, index, reason: result });
    else characters.push(result);
  });

  const codes = new Map<W, number>();
  const leftOut: W[] = [];
  const hiding = new Set<UserCharacter>();
  for (const one of wanted) {
    const { size, glyph, character, romCode } = one;
    const held = characters.filter((other) => other.size === size);
    const inPlace = held.find(({ code }) => code === romCode);
    if (inPlace && !picturesEqual(inPlace.glyph, glyph)) hiding.add(inPlace);
    let code = inPlace ? undefined : romCode;
    code ??= held.find((other) => picturesEqual(other.glyph, glyph))?.code;
    if (code === undefined && automatic) {
      if (held.length < (spec.userCharacters?.slots ?? 0)) {
        const fromRom = wanted.filter((other) => other.size === size).map((other) => other.romCode);
        code = spareCode(size, [...held.map((other) => other.code), ...fromRom]);
      }
      if (code === undefined) leftOut.push(one);
      else characters.push({ size, code, glyph, character });
    }
    if (code !== undefined) codes.set(one, code);
  }
  return { characters, codes, leftOut, refused, hiding: [...hiding] };
}
