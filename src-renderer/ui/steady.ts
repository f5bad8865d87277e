import { computed, type ComputedRef } from 'vue';

/** Whether two objects or arrays hold the same values, without looking inside those. */
export function holdSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Reflect.get(a, key) === Reflect.get(b, key))
  );
}

/** Keeps its last value while the new one is alike, so that a stroke does not render again what it leaves alone. */
export function steady<T>(get: () => T, alike: (last: T, now: T) => boolean = holdSame): ComputedRef<T> {
  return computed<T>((last) => {
    const now = get();
    return last !== undefined && alike(last, now) ? last : now;
  });
}
