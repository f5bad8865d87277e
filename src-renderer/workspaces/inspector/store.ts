import { Trace } from '@vfd-studio/design/output';
import { getWire } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { useProjectStore } from '../../stores/project.ts';
import { useCaptureStore } from './capture-store.ts';
import { useTrafficStore } from './traffic-store.ts';
import { nominalTiming, useWireChoice } from './wire-choice.ts';

export type Source = 'scene' | 'live' | 'capture' | 'listen';

/** Which trace is shown, and where in it the user is. */
export const useInspectorStore = defineStore('inspector', () => {
  const [work, captures, traffic] = [useProjectStore(), useCaptureStore(), useTrafficStore()];
  const source = ref<Source>('scene');
  const sceneWireId = useWireChoice(computed(() => work.module));
  const showsMemory = ref(false);
  const memoryId = ref<string>();
  const pasting = ref(false);
  /** Without one, the last row is followed. */
  const chosen = ref<{ source: Source; row: number }>();

  const sceneTrace = computed(() => {
    const wire = getWire(work.module, sceneWireId.value);
    const made = new Trace(work.module, wire, nominalTiming(work.module, wire));
    made.writeSteps(work.compiled.steps);
    return made;
  });

  const trace = computed((): Trace | undefined => {
    if (source.value === 'scene') return sceneTrace.value;
    if (source.value === 'capture') return captures.trace;
    return (source.value === 'live' ? traffic.live : traffic.heard)?.trace;
  });

  /** A trace is not reactive, so these counters stand for its growth. */
  const size = computed(() => ({
    revision: traffic.revision + captures.readBytes,
    rows: trace.value?.length ?? 0,
    bytes: trace.value?.bytes.length ?? 0,
    warnings: trace.value?.warningCount ?? 0,
  }));
  const count = computed(() => size.value.rows);
  const reading = computed(() => source.value === 'capture' && captures.reading);

  /** -1 is the module just powered on. */
  const row = computed({
    get() {
      if (chosen.value?.source === source.value) return Math.min(chosen.value.row, count.value - 1);
      return reading.value ? -1 : count.value - 1;
    },
    set(wanted: number) {
      const row = wanted >= count.value - 1 ? Infinity : Math.max(-1, wanted);
      chosen.value = wanted === Infinity ? undefined : { source: source.value, row };
    },
  });

  /** Until the user picks a row, the preview shows the glass unmarked. */
  const marks = computed(() => chosen.value?.source === source.value);

  watch([() => captures.trace, () => traffic.live, () => traffic.heard], (now, before) => {
    const changed = (['capture', 'live', 'listen'] as const).filter((_, at) => now[at] !== before[at]);
    if (changed.some((one) => one === chosen.value?.source)) chosen.value = undefined;
  });

  return { source, sceneWireId, showsMemory, memoryId, pasting, trace, size, count, reading, row, marks };
});
