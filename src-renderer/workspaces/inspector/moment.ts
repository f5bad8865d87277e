import { Replay, type GlassShot, type Moment } from '@vfd-studio/design/output';
import { Message, type Emulator } from '@vfd-studio/protocol';
import { createSharedComposable } from '@vueuse/core';
import { computed, shallowRef, watch } from 'vue';
import { usePreviewFeed } from '../../preview/store.ts';
import { workInSlices } from './slices.ts';
import { useInspectorStore } from './store.ts';

const ROWS_AT_ONCE = 500;

/** The preview reads an emulator, so a shot is shown as one whose time stands still. */
function frozen({ picture, brightness, showsStandIns }: GlassShot): Emulator {
  const stayPut = (): void => undefined;
  return {
    nowMs: 0,
    animating: false,
    brightness,
    showsStandIns,
    picture: () => picture,
    advanceTo: stayPut,
    apply: stayPut,
    powerCycle: stayPut,
    text: () => [],
    memories: () => [],
    takeReplies: () => new Uint8Array(),
    takeWarnings: () => [],
  };
}

/** The module's state at the chosen row, which the preview follows. `moment` lags while a long replay is on its way. */
export const useMoment = createSharedComposable(() => {
  const inspector = useInspectorStore();
  const moment = shallowRef<Moment>();
  const replay = computed(() => inspector.trace && new Replay(inspector.trace));
  const module = computed(() => inspector.trace?.module);
  const memories = computed(() =>
    (module.value?.createEmulator().memories() ?? []).map(({ id, title, words }) => ({
      value: id,
      label: words ?? new Message(title),
    })),
  );
  const memoryId = computed({
    get: () =>
      (memories.value.find(({ value }) => value === inspector.memoryId) ?? memories.value[0])?.value ?? '',
    set: (id) => (inspector.memoryId = id),
  });
  const seeking = computed(() => Boolean(replay.value) && moment.value?.row !== inspector.row);

  watch(
    [replay, () => inspector.row, () => (inspector.showsMemory ? memoryId.value : undefined)],
    ([player, row, memory], [earlier], onCleanup) => {
      if (player !== earlier) moment.value = undefined;
      if (!player) return;
      const advance = (): boolean => {
        const found = player.seek(row, memory, ROWS_AT_ONCE);
        if (found) moment.value = found;
        return Boolean(found);
      };
      onCleanup(workInSlices(advance));
    },
    { immediate: true },
  );

  usePreviewFeed(
    computed(() => {
      const shot = (seeking.value && inspector.trace?.keyframes.near(inspector.row)) || moment.value;
      const marked = seeking.value || !inspector.marks ? [] : moment.value?.touched;
      return (
        shot && module.value && { emulator: frozen(shot), spec: module.value.spec, paused: true, marked }
      );
    }),
  );

  return { moment, seeking, memories, memoryId };
});
