import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Fontkit from 'fontkit';
import { flatten, type Glyph } from '../../src/glyphs/outline/outlines.ts';

const require = createRequire(import.meta.url);

export function fontFolder(packageName: string): string {
  return dirname(require.resolve(`${packageName}/LICENSE`));
}

/** Fontsource splits a typeface into many files. Returns a look-up over all whose names end as given. */
export function openTypeface(packageName: string, ending: string): (character: string) => Glyph | undefined {
  // Loaded late, so that a run with nothing to do ends quickly.
  const { create } = require('fontkit') as typeof Fontkit;
  const folder = join(fontFolder(packageName), 'files');
  const fontOf = new Map<number, Fontkit.Font>();
  for (const name of readdirSync(folder).sort()) {
    if (!name.endsWith(ending)) continue;
    const font = create(readFileSync(join(folder, name)));
    if ('fonts' in font) throw new Error(`${name} holds several fonts, where one was expected.`);
    for (const point of font.characterSet) if (font.hasGlyphForCodePoint(point)) fontOf.set(point, font);
  }
  return (character) => {
    const point = character.codePointAt(0) ?? 0;
    const font = fontOf.get(point);
    if (!font) return undefined;
    const { path, advanceWidth } = font.glyphForCodePoint(point);
    return { outline: flatten(path, font.unitsPerEm), advance: advanceWidth / font.unitsPerEm };
  };
}
