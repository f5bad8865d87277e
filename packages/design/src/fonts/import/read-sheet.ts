import { msg, splitCharacters, VfdError } from '@vfd-studio/protocol';
import type { SourceImage } from '../../raster/source-image.ts';
import type { DotGlyph, DotSource, FontRequest } from './source.ts';

/** Glyphs are what stands out: from a transparent ground, or else from the commoner of light and dark. */
function inkTest({ frames }: SourceImage): (dot: number) => boolean {
  const rgba = frames[0]?.rgba ?? new Uint8Array();
  const opaque = (dot: number): boolean => (rgba[dot * 4 + 3] ?? 0) >= 128;
  const light = (dot: number): boolean =>
    (rgba[dot * 4] ?? 0) + (rgba[dot * 4 + 1] ?? 0) + (rgba[dot * 4 + 2] ?? 0) >= 384;
  let lightDots = 0;
  for (let dot = 0; dot < rgba.length / 4; dot++) {
    if (!opaque(dot)) return opaque;
    if (light(dot)) lightDots++;
  }
  const lightGround = lightDots > rgba.length / 8;
  return (dot) => light(dot) !== lightGround;
}

export function readSheet(name: string, image: SourceImage, sheet: FontRequest['sheet']): DotSource {
  if (!sheet || sheet.width > image.width || sheet.height > image.height) {
    const message = msg`${name} is a glyph sheet of ${image.width}×${image.height} dots.`;
    throw new VfdError('input', message, msg`Give the size of one of its cells.`);
  }
  const { width, height } = sheet;
  const columns = Math.floor(image.width / width);
  const cells = columns * Math.floor(image.height / height);
  const isInk = inkTest(image);
  const glyphs = new Map<string, DotGlyph>();
  splitCharacters(sheet.characters.replace(/[\r\n]/g, ''))
    .slice(0, cells)
    .forEach((character, cell) => {
      const corner = Math.floor(cell / columns) * height * image.width + (cell % columns) * width;
      const rows = Array.from({ length: height }, (_, y) =>
        Array.from({ length: width }, (_, x) => (isInk(corner + y * image.width + x) ? '#' : '.')).join(''),
      );
      if (!glyphs.has(character)) glyphs.set(character, { advance: width, left: 0, top: height, rows });
    });
  return { format: msg`glyph sheet`, ascent: height, descent: 0, glyphs };
}
