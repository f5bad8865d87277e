import { gu140x16g, type Gu140x16gCommand } from '@vfd-studio/protocol';
import { drawsGlyph, type RomFirmware } from '../../compile/rom-firmware.ts';

type SetFont = Extract<Gu140x16gCommand, { name: 'setFont' }>;

const { charset, wires } = gu140x16g;

const setFont = (id: string): SetFont => ({ name: 'setFont', font: id as SetFont['font'] });

export const romFirmware: RomFirmware = {
  codeOf(character, glyph, font) {
    function codeIn(table: string): number | undefined {
      const code = charset.codeOf(character, table);
      return code && drawsGlyph(charset.characterOf(code, table), font, glyph) ? code : undefined;
    }
    const [plain, table] = [codeIn(font.id), `${font.id}-international`];
    if (plain !== undefined || font.id === 'mini') return plain;
    const [code, letter = 0] = [codeIn(table), wires[0].encode(setFont(table)).at(-1)];
    return code && (letter << 8) | code;
  },
  setup: ({ font }): Gu140x16gCommand[] => [{ name: 'setSpacing', dots: 1 }, setFont(font.id)],
  prepare: (program) => void program.uses.add('CURSOR_ROW'),
};
