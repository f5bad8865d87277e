export { FILTER_GLASSES } from './glass/filter-glass.ts';
export { fitGlass } from './glass/glass-geometry.ts';
export { GlowPainter, renderGlow, type GlowImage } from './glass/glow.ts';
export { itemBounds, surroundingsOf } from './items.ts';
export { fitBoxToText, resizeItem, settleItem, type Axis, type Handle } from './resize.ts';
export { drawScene } from './scene.ts';
export { designAt } from './timeline/design-at.ts';
export { sceneDurationMs, schedule, type Slot } from './timeline/schedule.ts';
export { nearestBrightness } from './timeline/transitions.ts';
