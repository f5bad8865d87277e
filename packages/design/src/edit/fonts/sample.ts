import { getModule, type ModuleSpec } from '@vfd-studio/protocol';
import { createScene } from '../../model/create.ts';
import type { Font } from '../../model/font-schema.ts';
import { createItem } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import { toPixelFont } from '../../model/text/pixel-font.ts';
import { typeset } from '../../model/text/typeset.ts';
import { CLEAR, LIT, rowsSize } from '../../raster/raster.ts';

/** A character module has room for few user characters at once. */
const MOST_ON_CELLS = 8;

/** A line of `characters` from `first` on, as long as the screen is wide. */
export function sampleText(
  spec: ModuleSpec,
  font: Font,
  characters: readonly string[],
  first?: string,
): string {
  const start = Math.max(0, characters.indexOf(first ?? ''));
  let room = spec.width;
  return characters
    .slice(start, start + (spec.glass.cell ? MOST_ON_CELLS : spec.width))
    .filter((character, index) => (room -= rowsSize(font.glyphs[character] ?? []).width) >= 0 || index === 0)
    .join('');
}

export function missingFromFont(text: string, font: Font): readonly string[] {
  return typeset(text, toPixelFont(font), { ink: LIT, paper: CLEAR }).missing;
}

/** The project with one scene, which shows only `text`. */
export function sampleProject(project: Project, font: Font, text: string): Project {
  const items = [createItem('text', { name: 'Sample', text, font: font.id, x: 0, y: 0, sendAs: 'pixels' })];
  return { ...project, scenes: [{ ...createScene('Sample', getModule(project.module).spec), items }] };
}
