import {
  createPicture,
  gp1212a02a,
  standInFont,
  type Gp1212a02aCommand,
  type Step,
  type UserCharacterSize,
} from '@vfd-studio/protocol';
import { fitGlyph } from '../../../model/text/fit-glyph.ts';
import { defineCharacter } from '../commands/common.ts';

type Commands = readonly Gp1212a02aCommand[];

const { spec, charset } = gp1212a02a;
const { slots: SLOTS = 0, sizes: SIZES = [] } = spec.userCharacters ?? {};

/**
 * 4-5-4. Only a code that RAM lacks pushes the oldest character out. Beside an unwanted character, RAM may hold 15 of
 * the placeholders' codes already, and it takes 16 more to be sure that it is gone.
 */
const PLACEHOLDERS = 2 * SLOTS - 1;
/** The characters that the clock shows, in any of its four formats (4-1-11). */
const CLOCK_CODES = Array.from('0123456789: AMPM Sun.MonTueWedThuFriSat', (one) => one.charCodeAt(0));

/** The codes of one size that some commands define, and those that they expect of the ROM. */
interface CodeUse {
  readonly defined: Set<number>;
  readonly fromRom: Set<number>;
}

/** Shift-JIS: a first byte of 81H-9FH or E0H-FCH has a second. */
function codesIn(bytes: Uint8Array): number[] {
  const codes: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    const leads = (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
    codes.push(leads ? (byte << 8) | (bytes[++at] ?? 0) : byte);
  }
  return codes;
}

function codeUse(commands: Commands, size: UserCharacterSize): CodeUse {
  const use: CodeUse = { defined: new Set(), fromRom: new Set() };
  const show = (font: string | undefined, codes: readonly number[]): void => {
    if (font !== size.font.id) return;
    for (const code of codes) {
      if (code > 0xff === size.width > size.font.width && !use.defined.has(code)) use.fromRom.add(code);
    }
  };
  /** By text box. Box 0 is text outside any. */
  const fonts: (string | undefined)[] = [];
  let box = 0;
  let scrollFont: string | undefined;
  for (const command of commands) {
    if (command.name === 'character') show(fonts[box], [command.code]);
    else if (command.name === 'selectFont') fonts[0] = command.font;
    else if (command.name === 'defineTextBox') fonts[command.box] = command.font;
    else if (command.name === 'selectTextBox') box = command.box;
    else if (command.name === 'setTextScroll') scrollFont = command.font;
    else if (command.name === 'setScrollLine') show(scrollFont, codesIn(command.data));
    else if (command.name === 'showClock') show(command.font, CLOCK_CODES);
    else if (command.name === 'defineUserGlyph' && command.size === size.id) use.defined.add(command.code);
  }
  return use;
}

/** Codes of this size for placeholders: none that is `taken`, and the least used first. */
function freeCodes(size: UserCharacterSize, taken: ReadonlySet<number>): number[] {
  const free = new Set<number>();
  for (const [first, last] of [...size.spareCodes, ...size.codes]) {
    for (let code = first; code <= last && free.size < PLACEHOLDERS; code++) {
      if (!taken.has(code)) free.add(code);
    }
  }
  return [...free];
}

/** A user character that only fills a slot. It hides a ROM character until a reset, so it is drawn to look like it. */
function placeholder(size: UserCharacterSize, code: number): Gp1212a02aCommand {
  const character = charset.characterOf(code, size.font.id);
  const drawn = character === undefined ? undefined : standInFont(size.font.id).glyph(character);
  const glyph = (drawn && fitGlyph(drawn, size)) ?? createPicture(size.width, size.height);
  return defineCharacter({ size, code, glyph });
}

const allOf = ({ defined, fromRom }: CodeUse): Set<number> => new Set([...defined, ...fromRom]);

function evict(size: UserCharacterSize, use: CodeUse): Gp1212a02aCommand[] {
  const taken = allOf(use);
  if (taken.size === 0) return [];
  const free = freeCodes(size, taken);
  // Text with nearly every one-byte code leaves too few, and then some of it shows as stand-ins.
  const borrowed = freeCodes(size, new Set([...use.defined, ...free])).slice(0, PLACEHOLDERS - free.length);
  // The last ones stay in RAM.
  return [...borrowed, ...free.reverse()].map((code) => placeholder(size, code));
}

/**
 * What must go before `commands` so that no user character in RAM hides their ROM text or costs them one of their
 * own. It pushes all out, in the sizes that they use. No command does that safely: a delete erases the stored
 * characters, a transfer brings them in, and a reset starts the stored loop, which may do so too.
 */
export const eviction = (commands: Commands): Gp1212a02aCommand[] =>
  SIZES.flatMap((size) => evict(size, codeUse(commands, size)));

/** The same for scenes that take turns: once at the start, or before each scene in a size where they get in each other's way. */
export function timelineEviction(scenes: readonly Commands[]): {
  atStart: Commands;
  beforeScene: Commands[];
} {
  const transfers = scenes.some((commands) => commands.some(({ name }) => name === 'controlUserFonts'));
  const plans = SIZES.map((size) => {
    const uses = scenes.map((commands) => codeUse(commands, size));
    const all = {
      defined: new Set(uses.flatMap(({ defined }) => [...defined])),
      fromRom: new Set(uses.flatMap(({ fromRom }) => [...fromRom])),
    };
    const clashes =
      transfers ||
      all.defined.size > SLOTS ||
      [...all.defined].some((code) => all.fromRom.has(code)) ||
      freeCodes(size, allOf(all)).length < PLACEHOLDERS;
    return clashes ? { each: uses.map((use) => evict(size, use)) } : { once: evict(size, all) };
  });
  return {
    atStart: plans.flatMap(({ once }) => once ?? []),
    beforeScene: scenes.map((_, index) => plans.flatMap(({ each }) => each?.[index] ?? [])),
  };
}

const defines = ({ command }: Step): boolean => command.name === 'defineUserGlyph';
const definedCodes = (steps: readonly Step[]): string =>
  JSON.stringify(steps.filter(defines).map(({ command }) => [command.size, command.code]));

/** A scene's steps less their eviction, where `last` was sent directly before and has left RAM with the same codes. */
export function withoutRepeatedEviction(steps: readonly Step[], last: readonly Step[] = []): readonly Step[] {
  const from = steps.findIndex(defines);
  const to = steps.findIndex((step, at) => at > from && !defines(step));
  const evicts = from >= 0 && to > from && (to - from) % PLACEHOLDERS === 0;
  return evicts && definedCodes(steps) === definedCodes(last) ? steps.toSpliced(from, to - from) : steps;
}
