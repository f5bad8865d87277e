import { msg, tgp1118ba4, tgp1118ba4Screen, type Tgp1118ba4Command } from '@vfd-studio/protocol';
import { createDimmer } from '../../compile/brightness.ts';
import { drawnStill } from '../../compile/drawn-still.ts';
import type { ModuleDriver } from '../../compile/driver.ts';
import {
  splitRomText,
  type RomCode,
  type RomRun,
  fallbacksOf,
  lackingCodes,
  type Fallback,
  type PlacedCharacter,
} from '../../compile/rom-text.ts';
import { LIT, rasterToPicture } from '../../raster/raster.ts';
import { writeFirmware } from './firmware.ts';
import { romFirmware, characterMode } from './rom-firmware.ts';
import { tgp1118ba4Kit } from './hardware.ts';

const { spec, charset } = tgp1118ba4;

/** The write mode NOT also lights the pages that a grey character leaves dark, so such text stays as dots. */
const isReversedGrey = ({ reverse, level }: PlacedCharacter): boolean => reverse && level < LIT;

const romCode: RomCode = (placed) =>
  isReversedGrey(placed) ? undefined : charset.codeOf(placed.character, placed.font.id);

const explain = (lacking: readonly PlacedCharacter[]): Fallback[] => [
  ...lackingCodes(lacking.filter((placed) => !isReversedGrey(placed))),
  ...fallbacksOf(lacking.filter(isReversedGrey), (_, { item }) => ({
    code: 'no-reverse-in-rom',
    message: msg`The module cannot reverse grey text, so "${item.name}" is sent as pixels.`,
    remedy: msg`Make it fully lit, or send it as pixels.`,
  })),
];

function runCommands({ x, y, font, reverse, level, codes }: RomRun): Tgp1118ba4Command[] {
  return [
    { name: 'setColumn', column: x },
    { name: 'setRow', row: y / 8 },
    { name: 'setWriteMode', mode: reverse ? 'not' : 'overwrite' },
    characterMode({ font, level }),
    ...codes.map((code) => ({ name: 'character', code }) as const),
  ];
}

const dim = createDimmer<Tgp1118ba4Command>(spec, (_, level) => [{ name: 'setLuminance', level }]);

const compileStill = drawnStill(dim, (scene, screen, project, now) => {
  const { runs, rest, ...found } = splitRomText(project, scene, screen, now, romCode, explain);
  const picture = rasterToPicture(rest, spec.levels);
  const steps = tgp1118ba4Screen(picture, runs.flatMap(runCommands));
  return { ...found, steps, still: runs.length === 0 ? picture : undefined, memory: [] };
});

export const tgp1118ba4Driver: ModuleDriver = {
  compileStill,
  dim,
  hardware: tgp1118ba4Kit,
  romFirmware,
  writeFirmware,
};
