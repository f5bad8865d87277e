import type { ModuleSpec, PlacedMeans } from '@vfd-studio/protocol';
import type { Item } from './items/kinds.ts';

const FREE: PlacedMeans = { stepX: 1, stepY: 1, stepWidth: 1, stepHeight: 1 };

/** The grid that an element keeps to. Pixels go anywhere, except on a character module, which has only cells. */
export function elementSteps(placed: Pick<Item, 'kind' | 'sendAs'>, spec: ModuleSpec): PlacedMeans {
  return placed.sendAs === 'pixels' && !spec.glass.cell ? FREE : spec.layout[placed.kind];
}

/** Adding 0 turns a rounded -0 into 0. */
const toStep = (value: number, step: number): number => Math.round(value / step) * step + 0;

/** The one of `choices` that is closest, or the value itself where there are none. */
export const nearestOf = (choices: readonly number[], value: number): number =>
  choices.reduce(
    (best, one) => (Math.abs(one - value) < Math.abs(best - value) ? one : best),
    choices[0] ?? value,
  );

/** The element at the nearest place, size and speed that the module allows. It may still lie off the screen. */
export function snapElement<Placed extends Item>(placed: Placed, spec: ModuleSpec): Placed {
  const one: Item = placed;
  const { stepX, stepY, stepWidth, stepHeight } = elementSteps(one, spec);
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
