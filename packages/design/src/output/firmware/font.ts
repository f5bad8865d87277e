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
  /** The glyphs whose dots each item needs. */
  readonly #painted = new Map<object, Set<number>>();

  constructor(name: string, font: PixelFont) {
    [this.name, this.font] = [name, font];
    const picture = font.glyph(' ') ?? { width: 0, height: font.height, dots: new Uint8Array() };
    this.glyphs = [{ character: '\n', picture, kind: kindOf(' ') }];
  }

  /** The glyph numbers of an item's marked text. `own` is the font of a text that shrinks to this one. */
  spell(item: object, text: string, own: PixelFont = this.font): number[] {
    const painted = this.#painted.get(item) ?? new Set([0]);
    this.#painted.set(item, painted);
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
          painted.add(number);
          return number;
        });
      }),
    ]);
  }

  /** The item's glyphs that the module draws need no dots, unless another item paints them. */
  leaveToRom(item: object, isInRom: (number: number) => boolean): void {
    const painted = this.#painted.get(item);
    for (const number of painted ?? []) if (isInRom(number)) painted?.delete(number);
  }

  /** The glyphs' columns, and where each begins if some are left out. Those share a blank glyph at the start. */
  dots(): { columns: number[]; places?: number[] } {
    const rows = Math.ceil(this.font.height / 8);
    const all = this.glyphs.map(({ picture }) => columnsOf(picture, rows));
    const painted = new Set([...this.#painted.values()].flatMap((numbers) => [...numbers]));
    const columns = Array<number>(Math.max(...all.map(({ length }) => length))).fill(0);
    const places = all.map((own, number) =>
      painted.has(number) ? (columns.push(...own) - own.length) / rows : 0,
    );
    const isSmaller = columns.length + 2 * places.length < all.flat().length;
    return isSmaller ? { columns, places } : { columns: all.flat() };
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
    const { columns, places } = this.dots();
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
      table('columns', columns),
      ...(program.uses.has('GLYPHS_IN_ROM')
        ? [
            places
              ? table(
                  'places',
                  places.flatMap((at) => [at & 0xff, at >> 8]),
                )
              : 'NULL',
          ]
        : []),
    ];
    program.add(`static const font ${name} IN_FLASH = {${members.join(', ')}};`);
  }
}

const written = new WeakMap<CProgram, Map<string, CFont>>();

/** Every font that has been asked for. */
const fontsOf = (program: CProgram): CFont[] => [...(written.get(program)?.values() ?? [])];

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
  if (fonts.some((font) => font.dots().places)) program.uses.add('GLYPHS_IN_ROM');
  for (const font of fonts) font.finish(program);
}
