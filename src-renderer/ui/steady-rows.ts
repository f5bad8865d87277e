import { shallowRef, watch, type Ref } from 'vue';

export type SteadyRow<T> = T & { readonly gone?: boolean };

/**
 * A list's rows, which keep their places while `held`, so that a click lands on the row that was aimed at. Meanwhile a
 * new row goes to the end, and one that leaves stays as `gone`. `settle` puts them in order at once.
 */
export function useSteadyRows<T extends object>(
  source: () => readonly T[],
  keyOf: (row: T) => unknown,
  held: Readonly<Ref<boolean>>,
): { rows: Readonly<Ref<readonly SteadyRow<T>[]>>; settle: () => void } {
  const rows = shallowRef<readonly SteadyRow<T>[]>(source());
  const settle = (): void => void (rows.value = source());
  watch([() => [...source()], held], ([latest]) => {
    if (!held.value) return settle();
    const unplaced = new Map(latest.map((row) => [keyOf(row), row]));
    const kept = rows.value.map((row) => {
      const same = unplaced.get(keyOf(row));
      unplaced.delete(keyOf(row));
      return same ?? { ...row, gone: true };
    });
    rows.value = [...kept, ...unplaced.values()];
  });
  return { rows, settle };
}
