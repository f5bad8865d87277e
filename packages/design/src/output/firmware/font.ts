import { msg, VfdError, type Picture } from '@vfd-studio/protocol';
import type { CProgram } from '../../compile/c-program.ts';
import { IDEOGRAPHIC, NEVER_FIRST } from '../../model/text/layout.ts';
import type { PixelFont } from '../../model/text/pixel-font.ts';
import { textFont } from '../../model/text/text-font.ts';
import { spellLine, textLines } from '../../model/text/typeset.ts';

export interface CGlyph {
  /** As the font spells it: `REPLACEMENT` for the mark, and a line feed for the first glyph. */
  readonly character: string;
  readonly picture: Picture;
  /** The `GLYPH_` flags of font.c. */
  readonly kind: number;
}

const MOST_COLUMNS = 0xffff;

function kindOf(character: string, isHeld = false, isLost = false): number {
  const isBlank = character === ' ';
  const flags = [
    isBlank && !isHeld,
    isBlank,
    isHeld,
    character === '-',
    IDEOGRAPHIC.test(character),
    NEVER_FIRST.test(character),
    /\s/.test(character) && !isHeld,
    isLost,
  ];
  return flags.reduce((kind, flag, bit) => kind | (Number(flag) << bit), 0);
}

function columnsOf({ width, height, dots }: Picture, rows: number): number[] {
  const bytes = Array<number>(width * rows).fill(0);
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    if (dots[at]) bytes[x * rows + (y >> 3)] = (bytes[x * rows + (y >> 3)] ?? 0) | (0x80 >> (y & 7));
  }
  return bytes;
}

/** The part of a font that a library holds. It grows as texts are spelt in it, and a glyph keeps its number. */
export class CFont {
  /** Of the `font` in flash. */
  readonly name: string;
  readonly font: PixelFont;
  /** By number. */
  readonly glyphs: CGlyph[];
  readonly #numbers = new Map<string, number>();

  constructor(name: string, font: PixelFont) {
    [this.name, this.font] = [name, font];
    const picture = font.glyph(' ') ?? { width: 0, height: font.height, dots: new Uint8Array() };
    this.glyphs = [{ character: '\n', picture, kind: kindOf(' ') }];
  }

  /** The glyph numbers of a marked text. `own` is the font of a text that shrinks to this one. */
  spell(text: string, own: PixelFont = this.font): number[] {
    return textLines(text).flatMap((line, row) => [
      ...(row > 0 ? [0] : []),
      ...line.flatMap((typed) => {
        const { cells, missing } = spellLine([typed], this.font);
        const isLost = missing.some((one) => !spellLine([typed], own).missing.includes(one));
        return cells.map(({ character, glyph: picture, isHeld }) => {
          const glyph = {
            character: isLost ? ' ' : character,
            picture,
            kind: kindOf(character, isHeld, isLost),
          };
          const key = `${glyph.kind} ${glyph.character}`;
          const number = this.#numbers.get(key) ?? this.glyphs.push(glyph) - 1;
          this.#numbers.set(key, number);
          return number;
        });
      }),
    ]);
  }

  finish(program: CProgram): void {
    const { name, glyphs, font } = this;
    const widths = glyphs.map(({ picture }) => picture.width);
    let end = 0;
    const starts = [0, ...widths.map((width) => (end += width))];
    if (end > MOST_COLUMNS) {
      const message = msg`The design can show more of the font ${font.label} than a firmware library holds.`;
      throw new VfdError('input', message, msg`Give its text fields fewer characters.`);
    }
    const table = (kind: string, bytes: readonly number[]): string => program.bytes(kind, font.label, bytes);
    const isEven = widths.every((width) => width === widths[0] && width < 256);
    if (!isEven) program.uses.add('PROPORTIONAL_FONTS');
    const members = [
      font.height,
      isEven ? widths[0] : 0,
      isEven
        ? 'NULL'
        : table(
            'starts',
            starts.flatMap((start) => [start & 0xff, start >> 8]),
          ),
      table(
        'kinds',
        glyphs.map(({ kind }) => kind),
      ),
      table(
        'columns',
        glyphs.flatMap(({ picture }) => columnsOf(picture, Math.ceil(font.height / 8))),
      ),
    ];
    program.add(`static const font ${name} IN_FLASH = {${members.join(', ')}};`);
  }
}

const written = new WeakMap<CProgram, Map<string, CFont>>();

/** Every font that has been asked for. */
export const fontsOf = (program: CProgram): CFont[] => [...(written.get(program)?.values() ?? [])];

/** The library's one table for a font, which all of its items share. */
export function writeFont(program: CProgram, fontId: string): CFont {
  const fonts = written.get(program) ?? new Map<string, CFont>();
  const font = textFont(fontId, program.project);
  if (!font)
    throw new VfdError('input', msg`The project has no font "${fontId}".`, msg`Choose another font.`);
  const own = fonts.get(fontId) ?? new CFont(program.name('font', font.label), font);
  written.set(program, fonts.set(fontId, own));
  return own;
}

/** Writes the fonts' tables, once every text has been spelt. */
export function finishFonts(program: CProgram): void {
  const fonts = fontsOf(program);
  program.add(`typedef uint${fonts.some(({ glyphs }) => glyphs.length > 256) ? 16 : 8}_t glyph_number;`);
  for (const font of fonts) font.finish(program);
}
