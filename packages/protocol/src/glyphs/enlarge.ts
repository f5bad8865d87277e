import { createPicture, type Picture } from '../picture.ts';

/** Stretches a glyph over a larger cell by repeating dots. */
export function enlarge(glyph: Picture, width: number, height: number): Picture {
  const cell = createPicture(width, height);
  for (let y = 0; y < height; y++) {
    const row = Math.floor((y * glyph.height) / height) * glyph.width;
    for (let x = 0; x < width; x++) {
      cell.dots[y * width + x] = glyph.dots[row + Math.floor((x * glyph.width) / width)] ?? 0;
    }
  }
  return cell;
}
