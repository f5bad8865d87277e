import { getModule, msg, type Picture } from '@vfd-studio/protocol';
import type { Font } from '../../model/font-schema.ts';
import { kindOf, type Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { fitGlyph } from '../../model/text/fit-glyph.ts';
import { fontOfCell, startGlyph } from '../../model/text/start-glyph.ts';
import { textFont } from '../../model/text/text-font.ts';
import { spellLine, textLines } from '../../model/text/typeset.ts';
import type { Size } from '../../raster/raster.ts';
import { changing, type Fix, type Obstacle } from './fixes.ts';
import { inFont } from './place.ts';
import { placing } from './room.ts';
import { nameCharacters } from './wording.ts';

const glyphRows = ({ width, height, dots }: Picture): string[] =>
  Array.from({ length: height }, (_, y) =>
    Array.from(dots.subarray(y * width, (y + 1) * width), (dot) => (dot ? '#' : '.')).join(''),
  );

/** Sets the text in the ROM font, which borrows copies of the glyphs that it lacks, each in one cell or two. */
function inRomFont(
  project: Project,
  canvas: Canvas,
  item: Item,
  glyphs: ReadonlyMap<string, Picture>,
): Fix | undefined {
  const [rom] = getModule(project.module).spec.romFonts;
  const font = rom && textFont(rom.id, project);
  if (!rom || !font) return undefined;
  const copies = new Map<string, string[]>();
  for (const [character, glyph] of glyphs) {
    if (glyph.height > rom.height) return undefined;
    if (spellLine([character], font).missing.length === 0) continue;
    const fitted = fitGlyph(glyph, rom) ?? fitGlyph(glyph, { ...rom, width: 2 * rom.width });
    if (!fitted) return undefined;
    copies.set(character, glyphRows(fitted));
  }
  const home = fontOfCell(project.fonts, rom);
  const trial = { ...project, fonts: [...project.fonts, { ...home, glyphs: Object.fromEntries(copies) }] };
  const label = msg`Use ${rom.label} with these glyphs`;
  const fix = placing(trial, canvas, item, label, inFont(trial, canvas, item, rom.id));
  const apply = (draft: Project): void => {
    for (const [character, rows] of copies) startGlyph(draft, rom, character, rows);
    fix?.apply(draft);
  };
  return fix && { label: fix.label, apply };
}

/** Blank columns at the right of each glyph fill its last cell. */
function widening(project: Project, canvas: Canvas, item: Item, font: Font, cell: Size): Fix {
  const whole = (width: number): number => Math.ceil(width / cell.width) * cell.width;
  const glyphs = Object.entries(font.glyphs).map(([character, rows]): [string, string[]] => [
    character,
    rows.map((row) => row.padEnd(whole(row.length), '.')),
  ]);
  const wide = {
    ...font,
    ...(font.width && { width: whole(font.width) }),
    glyphs: Object.fromEntries(glyphs),
  };
  const withWide = ({ fonts }: Project): Font[] => fonts.map((one) => (one.id === font.id ? wide : one));
  const trial = { ...project, fonts: withWide(project) };
  const moving = changing(
    canvas,
    item,
    msg`Widen the glyphs to whole cells`,
    inFont(trial, canvas, item, font.id),
  );
  const apply = (draft: Project): void => {
    draft.fonts = withWide(draft);
    moving.apply(draft);
  };
  return { ...moving, apply };
}

/** On a character module, a glyph of the project's that ends inside a cell takes the place of the next letter. */
export function splitCells(project: Project, canvas: Canvas, item: Item): Obstacle[] {
  const { model, glass } = getModule(project.module).spec;
  const written = glass.cell && item.sendAs !== 'pixels' ? kindOf(item).lettering?.(item) : undefined;
  const own = project.fonts.find(({ id }) => id === written?.font);
  const font = own && textFont(own.id, project);
  const { cell } = glass;
  if (!cell || !written || !own || !font) return [];
  const glyphs = new Map(
    spellLine(textLines(written.text).flat(), font).cells.map(({ character, glyph }) => [character, glyph]),
  );
  const splitting = [...glyphs].filter(([, { width }]) => width % cell.width !== 0).map(([one]) => one);
  if (splitting.length === 0) return [];
  return [
    {
      code: 'glyph-splits-cell',
      message: msg`In "${item.name}", ${nameCharacters(splitting)} ends inside a cell of the ${model}, which damages the next letter.`,
      remedy: msg`Use glyphs whose width is a multiple of ${cell.width} dots.`,
      fix: () => inRomFont(project, canvas, item, glyphs) ?? widening(project, canvas, item, own, cell),
    },
  ];
}
