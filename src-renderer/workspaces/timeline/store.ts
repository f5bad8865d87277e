import { raisedAlert, schedule, type Slot } from '@vfd-studio/design/draw';
import { getDriver } from '@vfd-studio/design/modules';
import { defineStore } from 'pinia';
import { computed, onWatcherCleanup, ref, watch } from 'vue';
import { useDocumentStore } from '../../stores/document.ts';
import { useProjectStore } from '../../stores/project.ts';
import { useValuesStore } from '../../stores/values.ts';

/** Drags snap to this, and it is the step of a key. */
export const STEP_MS = 100;
export const snapped = (ms: number): number => Math.round(ms / STEP_MS) * STEP_MS;

/** The playhead, and the selected cue. */
export const useTimelineStore = defineStore('timeline', () => {
  const [work, doc] = [useProjectStore(), useDocumentStore()];
  const values = useValuesStore();
  const playing = ref(false);
  /** It goes on counting through a loop's later rounds. */
  const elapsedMs = ref(0);
  /** How long alerts have held the playhead since play began. */
  const heldMs = ref(0);
  const cueId = ref<string>();
  const zoom = ref(1);

  const slots = computed(() => schedule(work.project));
  const totalMs = computed(() => slots.value.reduce((sum, { durationMs }) => sum + durationMs, 0));
  const loops = computed(() => work.project.playback === 'loop');
  /** A macro's round is a whole number of its ticks. */
  const roundMs = computed(() => {
    const tickMs = getDriver(work.spec.id).macro?.tickMs ?? 1;
    return Math.max(Math.round(totalMs.value / tickMs), 1) * tickMs;
  });
  const atMs = computed(() =>
    Math.min(loops.value ? elapsedMs.value % roundMs.value : elapsedMs.value, totalMs.value),
  );
  /** A player's time, which goes on through alerts. */
  const playedMs = computed(() => elapsedMs.value + heldMs.value);
  const slotAtPlayhead = computed(() => slots.value.findLast(({ startMs }) => startMs <= atMs.value));
  /** Absent while a picture or an alert is selected. */
  const slot = computed(() => slots.value.find(({ scene }) => scene.id === work.canvas.id));
  const cue = computed(() => work.scene.cues.find(({ id }) => id === cueId.value));

  /** Pauses, and selects the scene that is showing then. */
  function seek(ms: number): void {
    playing.value = false;
    const lastMs = loops.value ? Math.min(totalMs.value, roundMs.value) - 1 : totalMs.value;
    elapsedMs.value = Math.max(0, Math.min(ms, lastMs));
    const id = slotAtPlayhead.value?.scene.id;
    if (id !== undefined && id !== work.canvas.id) work.selectCanvas(id);
  }

  /** Goes to where the scene is whole, after its transition. */
  function enter({ scene, startMs, durationMs }: Slot): void {
    seek(startMs + (scene.transition === 'cut' ? 0 : Math.min(scene.transitionMs, durationMs - 1)));
  }

  function followSelection(): void {
    if (slot.value && slot.value !== slotAtPlayhead.value) enter(slot.value);
  }

  function run(): void {
    if (!loops.value && elapsedMs.value >= totalMs.value) elapsedMs.value = 0;
    const origin = performance.now() - elapsedMs.value;
    let request = requestAnimationFrame(function tick(): void {
      const sinceMs = performance.now() - origin;
      if (raisedAlert(values.shown)) heldMs.value = sinceMs - elapsedMs.value;
      else elapsedMs.value = Math.min(sinceMs - heldMs.value, loops.value ? Infinity : totalMs.value);
      if (loops.value || elapsedMs.value < totalMs.value) request = requestAnimationFrame(tick);
      else playing.value = false;
    });
    onWatcherCleanup(() => cancelAnimationFrame(request));
  }

  watch(playing, () => (heldMs.value = 0), { flush: 'sync' });
  watch(playing, (plays) => plays && run());
  watch(
    () => doc.generation,
    () => {
      [playing.value, elapsedMs.value, zoom.value] = [false, 0, 1];
    },
  );

  return {
    playing,
    elapsedMs,
    playedMs,
    cueId,
    zoom,
    slots,
    totalMs,
    atMs,
    slotAtPlayhead,
    slot,
    cue,
    seek,
    enter,
    followSelection,
  };
});
