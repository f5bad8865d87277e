import { gu140x16g, type Gu140x16gCommand } from '@vfd-studio/protocol';
import { elementBounds } from '../../draw/bounds.ts';
import type { Fonts } from '../../model/font-schema.ts';
import type { ItemOf } from '../../model/items/kinds.ts';
import type { Scene } from '../../model/schema.ts';
import { DARK, LIT, type Raster, type Rect } from '../../raster/raster.ts';
import { contains } from '../../raster/rect.ts';

export type AreaCommand = Extract<Gu140x16gCommand, { name: 'drawArea' }>;

const { width, height } = gu140x16g.spec;

const meet = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function actionOf({ shape, level }: ItemOf<'shape'>): AreaCommand['action'] {
  if (level >= LIT / 2 || shape === 'invert') return shape;
  return shape === 'outline' ? 'clearOutline' : 'clear';
}

/** None for an outline that the screen's edge cuts, since the module would close it there. */
function areaOf(shape: ItemOf<'shape'>): AreaCommand[] {
  const screen = { x: 0, y: 0, width, height };
  if (!(shape.shape === 'outline' ? contains : meet)(screen, shape)) return [];
  const [x1, y1] = [Math.max(shape.x, 0), Math.max(shape.y, 0)];
  const [x2, y2] = [Math.min(shape.x + shape.width, width) - 1, Math.min(shape.y + shape.height, height) - 1];
  return [{ name: 'drawArea', x1, y1, x2, y2, action: actionOf(shape) }];
}

/** A scene's shapes as area commands: those to send before images and text, and the inverts that lie on top of all. */
export function sceneAreas({ elements }: Scene, fonts: Fonts): { under: AreaCommand[]; over: AreaCommand[] } {
  const areas = { under: [] as AreaCommand[], over: [] as AreaCommand[] };
  elements.forEach((placed, index) => {
    if (placed.kind !== 'shape' || placed.sendAs === 'pixels') return;
    const isOnTop = elements
      .slice(index + 1)
      .every((later) => later.kind === 'shape' || !meet(placed, elementBounds(later, fonts)));
    areas[placed.shape === 'invert' && isOnTop ? 'over' : 'under'].push(...areaOf(placed));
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
