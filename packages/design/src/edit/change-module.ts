import { getModule, listOf, msg, type Message, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import type { Problem } from '../compile/compiled.ts';
import { nearestRomFont } from '../fonts/rom-fonts.ts';
import { kindOf, type Item } from '../model/items/kinds.ts';
import { MAX_CANVAS } from '../model/schema-parts.ts';
import type { Project } from '../model/schema.ts';
import { snapItem } from '../model/snap.ts';
import { findFont } from '../model/text/pixel-font.ts';
import { compileProject } from '../output/compile.ts';
import type { Size } from '../raster/raster.ts';
import { clamp, contains } from '../raster/rect.ts';
import { applyRecipe, type Recipe } from './history.ts';

/** The point of the old screen that stays where it is on the new one. */
export type Anchor = 'top-left' | 'centre';

export interface ModuleChange {
  /** Makes the change, as one edit. */
  readonly apply: Recipe;
  readonly result: Project;
  /** What it does to items, a sentence each. */
  readonly adjustments: readonly Message[];
  /** The problems that the changed project has, in every scene. */
  readonly problems: readonly Problem[];
}

const sizeOf = (item: Item): string => ('width' in item ? `${item.width} × ${item.height}` : '');
const paceOf = (item: Item): string => (item.kind === 'scroll' ? `${item.msPerDot} ${item.gapMs}` : '');

/** The item at the nearest place, size and pace at which the module's own means could show it. */
const onGrid = (item: Item, spec: ModuleSpec): Item => ({
  ...snapItem({ ...item, sendAs: 'module' }, spec),
  sendAs: item.sendAs,
});

/** Whether it was made for the old module's own means. Anything else is artwork, which stays as it is. */
function usedOwnMeans(item: Item, from: ModuleSpec): boolean {
  if (item.sendAs !== 'auto') return item.sendAs === 'module';
  const snapped = onGrid(item, from);
  const isRom = !('font' in item) || from.romFonts.some(({ id }) => id === item.font);
  return isRom && snapped.x === item.x && snapped.y === item.y && sizeOf(snapped) === sizeOf(item);
}

/** The item in the module's nearest font and on its grid. */
function refitted(item: Item, to: ModuleSpec): Item {
  const font = 'font' in item && nearestRomFont(to, item.font);
  if (!font) return onGrid(item, to);
  return onGrid({ ...item, font: font.id, sendAs: item.sendAs === 'pixels' ? 'auto' : item.sendAs }, to);
}

/** A widget is drawn to its size, so it shrinks and moves to stay on the canvas. */
function within(item: Item, canvas: Size): Item {
  if (!('width' in item)) return item;
  const [width, height] = [Math.min(item.width, canvas.width), Math.min(item.height, canvas.height)];
  const [x, y] = [clamp(item.x, 0, canvas.width - width), clamp(item.y, 0, canvas.height - height)];
  return { ...item, x, y, width, height };
}

function adjustmentOf(old: Item, item: Item, to: ModuleSpec): Message | undefined {
  const label = (fontId: string): Words =>
    (to.romFonts.find(({ id }) => id === fontId) ?? findFont(fontId, []))?.label ?? fontId;
  const changes = [
    item.sendAs !== old.sendAs && msg`is sent as characters`,
    'font' in old &&
      'font' in item &&
      old.font !== item.font &&
      msg`changes from ${label(old.font)} to ${label(item.font)}`,
    (item.x !== old.x || item.y !== old.y) && msg`moves to ${item.x}, ${item.y}`,
    sizeOf(item) !== sizeOf(old) && msg`becomes ${sizeOf(item)} dots`,
    item.kind === 'scroll' &&
      paceOf(item) !== paceOf(old) &&
      msg`scrolls at ${msg`${item.msPerDot} ms a dot with a gap of ${item.gapMs} ms`}`,
  ].filter((change) => change !== false);
  return changes.length > 0 ? msg`"${item.name}" ${listOf(changes, 'and')}.` : undefined;
}

function refit(draft: Project, to: ModuleSpec, anchor: Anchor): Message[] {
  const from = getModule(draft.module).spec;
  if (from === to) return [];
  draft.module = to.id;
  const adjustments: Message[] = [];
  // A picture has the size of its box or its scroll, not that of a screen, so it stays as it is.
  for (const scene of draft.scenes) {
    // A canvas that was made larger than the screen keeps its size.
    const width = scene.width > from.width ? Math.max(scene.width, to.width) : to.width;
    const height = scene.height > from.height ? Math.max(scene.height, to.height) : to.height;
    const by = { x: Math.trunc((width - scene.width) / 2), y: Math.trunc((height - scene.height) / 2) };
    const oldCanvas = { x: 0, y: 0, width: scene.width, height: scene.height };
    Object.assign(scene, { width, height });
    for (const item of scene.items) {
      // A character module can show little but characters, so all keeps to its cells.
      const follows = item.kind !== 'drawing' && (to.glass.cell !== undefined || usedOwnMeans(item, from));
      const staysWhole = kindOf(item).tool?.isWidget && 'width' in item && contains(oldCanvas, item);
      if (anchor === 'centre') {
        for (const axis of ['x', 'y'] as const)
          item[axis] = clamp(item[axis] + by[axis], -MAX_CANVAS.width, MAX_CANVAS.width);
      }
      if (!follows && !staysWhole) continue;
      const fitted = follows ? refitted(item, to) : item;
      const changed = staysWhole ? within(fitted, scene) : fitted;
      const adjustment = adjustmentOf(item, changed, to);
      if (adjustment) adjustments.push(adjustment);
      Object.assign(item, changed);
    }
  }
  return adjustments;
}

/** What becomes of a project on another module. No dot is removed: what lies beyond the new screen is kept. */
export function planModuleChange(
  project: Project,
  moduleId: string,
  anchor: Anchor = 'top-left',
): ModuleChange {
  const { spec } = getModule(moduleId);
  let adjustments: Message[] = [];
  const result = applyRecipe(project, (draft) => (adjustments = refit(draft, spec, anchor)));
  const apply: Recipe = (draft) => refit(draft, spec, anchor);
  return { apply, result, adjustments, problems: compileProject(result).problems };
}
