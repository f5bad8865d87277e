/** The shortest wait of a module that plays alone. Transitions step by it on every module. */
export const TICK_MS = 100;

/** Times are rounded, and never the spans between them, so that the errors do not add up. */
export const onTick = (ms: number): number => Math.round(ms / TICK_MS) * TICK_MS;
