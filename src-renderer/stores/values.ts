import { allFields } from '@vfd-studio/design/compile';
import { updateField } from '@vfd-studio/design/edit';
import { findField, MAX_POINTS, type Field, type Project } from '@vfd-studio/design/model';
import { LiveValues, type GlassCare } from '@vfd-studio/design/output';
import { msg, VfdError } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, markRaw, onWatcherCleanup, ref, shallowRef, watch } from 'vue';
import { steady } from '../ui/steady.ts';
import { useDocumentStore } from './document.ts';
import { useProjectStore } from './project.ts';
import { SIMULATION_TICK_MS, simulatedValues } from './simulation.ts';

type Values = Readonly<Record<string, unknown>>;

const alike = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/**
 * The present values of the project's fields: from the Values panel, the simulation or a source.
 * They lie over the samples and are no part of the project until `keep` writes them there.
 */
export const useValuesStore = defineStore('values', () => {
  const [work, doc] = [useProjectStore(), useDocumentStore()];
  /** The fields with their samples. */
  const saved = steady(
    () => allFields(work.project),
    (last, now) => last.length === now.length && last.every((field, i) => alike(field, now[i])),
  );
  /** Absent while only samples show. */
  const present = shallowRef<readonly Field[]>();
  const simulating = ref(false);
  /** The field that is shown as stale, to design for that. */
  const staleName = ref<string>();
  /** What Live does to spare the glass. */
  const care = shallowRef<GlassCare>();

  let live: LiveValues | undefined;
  const given = new Set<string>();
  /** When a source first spoke. Until then time stands still, so that a value set by hand does not go stale. */
  let fedSinceMs: number | undefined;
  let staleTimer: ReturnType<typeof setTimeout> | undefined;
  const nowMs = (): number => (fedSinceMs === undefined ? 0 : performance.now() - fedSinceMs);

  const fields = computed(() =>
    (present.value ?? saved.value).map((field) =>
      field.name === staleName.value ? { ...field, isStale: true } : field,
    ),
  );
  const differs = computed(() => present.value !== undefined || staleName.value !== undefined);
  /** Until a source speaks, a name that has neither sample nor value shows in its braces. */
  const drawn = computed(() =>
    fields.value.filter(
      ({ name, isStale }) =>
        fedSinceMs !== undefined || isStale || given.has(name) || findField(work.project, name),
    ),
  );
  /** The project with the present values, to draw and never to save. */
  const shown = computed((): Project =>
    differs.value ? { ...work.project, fields: drawn.value } : work.project,
  );

  /** For players. It is not reactive, so that a value does not make again whatever holds the player. */
  const followed = markRaw({ fields: drawn.value, changes: 0 });
  watch(drawn, (now) => (followed.fields = now), { flush: 'sync' });

  /** A number that is tried goes on from the designer's past. One from a source has only its own. */
  function continued(field: Field): Field {
    const own = findField({ fields: saved.value }, field.name);
    if (fedSinceMs !== undefined || !given.has(field.name)) return field;
    if (field.type !== 'number' || own?.type !== 'number') return field;
    return { ...field, past: [...own.past, own.sample, ...field.past].slice(1 - MAX_POINTS) };
  }

  function publish(): void {
    clearTimeout(staleTimer);
    present.value = live?.fieldsAt(nowMs()).map(continued);
    if (live && fedSinceMs !== undefined && live.nextStaleMs < Infinity)
      staleTimer = setTimeout(publish, live.nextStaleMs - nowMs());
  }

  /** Takes all of them, as text or from JSON, or throws and takes none. */
  function tryOut(values: Values): void {
    const ms = nowMs();
    (live ??= new LiveValues(work.project)).set(values, ms);
    if (live.changedMs === ms) followed.changes++;
    for (const name of Object.keys(values)) given.add(name);
    publish();
  }

  /** As `tryOut`, for a source: its values end the simulation, and can go stale. */
  function set(values: Values): void {
    if (simulating.value) reset();
    fedSinceMs ??= performance.now();
    tryOut(values);
  }

  /** Back to the samples. */
  function reset(): void {
    [live, fedSinceMs, staleName.value, simulating.value] = [undefined, undefined, undefined, false];
    given.clear();
    publish();
  }

  /** Makes the present values the samples, in one undo step. */
  function keep(): void {
    const kept = (present.value ?? []).filter(({ name }) => given.has(name));
    work.edit(msg`Keep values as samples`, (draft) => {
      for (const field of kept)
        updateField(draft, field.name, {
          sample: field.sample,
          ...('past' in field && { past: field.past }),
        });
    });
    reset();
  }

  /** A name that only braces give has no sample to return to, so the first value typed for it becomes one. */
  function keepFirst(name: string): void {
    const { sample } = findField({ fields: fields.value }, name) ?? {};
    if (!sample || findField(work.project, name) || simulating.value || fedSinceMs !== undefined) return;
    if (given.delete(name))
      work.edit(msg`Keep values as samples`, (draft) => updateField(draft, name, { sample }));
  }

  /** A value outlasts an edit of the fields if it still suits its own. */
  function carryOver(): void {
    const before = (present.value ?? []).filter(({ name, isStale }) => given.has(name) && !isStale);
    if (!findField({ fields: saved.value }, staleName.value)) staleName.value = undefined;
    live = fedSinceMs === undefined ? undefined : new LiveValues(work.project);
    given.clear();
    for (const { name, sample } of before) {
      try {
        tryOut({ [name]: sample });
      } catch (error) {
        if (!(error instanceof VfdError)) throw error;
      }
    }
    if (given.size === 0 && fedSinceMs === undefined) live = undefined;
    if (saved.value.length === 0) reset();
    publish();
  }

  function simulate(): void {
    let tick = 0;
    const step = (): void => tryOut(simulatedValues(saved.value, tick++));
    const timer = setInterval(step, SIMULATION_TICK_MS);
    onWatcherCleanup(() => clearInterval(timer));
  }

  watch(saved, carryOver, { flush: 'sync' });
  watch(simulating, (on) => on && simulate(), { flush: 'sync' });
  watch(() => doc.generation, reset, { flush: 'sync' });

  return {
    saved,
    fields,
    differs,
    shown,
    simulating,
    staleName,
    care,
    followed,
    set,
    tryOut,
    reset,
    keep,
    keepFirst,
  };
});
