import type { ModuleSpec, RomFontSpec } from '@vfd-studio/protocol';
import { findFont, type PixelFont } from '../model/text/pixel-font.ts';

const SAMPLE = 'Mil 10';

function sampleWidth(font: PixelFont): number {
  return Array.from(SAMPLE).reduce((sum, character) => sum + (font.glyph(character)?.width ?? 0), 0);
}

/** The module's font that is closest in height, and among those in width. */
export function nearestRomFont(spec: ModuleSpec, fontId: string): RomFontSpec | undefined {
  const same = spec.romFonts.find(({ id }) => id === fontId);
  const wanted = findFont(fontId, []);
  if (same || !wanted) return same;
  const taller = ({ height }: RomFontSpec): number => Math.abs(height - wanted.height);
  const wider = ({ id }: RomFontSpec): number =>
    Math.abs(sampleWidth(findFont(id, []) ?? wanted) - sampleWidth(wanted));
  return spec.romFonts.toSorted((a, b) => taller(a) - taller(b) || wider(a) - wider(b))[0];
}
