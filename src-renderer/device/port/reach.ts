import { encodeSteps, getWire, VfdError, type DisplayModule, type Step } from '@vfd-studio/protocol';

/** Why the wire cannot carry these steps, if it cannot. */
export function refusalOf(
  module: DisplayModule,
  wireId: string,
  steps: readonly Step[],
): VfdError['words'] | undefined {
  try {
    encodeSteps(getWire(module, wireId), steps);
    return undefined;
  } catch (error) {
    if (error instanceof VfdError) return error.words;
    throw error;
  }
}
