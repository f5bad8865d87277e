import {
  gp1212a02a,
  gp1212a02aCharset,
  packColumns,
  type Gp1212a02aCommand,
  type RomFontSpec,
  type Step,
} from '@vfd-studio/protocol';
import type { TextCell } from '../../fonts/typeset.ts';
import { rasterToPicture } from '../../raster/compose.ts';
import type { SceneCompiler } from '../compiled.ts';
import { isRomFont, type PlacedCharacter, type RomRun } from '../rom-text.ts';
import type { UserCharacter } from '../user-characters/allocate.ts';
import { splitText } from '../user-characters/scene-text.ts';
import type { StorageSteps } from '../user-characters/storage.ts';

type FontId = Extract<Gp1212a02aCommand, { name: 'selectFont' }>['font'];
type SizeId = Extract<Gp1212a02aCommand, { name: 'defineUserGlyph' }>['size'];

const { spec } = gp1212a02a;

/** A one-byte code draws one cell and a two-byte code two, but 6x8 has no two-byte characters. */
function romCode(cell: TextCell, font: RomFontSpec): number | undefined {
  const code = gp1212a02aCharset.codeOf(cell.character);
  if (code === undefined) return undefined;
  if (code <= 0xff) return cell.width === font.width ? code : undefined;
  return font.height > 8 && cell.width === 2 * font.width ? code : undefined;
}

function runCommands({ x, y, font, reverse, codes }: RomRun): Gp1212a02aCommand[] {
  return [
    { name: 'setCharacterAddress', memory: 'window', address: x * 8 + y / 8 },
    { name: 'selectFont', font: font.id as FontId },
    { name: 'setCharacterStyle', reverse, size: 'normal' },
    ...codes.map((code) => ({ name: 'character', code }) as const),
  ];
}

/** An empty cell is the same in any font, so it needs no slot. */
function codeInRom(placed: PlacedCharacter, blank: boolean): number | undefined {
  if (isRomFont(placed)) return romCode(placed, placed.font);
  const character = placed.width === placed.font.width ? ' ' : '\u3000';
  return blank ? romCode({ ...placed, character }, placed.font) : undefined;
}

const stepOf = (command: Gp1212a02aCommand): Step => ({ command });
const STOP_MACRO = stepOf({ name: 'controlMacro', action: 'stop' });
const TRANSFER = stepOf({ name: 'controlUserFonts', action: 'transfer' });

/** 4-5-4. */
const define = ({ size, code, glyph }: UserCharacter): Step =>
  stepOf({ name: 'defineUserGlyph', size: size.id as SizeId, code, data: packColumns(glyph) });

export const compileGp1212a02a: SceneCompiler = (scene, screen, project) => {
  const { runs, rest, ...found } = splitText(scene, screen, spec, project, codeInRom);
  const picture = rasterToPicture(rest, spec.levels);
  const dots = gp1212a02a.createPlanner().next(picture);
  const text = [...found.userCharacters.map(define), ...runs.flatMap(runCommands).map(stepOf)];
  const still = runs.length === 0 ? picture : undefined;
  if (text.length === 0) return { ...found, steps: dots, still };
  // No command removes one user character, and those left in RAM would hide ROM text or push new ones out (4-5-4).
  // A reset removes all (4-1-3) but takes seconds. A transfer leaves only those that were stored on purpose.
  const steps = project.userCharacters.resetFirst
    ? [STOP_MACRO, stepOf({ name: 'reset' }), ...dots, ...text]
    : [...dots, TRANSFER, ...text];
  return { ...found, steps, still };
};

/** 4-5-5. A store takes all that is in RAM, and the delete before it empties both RAM and flash. */
export const gp1212a02aStorage: StorageSteps = (action, characters) => {
  if (action === 'transfer') return [STOP_MACRO, { ...TRANSFER, confirm: true }];
  const erase: Step = {
    command: { name: 'controlUserFonts', action: 'delete' },
    erases: 'all stored user characters',
    confirm: true,
    label: 'Deleting user characters',
  };
  if (action === 'delete') return [STOP_MACRO, erase];
  const store: Step = {
    command: { name: 'controlUserFonts', action },
    confirm: true,
    label: 'Storing user characters',
  };
  return [STOP_MACRO, erase, ...characters.map(define), store];
};
