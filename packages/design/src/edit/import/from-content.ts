import { getModule, standInFonts, type Message, type ModuleSpec } from '@vfd-studio/protocol';
import { centredDrawing, createProject } from '../../model/create.ts';
import { literalText } from '../../model/field-marks.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';
import type { Project, Scene } from '../../model/schema.ts';
import type { PixelFont } from '../../model/text/pixel-font.ts';
import { typeset } from '../../model/text/typeset.ts';
import { CLEAR, LIT, rowsSize } from '../../raster/raster.ts';
import type { SourceImage } from '../../raster/source-image.ts';
import { convertImage, type ConvertOptions } from './convert-image.ts';
import { centredCorner, checkCrop } from './fit.ts';
import { chooseIconSize } from './icon-size.ts';

function projectWith(moduleId: string, content: Partial<Scene>): Project {
  const project = createProject(moduleId);
  return { ...project, scenes: [{ ...firstScene(project), ...content }] };
}

export interface PictureChoices extends Omit<ConvertOptions, 'width' | 'height' | 'levels'> {
  readonly alignCells?: boolean;
}

/** A project of one picture, fitted and in the middle of the screen. */
export function projectFromImage(
  moduleId: string,
  image: SourceImage,
  choices: PictureChoices = {},
): { project: Project; notes: Message[] } {
  const { width, height, levels, glass } = getModule(moduleId).spec;
  const screen = { width, height };
  const source = chooseIconSize(image, screen);
  if (choices.crop) checkCrop(choices.crop, source);
  const { cels, frameDelays, notes } = convertImage(source, { ...choices, ...screen, levels });
  const corner = centredCorner(rowsSize(cels[0] ?? []), screen, choices.alignCells ? glass.cell : undefined);
  const items = [{ ...centredDrawing('Picture', cels, screen), ...corner }];
  const frames = frameDelays.map((durationMs) => ({ durationMs }));
  return { project: projectWith(moduleId, { items, frames }), notes };
}

/**
 * The largest font, up to 16 dots high, that has all of the text and room for it; else the nearest to that.
 * A font outside the ROM is taken only where it has more of the text, and the module can show any dots.
 */
function fittingFont({ romFonts, width, height, glass }: ModuleSpec, text: string): string {
  const inRom = (font: PixelFont): boolean => romFonts.some(({ id }) => id === font.id);
  const candidates = standInFonts
    .filter((font) => font.height <= 16 && (inRom(font) || !glass.cell))
    .map((font) => ({ font, ...typeset(text, font, { ink: LIT, paper: CLEAR }) }))
    .sort((a, b) => b.font.height - a.font.height);
  const fewest = Math.min(...candidates.map(({ missing }) => missing.length));
  const complete = candidates.filter(({ missing }) => missing.length === fewest);
  const own = complete.filter(({ font }) => inRom(font));
  const best = own.length > 0 ? own : complete;
  const fitting = best.find(({ raster }) => raster.width <= width && raster.height <= height);
  const smallest = best.toSorted((a, b) => a.raster.width - b.raster.width)[0];
  return (fitting ?? smallest)?.font.id ?? '';
}

/** A project of one text from the top left corner, in the module's own characters where it has them. */
export function projectFromText(moduleId: string, text: string, fontId?: string): Project {
  const { spec } = getModule(moduleId);
  const font = fontId ?? fittingFont(spec, text);
  const isRom = spec.romFonts.some(({ id }) => id === font);
  const item = createItem('text', {
    name: 'Text',
    text: literalText(text),
    font,
    x: 0,
    y: 0,
    opaque: isRom,
    sendAs: isRom ? 'module' : 'pixels',
  });
  return projectWith(moduleId, { items: [item] });
}
