import { tgp1118ba4, tgp1118ba4Screen, type Tgp1118ba4Command } from '@vfd-studio/protocol';
import { rasterToPicture } from '../../raster/compose.ts';
import type { SceneCompiler } from '../compiled.ts';
import { splitRomText, type RomCode, type RomRun } from '../rom-text.ts';

const { spec, charset } = tgp1118ba4;

const romCode: RomCode = (cell, font) => charset.codeOf(cell.character, font.id);

/** Kerning is off: the widths of the ROM's glyphs are not published, so only fixed cells can be laid out. */
function runCommands({ x, y, font, reverse, codes }: RomRun): Tgp1118ba4Command[] {
  return [
    { name: 'setColumn', column: x },
    { name: 'setRow', row: y / 8 },
    { name: 'setWriteMode', mode: reverse ? 'not' : 'overwrite' },
    { name: 'setCharacterMode', size: font.height > 8 ? '10x14' : '5x7', luminance: 100, kerning: false },
    ...codes.map((code) => ({ name: 'character', code }) as const),
  ];
}

export const compileTgp1118ba4: SceneCompiler = (scene, screen, { fonts }) => {
  const { runs, rest, problems } = splitRomText(scene, screen, spec, romCode, fonts);
  const picture = rasterToPicture(rest, spec.levels);
  const steps = tgp1118ba4Screen(picture, runs.flatMap(runCommands));
  return { steps, still: runs.length === 0 ? picture : undefined, problems, memory: [] };
};
