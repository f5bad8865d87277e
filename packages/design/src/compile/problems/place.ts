import { english, listOf, msg, type Message, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import { elementBounds } from '../../draw/bounds.ts';
import type { Fonts } from '../../model/font-schema.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Scene } from '../../model/schema.ts';
import { elementSteps, snapElement } from '../../model/snap.ts';
import { fontCell } from '../../model/text/pixel-font.ts';
import type { Point, Rect } from '../../raster/raster.ts';
import { contains, meet } from '../../raster/rect.ts';
import type { Problem } from '../compiled.ts';
import { asPixels, changing, elementProblem, removing } from './fixes.ts';

const screenOf = ({ width, height }: ModuleSpec): Rect => ({ x: 0, y: 0, width, height });

/** An outline leaves alone what lies inside it. */
export function touches(upper: Item, area: Rect, fonts: Fonts): boolean {
  const { x, y, width, height } = elementBounds(upper, fonts);
  const inside = { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
  if (upper.kind === 'shape' && upper.shape === 'outline' && contains(inside, area)) return false;
  return meet({ x, y, width, height }, area);
}

/** No larger than the screen, and inside it on the element's grid. */
export function fitted(placed: Item, spec: ModuleSpec, fonts: Fonts): Item {
  const sized = { ...placed };
  if ('width' in sized) {
    sized.width = Math.min(sized.width, spec.width);
    sized.height = Math.min(sized.height, spec.height);
  } else if (sized.kind === 'textBox') {
    const cell = fontCell(sized.font, fonts);
    sized.columns = Math.max(1, Math.min(sized.columns, Math.floor(spec.width / cell.width)));
    sized.lines = Math.max(1, Math.min(sized.lines, Math.floor(spec.height / cell.height)));
  } else if (elementBounds(sized, fonts).width > spec.width) sized.format = '24h';
  const { width, height } = elementBounds(sized, fonts);
  const { stepX, stepY } = elementSteps(placed, spec);
  const within = (at: number, room: number, step: number): number =>
    Math.max(0, Math.min(at, Math.floor(room / step) * step));
  const [x, y] = [within(placed.x, spec.width - width, stepX), within(placed.y, spec.height - height, stepY)];
  return { ...sized, x, y };
}

export function offScreen(scene: Scene, placed: Item, spec: ModuleSpec, fonts: Fonts): Problem[] {
  const bounds = elementBounds(placed, fonts);
  const fits = (one: Item): boolean => contains(screenOf(spec), elementBounds(one, fonts));
  if (fits(placed)) return [];
  const smaller = 'font' in placed ? spec.romFonts.map(({ id }) => ({ ...placed, font: id })) : [];
  const mended = [placed, ...smaller].map((one) => fitted(one, spec, fonts)).find(fits);
  const isTooLarge = bounds.width > spec.width || bounds.height > spec.height;
  const wording = isTooLarge
    ? {
        message: msg`"${placed.name}" is ${bounds.width} × ${bounds.height} dots, and the screen shows ${spec.width} × ${spec.height}.`,
        remedy: msg`Make it smaller.`,
      }
    : {
        message: msg`"${placed.name}" reaches past the edge of the screen.`,
        remedy: msg`Move it into view.`,
      };
  const label = isTooLarge ? msg`Fit to the screen` : msg`Move into view`;
  const fix = mended ? changing(scene, [placed], label, mended) : removing(scene, placed);
  return [elementProblem(scene, placed, { code: 'element-off-screen', ...wording }, fix)];
}

const place = (one: Item): Message =>
  'width' in one ? msg`${one.x}, ${one.y} with ${one.width} × ${one.height} dots` : msg`${one.x}, ${one.y}`;

export const scrollPace = (one: Item): Words =>
  one.kind === 'scroll' ? msg`${one.msPerDot} ms a dot with a gap of ${one.gapMs} ms` : '';

export function offGrid(scene: Scene, placed: Item, spec: ModuleSpec): Problem[] {
  const snapped = snapElement(placed, spec);
  const problems: Problem[] = [];
  if (place(snapped).text !== place(placed).text) {
    const message = msg`The ${spec.model} cannot place "${placed.name}" at ${place(placed)}, so it is sent as pixels.`;
    const wording = { code: 'element-off-grid', message, remedy: msg`Put it at ${place(snapped)}.` };
    problems.push(
      elementProblem(scene, placed, wording, changing(scene, [placed], msg`Snap to the grid`, snapped)),
    );
  }
  if (english(scrollPace(snapped)) !== english(scrollPace(placed))) {
    const message = msg`The ${spec.model} cannot scroll "${placed.name}" at ${scrollPace(placed)}, so it is sent as pixels.`;
    const wording = { code: 'scroll-speed', message, remedy: msg`Use ${scrollPace(snapped)}.` };
    const fix = changing(scene, [placed], msg`Use the nearest speed`, snapped);
    problems.push(elementProblem(scene, placed, wording, fix));
  }
  return problems;
}

/** The nearest place on the screen and the grid at which it touches nothing. */
function freePlace(scene: Scene, placed: Item, spec: ModuleSpec, fonts: Fonts): Point | undefined {
  const { width, height } = elementBounds(placed, fonts);
  const { stepX, stepY } = elementSteps(placed, spec);
  const others = scene.elements.filter((other) => other !== placed);
  const away = ({ x, y }: Point): number => Math.hypot(x - placed.x, y - placed.y);
  let best: Point | undefined;
  for (let y = 0; y + height <= spec.height; y += stepY) {
    for (let x = 0; x + width <= spec.width; x += stepX) {
      if (best && away({ x, y }) >= away(best)) continue;
      if (!others.some((other) => touches(other, { x, y, width, height }, fonts))) best = { x, y };
    }
  }
  return best;
}

/** The module's own elements that `upper` lies over. A shape matters only to a box that the module keeps. */
export function lyingUnder(scene: Scene, upper: Item, spec: ModuleSpec, fonts: Fonts): Item[] {
  return scene.elements
    .slice(0, scene.elements.indexOf(upper))
    .filter(({ kind, sendAs }) => kind !== 'shape' && sendAs === 'module')
    .filter(({ kind }) => upper.kind !== 'shape' || spec.layout[kind].most !== undefined)
    .filter((lower) => touches(upper, elementBounds(lower, fonts), fonts));
}

export function overlap(scene: Scene, upper: Item, spec: ModuleSpec, fonts: Fonts): Problem[] {
  const under = lyingUnder(scene, upper, spec, fonts);
  if (under.length === 0) return [];
  const names = under.map(({ name }) => msg`"${name}"`);
  const free = upper.kind === 'shape' ? undefined : freePlace(scene, upper, spec, fonts);
  const fix = free
    ? changing(scene, [upper], msg`Move to ${free.x}, ${free.y}`, free)
    : { ...asPixels(scene, ...under), label: msg`Send what is under it as pixels` };
  const message = msg`"${upper.name}" overlaps ${listOf(names, 'and')}.`;
  const remedy = msg`Move them apart, or send the lower one as pixels.`;
  return [elementProblem(scene, upper, { code: 'elements-overlap', message, remedy }, fix)];
}
