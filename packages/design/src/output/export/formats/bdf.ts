import { msg } from '@vfd-studio/protocol';
import { unnumberedNotes, writeBdf } from '../../../fonts/import/write-bdf.ts';
import type { Exporter } from '../exporter.ts';
import { chosenFont, fontOption } from '../options.ts';

export const bdf: Exporter = {
  id: 'bdf',
  label: 'BDF',
  group: msg`Fonts`,
  description: msg`A font for other font editors, and for U8g2's bdfconv.`,
  extension: '.bdf',
  options: [fontOption],
  write(project, values) {
    const font = chosenFont(project, values);
    return { subject: font.name, contents: writeBdf(font), notes: unnumberedNotes(font) };
  },
};
