import type { ModuleSpec, PlacedMeans } from '@vfd-studio/protocol';
import type { Item, KindName } from './items/kinds.ts';

const FREE: PlacedMeans = { stepX: 1, stepY: 1, stepWidth: 1, stepHeight: 1 };

/** What the module offers for an item's kind. A kind that is not named here goes as pixels. */
export function meansOf({ kind }: Pick<Item, 'kind'>, { layout }: ModuleSpec): PlacedMeans | undefined {
  const { textBox: text, bitmapBox: picture, scroll, clock, shape } = layout;
  const means: Partial<Record<KindName, PlacedMeans>> = { text, picture, scroll, clock, shape };
  return means[kind];
}

/** The grid that an item keeps to: the module's where it insists on that, and always on a character module. */
export function itemSteps(item: Item, spec: ModuleSpec): PlacedMeans {
  if (item.sendAs !== 'module' && !spec.glass.cell) return FREE;
  // Outside a box, characters start where their font can.
  const font =
    item.kind === 'text' &&
    !item.box &&
    (spec.romFonts.find(({ id }) => id === item.font) ?? spec.romFonts[0]);
  if (font) return { ...FREE, stepX: font.stepX, stepY: font.stepY };
  // On a character module a widget fills whole cells, as a shape does.
  return meansOf(item, spec) ?? (spec.glass.cell && 'width' in item ? spec.layout.shape : FREE);
}

/** Adding 0 turns a rounded -0 into 0. */
const toStep = (value: number, step: number): number => Math.round(value / step) * step + 0;

/** The one of `choices` that is closest, or the value itself where there are none. */
export const nearestOf = (choices: readonly number[], value: number): number =>
  choices.reduce(
    (best, one) => (Math.abs(one - value) < Math.abs(best - value) ? one : best),
    choices[0] ?? value,
  );

/** The item at the nearest place, size and speed that the module allows. It may still lie off the screen. */
export function snapItem<Placed extends Item>(placed: Placed, spec: ModuleSpec): Placed {
  const one: Item = placed;
  const { stepX, stepY, stepWidth, stepHeight } = itemSteps(one, spec);
  const { own } = spec.layout.scroll;
  const size = 'width' in one && {
    width: Math.max(stepWidth, toStep(one.width, stepWidth)),
    height: Math.max(stepHeight, toStep(one.height, stepHeight)),
  };
  const pace = one.kind === 'scroll' &&
    one.sendAs === 'module' &&
    own && { msPerDot: nearestOf(own.msPerDot, one.msPerDot), gapMs: toStep(one.gapMs, own.gapStepMs) };
  return { ...placed, x: toStep(one.x, stepX), y: toStep(one.y, stepY), ...size, ...pace };
}
