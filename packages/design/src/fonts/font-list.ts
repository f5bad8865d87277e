import { Message, msg, type Words } from '@vfd-studio/protocol';
import type { Project } from '../model/schema.ts';
import { findFont, toPixelFont, type PixelFont } from '../model/text/pixel-font.ts';
import { typeset } from '../model/text/typeset.ts';
import { CLEAR, LIT, rasterToRows, type Rows } from '../raster/raster.ts';
import { charactersOf } from './characters.ts';
import { fontChoices } from './fonts.ts';
import type { FontDesign } from './library/generators.ts';
import { fontLibrary } from './library/library.ts';
import type { Font } from '../model/font-schema.ts';

const LETTERS = 'Abc 123';
const SAMPLE_LENGTH = 7;

/** A font to choose for a text. */
export interface ListedFont {
  readonly id: string;
  readonly label: Words;
  readonly group: Message;
  /** A few characters in the font's own dots. */
  readonly sample: () => Rows;
  /** Present in a font of the library, which the project must get a copy of. */
  readonly design?: FontDesign;
}

function setIn(font: PixelFont | undefined, text: string): Rows {
  return font ? rasterToRows(typeset(text, font, { ink: LIT, paper: CLEAR }).raster) : [];
}

/** The usual letters, or the first drawn glyphs of a font that lacks some of them. */
function sampleText(font: Font | undefined): string {
  const isDrawn = (character: string): boolean =>
    font?.glyphs[character]?.some((row) => row.includes('#')) ?? true;
  if (!font || Array.from(LETTERS.replace(' ', '')).every((one) => one in font.glyphs && isDrawn(one)))
    return LETTERS;
  return charactersOf(font).filter(isDrawn).slice(0, SAMPLE_LENGTH).join('');
}

/** The module's fonts, the project's, then the ready-made ones. One that the project has copied is listed once. */
export function listFonts(project: Project): ListedFont[] {
  const [rom, own, ready] = [msg`This module`, msg`This project`, msg`Ready made`];
  const usable = fontChoices(project).map(({ id, label, inRom }): ListedFont => {
    const font = project.fonts.find((one) => one.id === id);
    const sample = (): Rows => setIn(findFont(id, project.fonts), sampleText(font));
    return { id, label, group: inRom ? rom : font ? own : ready, sample };
  });
  const library = fontLibrary
    .filter(({ font }) => !project.fonts.some(({ name }) => name === font.name))
    .map(({ id, font, sample }): ListedFont => ({
      id: `library ${id}`,
      label: font.name,
      group: ready,
      sample: () => setIn(toPixelFont({ ...font, id }), sample),
      design: font,
    }));
  return [
    ...usable.filter(({ group }) => group !== ready),
    ...library,
    ...usable.filter(({ group }) => group === ready),
  ];
}
