import { getModule } from '@vfd-studio/protocol';
import { findFont } from '../fonts/fonts.ts';
import { typeset } from '../fonts/typeset.ts';
import { convertImage } from '../raster/convert-image.ts';
import { CLEAR, LIT } from '../raster/raster.ts';
import type { SourceImage } from '../raster/source-image.ts';
import { createImageLayer, createProject, createTextLayer } from './create.ts';
import { firstScene } from './find.ts';
import type { Project, Scene } from './schema.ts';

function projectWith(moduleId: string, content: Partial<Scene>): Project {
  const project = createProject(moduleId);
  return { ...project, scenes: [{ ...firstScene(project), ...content }] };
}

/** A project of one picture, fitted and in the middle of the screen. */
export function projectFromImage(
  moduleId: string,
  source: SourceImage,
  { invert }: { readonly invert?: boolean } = {},
): { project: Project; notes: string[] } {
  const { width, height, levels } = getModule(moduleId).spec;
  const { cels, frameDelays, notes } = convertImage(source, { width, height, levels, invert });
  const layers = [createImageLayer('Picture', cels, { width, height })];
  const frames = frameDelays.map((durationMs) => ({ durationMs }));
  return { project: projectWith(moduleId, { layers, frames }), notes };
}

/** The largest ROM font, up to 16 dots high, that has all of the text and room for it; else the nearest to that. */
function fittingFont(moduleId: string, text: string): string {
  const { romFonts, width, height } = getModule(moduleId).spec;
  const candidates = romFonts
    .flatMap((font) => findFont(font.id) ?? [])
    .filter((font) => font.height <= 16)
    .map((font) => ({ font, ...typeset(text, font, { ink: LIT, paper: CLEAR }) }))
    .sort((a, b) => a.missing.length - b.missing.length || b.font.height - a.font.height);
  const complete = candidates.filter(({ missing }) => missing.length === candidates[0]?.missing.length);
  const fitting = complete.find(({ raster }) => raster.width <= width && raster.height <= height);
  return (fitting ?? complete.at(-1))?.font.id ?? '';
}

/** A project of one text from the top left corner, in the module's own characters. */
export function projectFromText(moduleId: string, text: string, fontId?: string): Project {
  const layer = createTextLayer('Text', text, fontId ?? fittingFont(moduleId, text), { x: 0, y: 0 });
  return projectWith(moduleId, { layers: [{ ...layer, sendAs: 'rom' }] });
}
