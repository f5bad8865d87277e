import { MAX_FIELD_LENGTH, type TextField } from '../model/field-schema.ts';
import { allCanvases, isScene } from '../model/find.ts';
import type { Project } from '../model/schema.ts';
import { SCALES, smallerFaces } from '../model/text/layout.ts';
import { fontCell } from '../model/text/pixel-font.ts';
import { textFont } from '../model/text/text-font.ts';
import { usedFields, type FieldUse } from './field-values.ts';

/** What firmware keeps of a text field. */
export interface TextLimits {
  /** In order of code point. */
  readonly characters: readonly string[];
  readonly maxLength: number;
}

const PRINTABLE_ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 0x20 + at));
/** For a scroll or a QR code, whose size sets no limit that is small. */
const UNBOUNDED_LENGTH = 64;

/** Whether a value may hold it. */
export const isPlainCharacter = (character: string): boolean =>
  !/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(character);

function comparedTexts(project: Project, name: string): string[] {
  return allCanvases(project)
    .flatMap((canvas) => [
      isScene(canvas) ? canvas.alert : undefined,
      ...canvas.items.map(({ when }) => when),
    ])
    .flatMap((one) =>
      one?.field === name && /equal/.test(one.is) ? String(one.value ?? '').normalize() : [],
    );
}

/** How many of the narrowest of these characters a text has room for, and one more a line, where it may break. */
function roomIn(project: Project, { scene, item }: FieldUse, characters: readonly string[]): number {
  if (item.kind !== 'text' || (item.box && item.overflow === 'scroll')) return UNBOUNDED_LENGTH;
  const { box, size } = item;
  const cell = fontCell(item.font, project.fonts);
  const smaller = box && item.overflow === 'shrink' ? smallerFaces(item, project) : [];
  const rooms = [{ font: textFont(item.font, project), cell, size }, ...smaller].map((face) => {
    const widths = characters.map((one) => face.font?.glyph(one)?.width || face.cell.width);
    const narrowest = Math.max(1, Math.min(face.cell.width, ...widths)) * SCALES[face.size].x;
    if (!box) return Math.ceil((scene.width - item.x) / narrowest);
    const lines = Math.floor((box.lines * cell.height) / (face.cell.height * SCALES[face.size].y));
    return (Math.floor((box.columns * cell.width) / narrowest) + 1) * lines;
  });
  return Math.max(...rooms);
}

/** The field's own limits or the defaults. Either is widened to hold its sample and the texts that it is compared with. */
export function textLimits(project: Project, field: TextField): TextLimits {
  const [sample, compared] = [field.sample.normalize(), comparedTexts(project, field.name)];
  const all = [field.characters?.normalize() ?? PRINTABLE_ASCII, sample, ...compared].flatMap((text) => [
    ...text,
  ]);
  const characters = [...new Set(all)]
    .filter(isPlainCharacter)
    .sort((a, b) => (a.codePointAt(0) ?? 0) - (b.codePointAt(0) ?? 0));
  const uses = usedFields(project).find(({ name }) => name === field.name)?.uses ?? [];
  const rooms = field.maxLength ? [field.maxLength] : uses.map((use) => roomIn(project, use, characters));
  // One more than a compared text, so that a longer value is not cut into an equal one.
  const needs = [[...sample].length, ...compared.map((text) => [...text].length + 1)];
  return { characters, maxLength: Math.min(MAX_FIELD_LENGTH, Math.max(1, ...rooms, ...needs)) };
}
