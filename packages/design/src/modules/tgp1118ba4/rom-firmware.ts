import { tgp1118ba4, type Tgp1118ba4Command } from '@vfd-studio/protocol';
import { drawsGlyph, type RomFirmware, type RomLook } from '../../compile/rom-firmware.ts';

const { charset } = tgp1118ba4;

/** 5.10, in per cent, for the levels from 1. */
const LUMINANCES = [25, 50, 75, 100] as const;

/** Kerning is off: the widths of the ROM's glyphs are not published, so only fixed cells can be laid out. */
export const characterMode = ({ font, level }: Pick<RomLook, 'font' | 'level'>): Tgp1118ba4Command => ({
  name: 'setCharacterMode',
  size: font.height > 8 ? '10x14' : '5x7',
  luminance: LUMINANCES[level - 1] ?? 100,
  kerning: false,
});

export const romFirmware: RomFirmware = {
  codeOf: (character, glyph, font) =>
    drawsGlyph(character, font, glyph) ? charset.codeOf(character, font.id) : undefined,
  setup: (look) => [characterMode(look)],
};
