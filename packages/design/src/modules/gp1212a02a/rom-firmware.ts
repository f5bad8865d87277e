import { gp1212a02a, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import type { CProgram } from '../../compile/c-program.ts';
import { drawsGlyph, type RomCodes, type RomFirmware } from '../../compile/rom-firmware.ts';
import { hexByte } from '../../compile/source-text.ts';
import type { Named } from './commands/common.ts';
import { romCode } from './scene/codes.ts';
import { eviction } from './scene/eviction.ts';

type FontId = Named<'selectFont'>['font'];

/** 4-5-4. Where the size stands in a definition. */
const SIZE_AT = 3;

/** Pushes another owner's user characters out. The placeholders are blank, so their own codes go as dots. */
function writeEviction(program: CProgram, codes: RomCodes): void {
  const runs: { size: number; bytes: number; first: number; last: number }[] = [];
  for (const [font, used] of codes) {
    const writing = Array.from(used, (code): Gp1212a02aCommand => ({ name: 'character', code }));
    for (const command of eviction([{ name: 'selectFont', font: font.id as FontId }, ...writing])) {
      if (command.name !== 'defineUserGlyph') continue;
      const [{ code, data }, run] = [command, runs.at(-1)];
      const size = gp1212a02a.wires[0].encode(command)[SIZE_AT] ?? 0;
      if (run?.size === size && run.last === code + 1) run.last = code;
      else runs.push({ size, bytes: data.length, first: code, last: code });
      used.delete(code);
    }
  }
  const calls = runs.map(
    ({ size, bytes, first, last }) =>
      `  send_placeholders(display, 0x${hexByte(size)}, ${bytes}, 0x${hexByte(first)}, 0x${hexByte(last)});`,
  );
  program.add(
    "/* A user character that is left in RAM would hide the ROM's character with its code. */",
    'static void evict_user_characters(const vfd_display *display) {',
    ...(calls.length > 0 ? calls : ['  (void)display;']),
    '}',
  );
}

export const romFirmware: RomFirmware = {
  codeOf(character, glyph, font) {
    const code = romCode({ character, width: glyph.width }, font);
    return code && drawsGlyph(gp1212a02a.charset.characterOf(code, font.id), font, glyph) ? code : undefined;
  },
  setup: ({ font, reverse, size }): Gp1212a02aCommand[] => [
    { name: 'selectFont', font: font.id as FontId },
    { name: 'setCharacterStyle', reverse, size },
  ],
  prepare: writeEviction,
};
