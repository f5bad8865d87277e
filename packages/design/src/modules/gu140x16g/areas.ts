import { gu140x16g, msg, type Gu140x16gCommand } from '@vfd-studio/protocol';
import type { Problem, Sending } from '../../compile/compiled.ts';
import { fallbackProblems, type Fallback } from '../../compile/rom-text.ts';
import { itemBounds } from '../../draw/items.ts';
import type { ShapeItem } from '../../model/items/shape.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { SOLID } from '../../raster/patterns.ts';
import { DARK, LIT, type Raster } from '../../raster/raster.ts';
import { contains, meet } from '../../raster/rect.ts';

export type AreaCommand = Extract<Gu140x16gCommand, { name: 'drawArea' }>;

const { width, height } = gu140x16g.spec;

/** The module draws solid rectangles with square corners: filled, inverted, or outlined one dot thick. */
function actionOf(item: ShapeItem): AreaCommand['action'] | undefined {
  const { shape, radius, pattern, filled, thickness, blend, level } = item;
  if (shape !== 'rectangle' || radius > 0 || pattern !== SOLID.id) return undefined;
  if (blend === 'invert' && filled && level === LIT) return 'invert';
  if (blend !== 'normal' || (!filled && thickness > 1)) return undefined;
  if (level >= LIT / 2) return filled ? 'fill' : 'outline';
  return filled ? 'clear' : 'clearOutline';
}

/** None for an outline that the screen's edge cuts, since the module would close it there. */
function areaOf(shape: ShapeItem): AreaCommand | undefined {
  const action = actionOf(shape);
  if (!action || !(shape.filled ? meet : contains)({ x: 0, y: 0, width, height }, shape)) return undefined;
  const [x1, y1] = [Math.max(shape.x, 0), Math.max(shape.y, 0)];
  const [x2, y2] = [Math.min(shape.x + shape.width, width) - 1, Math.min(shape.y + shape.height, height) - 1];
  return { name: 'drawArea', x1, y1, x2, y2, action };
}

const notAnArea = (item: ShapeItem): Fallback => ({
  item,
  code: 'shape-not-an-area',
  message: actionOf(item)
    ? msg`The edge of the screen cuts "${item.name}", so it is sent as pixels.`
    : msg`The module draws only plain rectangles, so "${item.name}" is sent as pixels.`,
  remedy: msg`Make it a plain rectangle within the screen, or send it as pixels.`,
});

interface SceneAreas {
  /** To send before images and text. */
  readonly under: AreaCommand[];
  /** The inverts that lie on top of all. */
  readonly over: AreaCommand[];
  readonly sending: Map<string, Sending>;
  readonly problems: Problem[];
}

/** A scene's plain rectangles as area commands. */
export function sceneAreas(project: Project, scene: Scene): SceneAreas {
  const areas: SceneAreas = { under: [], over: [], sending: new Map(), problems: [] };
  const items = scene.items.filter(({ visible }) => visible);
  items.forEach((item, index) => {
    if (item.kind !== 'shape' || item.sendAs === 'pixels') return;
    const area = areaOf(item);
    if (!area) {
      const fallback = notAnArea(item);
      areas.sending.set(item.id, { as: 'pixels', why: fallback.message });
      areas.problems.push(...fallbackProblems(project, scene, [fallback]));
      return;
    }
    const isOnTop = items
      .slice(index + 1)
      .every((later) => later.kind === 'shape' || !meet(item, itemBounds(project, later)));
    areas[area.action === 'invert' && isOnTop ? 'over' : 'under'].push(area);
    areas.sending.set(item.id, { as: 'module', why: msg`The module draws this rectangle from one command.` });
  });
  return areas;
}

/** A copy of a two-level screen after these commands. */
export function afterAreas(screen: Raster, areas: readonly AreaCommand[]): Raster {
  const inks = screen.inks.slice();
  for (const { x1, y1, x2, y2, action } of areas) {
    const isHollow = action === 'outline' || action === 'clearOutline';
    const ink = action === 'outline' || action === 'fill' ? LIT : DARK;
    for (let y = y1; y <= y2; y++) {
      for (let x = x1; x <= x2; x++) {
        if (isHollow && x > x1 && x < x2 && y > y1 && y < y2) continue;
        inks[y * width + x] = action === 'invert' ? LIT - (inks[y * width + x] ?? DARK) : ink;
      }
    }
  }
  return { ...screen, inks };
}
