import { basename, extname } from 'node:path';
import {
  charactersInProject,
  charactersInRanges,
  FONT_FORMATS,
  listCharacters,
  unnumberedNotes,
  withUpperCodes,
  writeBdf,
  writeGfx,
  type FontDesign,
} from '@vfd-studio/design/fonts';
import { MAX_GLYPH } from '@vfd-studio/design/model';
import { createPicture, splitCharacters, VfdError, type Picture } from '@vfd-studio/protocol';
import { InvalidArgumentError, type Command } from 'commander';
import { importFont } from '../../files/fonts/import-font.ts';
import { writePictureFile } from '../../files/picture-output.ts';
import { readProjectFile } from '../../files/project-files.ts';
import { readInputFile, writeAtomically } from '../../system/disk.ts';
import { jsonOption, refuseOverwriting, wholeNumber } from '../options.ts';
import { count, note, printResult } from '../output.ts';
import { createProgressBar } from '../progress-bar.ts';

interface Cell {
  readonly width?: number;
  readonly height: number;
}

interface FontOptions {
  readonly output: string;
  readonly size?: Cell;
  readonly chars?: string;
  readonly range?: string;
  readonly project?: string;
  readonly threshold?: number;
  readonly charset?: string;
  readonly sheetCell?: Cell;
  readonly sheetChars?: string;
  readonly json?: boolean;
}

function cellSize(text: string): Cell {
  const [, across, down] = /^(?:(\d+)[x×])?(\d+)$/i.exec(text) ?? [];
  const [width, height] = [Number(across ?? 1), Number(down)];
  if (width >= 1 && width <= MAX_GLYPH.width && height >= 1 && height <= MAX_GLYPH.height)
    return across ? { width, height } : { height };
  throw new InvalidArgumentError(`Give dots, such as 5x7, up to ${MAX_GLYPH.width}x${MAX_GLYPH.height}.`);
}

function percentage(text: string): number {
  const value = wholeNumber(text);
  if (value < 1 || value > 99) throw new InvalidArgumentError('Give a percentage from 1 to 99.');
  return value;
}

/** A character that the font lacks leaves its cell dark, so that the others keep their places. */
function glyphRow(font: FontDesign, characters: readonly string[]): Picture {
  const blank = '.'.repeat(font.width ?? Math.ceil(font.height / 3));
  const rows = Array.from({ length: font.height }, (_, y) =>
    characters.map((one) => font.glyphs[one]?.[y] ?? blank).join(''),
  );
  const picture = createPicture(rows[0]?.length ?? 0, font.height);
  picture.dots.set(Array.from(rows.join(''), (dot) => (dot === '#' ? 255 : 0)));
  return picture;
}

async function chosenCharacters({ chars, range, project }: FontOptions): Promise<string | undefined> {
  const parts = [
    chars,
    range && charactersInRanges(range),
    project && charactersInProject(await readProjectFile(project)),
  ];
  return parts.some((part) => part !== undefined) ? parts.join('\n') : undefined;
}

async function convert(path: string, options: FontOptions): Promise<void> {
  const { output, size, threshold, charset } = options;
  const extension = extname(output).toLowerCase();
  if (!['.pgm', '.png', '.bdf', '.h'].includes(extension))
    throw new VfdError(
      'input',
      `Cannot write ${output}: its extension names no font format.`,
      'End the name in .pgm, .png, .bdf or .h.',
    );
  await refuseOverwriting(path, output);
  const characters = await chosenCharacters(options);
  const { width, height } = options.sheetCell ?? size ?? {};
  const order = options.sheetChars ?? characters ?? charactersInRanges('20-7E');
  const sheet = width && height ? { width, height, characters: order } : undefined;
  const request = { ...size, threshold, charset, characters, sheet };
  const bar = createProgressBar(process.stderr);
  const { font, format, missing, cropped, ...imported } = await importFont(
    basename(path),
    await readInputFile(path),
    request,
    (part) => bar.show({ label: 'Drawing glyphs', sentBytes: part, totalBytes: 1 }),
  ).finally(bar.clear);

  const isFontFile = extension === '.bdf' || extension === '.h';
  const notes = [...imported.notes, ...(isFontFile ? unnumberedNotes(font) : [])];
  const glyphs = Object.keys(font.glyphs).sort();
  const inOrder = characters && withUpperCodes(characters, (one) => one in font.glyphs);
  if (extension === '.bdf') await writeAtomically(output, writeBdf(font));
  else if (extension === '.h') await writeAtomically(output, writeGfx(font));
  else
    await writePictureFile(
      output,
      glyphRow(font, inOrder?.split(/\p{Cc}/u).flatMap(splitCharacters) ?? glyphs),
    );

  const cell = font.width ? `${font.width}x${font.height}` : `height ${font.height}`;
  const data = {
    format,
    width: font.width ?? null,
    height: font.height,
    glyphs: glyphs.length,
    missing,
    cropped,
    notes: notes.map(({ text }) => text),
  };
  printResult(options, data, [`Wrote ${count(glyphs.length, 'glyph')} of ${cell} to ${output}.`]);
  for (const { text } of notes) note(`note: ${text}`);
  if (missing.length > 0) note(`warning: ${basename(path)} lacks: ${listCharacters(missing)}`);
  if (cropped.length > 0) note(`warning: too large for the cell, and cropped: ${listCharacters(cropped)}`);
}

export function addFont(program: Command): void {
  program
    .command('font')
    .description('convert a font to dots')
    .argument('<font>', `${FONT_FORMATS.join(', ')}, or a glyph sheet`)
    .requiredOption('-o, --output <file>', '.pgm or .png (the glyphs in one row), .bdf, or .h (Adafruit GFX)')
    .option('--size <WxH>', 'the cell of every glyph; a height alone keeps the widths proportional', cellSize)
    .option('--chars <text>', 'take these characters')
    .option('--range <ranges>', 'take these Unicode ranges, such as 20-7E,B0')
    .option('--project <project>', 'take the characters that this project uses')
    .option('--threshold <percent>', 'how much of a dot an outline must cover; lower is bolder', percentage)
    .option('--charset <name>', "what a bitmap font's codes mean, such as cp1251 or iso8859-2")
    .option('--sheet-cell <WxH>', "a glyph sheet's cell, if it differs from --size", cellSize)
    .option('--sheet-chars <text>', "the characters in a glyph sheet's cells, if not those taken")
    .addOption(jsonOption())
    .action(convert);
}
