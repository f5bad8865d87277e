import type { RomFontSpec, UserCharacterSpec } from '../spec.ts';

/** An LCD's eight 5x8 user characters, shown in the cells of `font`. */
export function cgRamCharacters(font: RomFontSpec): UserCharacterSpec {
  const codes = [[0, 7]] as const;
  const size = { id: '5x8', width: 5, height: 8, cellWidth: font.width, font, codes, spareCodes: codes };
  return { slots: 8, sizes: [size], replacesRom: false, storable: false };
}
