import { english, getModule, listOf, msg, type Message, type ModuleSpec } from '@vfd-studio/protocol';
import type { Problem } from '../compile/compiled.ts';
import { scrollPace } from '../compile/problems/place.ts';
import { nearestRomFont, nearestRomPlace } from '../fonts/rom-fonts.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Project, TextLayer } from '../model/schema.ts';
import { snapElement } from '../model/snap.ts';
import { findFont } from '../model/text/pixel-font.ts';
import { compileProject } from '../output/compile.ts';
import { applyRecipe, type Recipe } from './history.ts';
import { shiftLayer } from './tools/layer-geometry.ts';

/** The point of the old screen that stays where it is on the new one. */
export type Anchor = 'top-left' | 'centre';

export interface ModuleChange {
  /** Makes the change, as one edit. */
  readonly apply: Recipe;
  readonly result: Project;
  /** What it does to text and to elements, a sentence each. */
  readonly adjustments: readonly Message[];
  /** The problems that the changed project has, in every scene. */
  readonly problems: readonly Problem[];
}

/** Text sent as pixels is artwork and stays as it is, except where the module can show little but characters. */
function refitText(layer: TextLayer, spec: ModuleSpec): Message | undefined {
  const font = nearestRomFont(spec, layer.font);
  if (!font || (layer.sendAs === 'pixels' && !spec.glass.cell)) return undefined;
  const { x, y } = nearestRomPlace(layer, font);
  const changes = [
    layer.sendAs === 'pixels' && msg`is sent as characters`,
    font.id !== layer.font &&
      msg`changes from ${findFont(layer.font, [])?.label ?? layer.font} to ${font.label}`,
    (x !== layer.x || y !== layer.y) && msg`moves to ${x}, ${y}`,
  ].filter((change) => change !== false);
  Object.assign(layer, { font: font.id, sendAs: 'rom', x, y });
  return changes.length > 0 ? msg`"${layer.name}" ${listOf(changes, 'and')}.` : undefined;
}

/** An element keeps its place and its text, in the new module's nearest font and on its grid. */
function refitElement(placed: Item, spec: ModuleSpec): Message | undefined {
  const font =
    'font' in placed && (placed.sendAs === 'module' || spec.glass.cell) && nearestRomFont(spec, placed.font);
  const sendAs = font ? 'module' : placed.sendAs;
  const snapped = snapElement({ ...placed, sendAs }, spec);
  const size = (one: Item): string => ('width' in one ? `${one.width} × ${one.height}` : '');
  const changes = [
    sendAs !== placed.sendAs && msg`is sent as characters`,
    font &&
      'font' in placed &&
      font.id !== placed.font &&
      msg`changes from ${findFont(placed.font, [])?.label ?? placed.font} to ${font.label}`,
    (snapped.x !== placed.x || snapped.y !== placed.y) && msg`moves to ${snapped.x}, ${snapped.y}`,
    size(snapped) !== size(placed) && msg`becomes ${size(snapped)} dots`,
    english(scrollPace(snapped)) !== english(scrollPace(placed)) && msg`scrolls at ${scrollPace(snapped)}`,
  ].filter((change) => typeof change === 'object');
  Object.assign(placed, snapped, font ? { font: font.id } : {});
  return changes.length > 0 ? msg`"${placed.name}" ${listOf(changes, 'and')}.` : undefined;
}

function refit(draft: Project, to: ModuleSpec, anchor: Anchor): Message[] {
  const from = getModule(draft.module).spec;
  if (from === to) return [];
  draft.module = to.id;
  const adjustments: Message[] = [];
  for (const scene of draft.scenes) {
    // A picture has the size of its box or its scroll, not that of a screen.
    if (scene.role === 'picture') continue;
    // A canvas that was made larger than the screen keeps its size.
    const width = scene.width > from.width ? Math.max(scene.width, to.width) : to.width;
    const height = scene.height > from.height ? Math.max(scene.height, to.height) : to.height;
    const by = { x: Math.trunc((width - scene.width) / 2), y: Math.trunc((height - scene.height) / 2) };
    Object.assign(scene, { width, height });
    for (const layer of scene.layers) {
      if (anchor === 'centre') shiftLayer(layer, by);
      const adjustment = layer.kind === 'text' && refitText(layer, to);
      if (adjustment) adjustments.push(adjustment);
    }
    for (const placed of scene.elements) {
      if (anchor === 'centre') shiftLayer(placed, by);
      const adjustment = refitElement(placed, to);
      if (adjustment) adjustments.push(adjustment);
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
