import { getModule, VirtualModule, type Emulator, type Step } from '@vfd-studio/protocol';

/** A macro's unit of time, so that no step of one is missed. */
const LOOK_MS = 100;
/** Time watched beyond the scenes' own, so that a scroll or a blink shows. */
const AFTER_MS = 10_000;

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

function showAlike(a: Emulator, b: Emulator, forMs: number): boolean {
  for (let ms = 0; ms <= forMs; ms += LOOK_MS) {
    if (a.brightness !== b.brightness || !sameBytes(a.picture().dots, b.picture().dots)) return false;
    if (!a.animating && !b.animating) break;
    for (const emulator of [a, b]) emulator.advanceTo(emulator.nowMs + LOOK_MS);
  }
  return true;
}

/**
 * Whether `fresh` may be sent in place of `checked`: it erases nothing more, and shows the same for as long as the
 * scenes last, after the upload and after a power cycle.
 */
export function hasSameEffect(
  moduleId: string,
  checked: readonly Step[],
  fresh: readonly Step[],
  scenesMs: number,
): boolean {
  const agreed = new Set(checked.map((step) => step.erases));
  if (fresh.some(({ erases }) => erases !== undefined && !agreed.has(erases))) return false;
  const after = (steps: readonly Step[]): Emulator => {
    const virtual = new VirtualModule(getModule(moduleId));
    virtual.run(steps);
    return virtual.emulator;
  };
  // A job may hold a reset that its project does not need. Its wait shifts the phase of blinking, which no design sets.
  const resets = ({ command }: Step): boolean => command.name === 'reset';
  const [a, b] = [
    after(fresh.some(resets) ? checked : checked.filter((step) => !resets(step))),
    after(fresh),
  ];
  if (!showAlike(a, b, scenesMs + AFTER_MS)) return false;
  for (const emulator of [a, b]) emulator.powerCycle();
  return showAlike(a, b, scenesMs + AFTER_MS);
}
