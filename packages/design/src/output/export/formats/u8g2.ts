import { msg } from '@vfd-studio/protocol';
import { writeU8g2 } from '../../../fonts/import/write-u8g2.ts';
import type { Exporter } from '../exporter.ts';
import { chosenFont, chosenFontWords, fontOption } from '../options.ts';
import { byteLines, cHeader } from '../../../compile/source-text.ts';

export const u8g2: Exporter = {
  id: 'u8g2',
  label: msg`u8g2 font`,
  group: msg`Fonts`,
  description: msg`A compressed font, for setFont() of u8g2 2.23 or later.`,
  extension: '.h',
  options: [fontOption],
  write(project, values) {
    const font = chosenFont(project, values);
    const { bytes, notes } = writeU8g2(font);
    const name = `u8g2_font_${chosenFontWords(project, values)}`;
    const comments = [
      `The font "${font.name}", exported by VFD Studio.`,
      `Use it with u8g2.setFont(${name}).`,
    ];
    const contents = cHeader(`${name.toUpperCase()}_H`, comments, [
      `static const uint8_t ${name}[${bytes.length}] VFD_DATA = {`,
      ...byteLines(bytes),
      '};',
      '',
    ]);
    return { subject: font.name, contents, notes };
  },
};
