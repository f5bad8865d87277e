import { getModule, standInFonts, type Picture } from '@vfd-studio/protocol';
import type { Project } from '../project/schema.ts';

/** A font that text can be drawn in. */
export interface PixelFont {
  readonly id: string;
  readonly label: string;
  readonly height: number;
  /** The whole cell of one character, so its width is the advance. */
  glyph(character: string): Picture | undefined;
}

export interface FontChoice {
  readonly id: string;
  readonly label: string;
  /** Whether the project's module has it in ROM, so that text in it can be sent as characters. */
  readonly inRom: boolean;
}

export function findFont(fontId: string): PixelFont | undefined {
  return standInFonts.find((font) => font.id === fontId);
}

/** The module's own fonts come first. */
export function fontChoices(project: Project): FontChoice[] {
  const { romFonts } = getModule(project.module).spec;
  return standInFonts
    .map(({ id, label }) => ({ id, label, inRom: romFonts.some((font) => font.id === id) }))
    .sort((a, b) => Number(b.inRom) - Number(a.inRom));
}
