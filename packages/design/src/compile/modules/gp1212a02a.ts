import {
  gp1212a02a,
  gp1212a02aCharset,
  type Gp1212a02aCommand,
  type RomFontSpec,
  type Step,
} from '@vfd-studio/protocol';
import type { TextCell } from '../../fonts/typeset.ts';
import { rasterToPicture } from '../../raster/compose.ts';
import type { SceneCompiler } from '../compiled.ts';
import { splitRomText, type RomRun } from '../rom-text.ts';

type FontId = Extract<Gp1212a02aCommand, { name: 'selectFont' }>['font'];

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

export const compileGp1212a02a: SceneCompiler = (scene, screen, { fonts }) => {
  const { runs, rest, problems } = splitRomText(scene, screen, spec, romCode, fonts);
  const picture = rasterToPicture(rest, spec.levels);
  const text: Step[] = runs.flatMap(runCommands).map((command) => ({ command }));
  const steps = [...gp1212a02a.createPlanner().next(picture), ...text];
  return { steps, still: runs.length === 0 ? picture : undefined, problems, memory: [] };
};
