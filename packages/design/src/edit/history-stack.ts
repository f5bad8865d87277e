import type { Words } from '@vfd-studio/protocol';
import type { Font } from '../model/font-schema.ts';
import type { Project } from '../model/schema.ts';

/**
 * A state to go back to. The top of a stack is whole. Below it, a large font keeps only the glyphs that differ
 * from the entry above: a table of 7,000 for each of 1,000 strokes would take hundreds of megabytes.
 */
export interface Entry {
  readonly label: Words;
  readonly project: Project;
  readonly thinned?: {
    readonly fontIds: readonly string[];
    /** The whole state, while anything else holds it: undoing to the saved project must give that very object. */
    readonly whole: WeakRef<Project>;
  };
}

const LARGE_FONT_GLYPHS = 256;

const glyphsIn = ({ fonts }: Project, id: string): Font['glyphs'] | undefined =>
  fonts.find((font) => font.id === id)?.glyphs;

/** Nothing if the font is small, is shared, or has other characters than its neighbour. */
function differingGlyphs({ id, glyphs }: Font, neighbour: Project): Font['glyphs'] | undefined {
  const others = glyphsIn(neighbour, id);
  if (!others || others === glyphs) return undefined;
  const characters = Object.keys(glyphs);
  if (characters.length < LARGE_FONT_GLYPHS) return undefined;
  const theirs = Object.keys(others);
  if (theirs.length !== characters.length || theirs.some((key, at) => key !== characters[at]))
    return undefined;
  const differing = characters.filter((key) => glyphs[key] !== others[key]);
  return Object.fromEntries(differing.map((key) => [key, glyphs[key] ?? []]));
}

function thin(entry: Entry, above: Project): Entry {
  const fontIds: string[] = [];
  const fonts = entry.project.fonts.map((font) => {
    const glyphs = differingGlyphs(font, above);
    if (glyphs) fontIds.push(font.id);
    return glyphs ? { ...font, glyphs } : font;
  });
  if (fontIds.length === 0) return entry;
  const thinned = { fontIds, whole: new WeakRef(entry.project) };
  return { label: entry.label, project: { ...entry.project, fonts }, thinned };
}

function restore({ label, project, thinned }: Entry, above: Project): Entry {
  if (!thinned) return { label, project };
  const filled = (font: Font): Font =>
    thinned.fontIds.includes(font.id)
      ? { ...font, glyphs: { ...glyphsIn(above, font.id), ...font.glyphs } }
      : font;
  return { label, project: thinned.whole.deref() ?? { ...project, fonts: project.fonts.map(filled) } };
}

export function pushEntry(stack: readonly Entry[], label: Words, project: Project): Entry[] {
  const top = stack.at(-1);
  return [...(top ? stack.with(-1, thin(top, project)) : stack), { label, project }];
}

export function popEntry(stack: readonly Entry[]): Entry[] {
  const [top, below] = [stack.at(-1), stack.at(-2)];
  return top && below ? [...stack.slice(0, -2), restore(below, top.project)] : [];
}
