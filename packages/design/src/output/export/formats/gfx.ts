import { msg } from '@vfd-studio/protocol';
import { gfxNotes, writeGfx } from '../../../fonts/import/write-gfx.ts';
import type { Exporter } from '../exporter.ts';
import { chosenFont, chosenFontWords, fontOption } from '../options.ts';

export const gfx: Exporter = {
  id: 'gfx',
  label: msg`Adafruit GFX font`,
  group: msg`Fonts`,
  description: msg`A GFXfont, for setFont() of Adafruit GFX.`,
  extension: '.h',
  options: [fontOption],
  write(project, values) {
    const font = chosenFont(project, values);
    const contents = writeGfx(font, chosenFontWords(project, values));
    return { subject: font.name, contents, notes: gfxNotes(font) };
  },
};
