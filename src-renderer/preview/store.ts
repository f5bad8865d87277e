import { FILTER_GLASSES } from '@vfd-studio/design/draw';
import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, onScopeDispose, onWatcherCleanup, ref, shallowRef, watch, type Ref } from 'vue';
import { emulate } from '../playing/emulate.ts';
import { editedScenePlayer, movesWhileEdited } from '../playing/players.ts';
import { Screening } from '../playing/showing.ts';
import { useProjectStore } from '../stores/project.ts';
import { useValuesStore } from '../stores/values.ts';
import type { PreviewFeed } from './feed.ts';
import { useVirtualDisplayStore } from './virtual-display.ts';

export const usePreviewStore = defineStore('preview', () => {
  const work = useProjectStore();
  const values = useValuesStore();
  const virtual = useVirtualDisplayStore();
  const filter = useLocalStorage('vfd-studio.filter-glass.v1', FILTER_GLASSES[0].id);
  const supplier = shallowRef<() => PreviewFeed | undefined>();
  const clockMs = ref(0);

  function sceneFeed(): PreviewFeed {
    const { module, project, canvas, frameIndex, spec } = work;
    const sent = emulate(module, work.compiled.steps);
    if (!values.differs && !movesWhileEdited(project, canvas)) return { emulator: sent, spec };
    const following = values.differs ? { values: values.followed } : undefined;
    const emulator = new Screening(
      module,
      [],
      editedScenePlayer(project, canvas, frameIndex, undefined, following),
    );
    return { emulator, spec, standIns: sent.showsStandIns };
  }

  const feed = computed((): PreviewFeed => virtual.feed ?? supplier.value?.() ?? sceneFeed());

  const glass = computed(() => {
    const { emulator, spec, marked, standIns } = feed.value;
    const { brightness } = emulator;
    const showsStandIns = standIns === true || emulator.showsStandIns;
    return { atMs: clockMs.value, picture: emulator.picture(), spec, marked, brightness, showsStandIns };
  });

  function followRealClock({ emulator, paused }: PreviewFeed): void {
    if (paused || !emulator.animating) return;
    const origin = performance.now() - emulator.nowMs;
    let request = requestAnimationFrame(function tick(): void {
      emulator.advanceTo(performance.now() - origin);
      clockMs.value = emulator.nowMs;
      if (emulator.animating) request = requestAnimationFrame(tick);
    });
    onWatcherCleanup(() => cancelAnimationFrame(request));
  }
  watch(feed, followRealClock, { immediate: true });

  return { filter, supplier, glass };
});

/** Shows another emulator in place of the project's, while the calling component lives and `feed` has a value. */
export function usePreviewFeed(feed: Readonly<Ref<PreviewFeed | undefined>>): void {
  const preview = usePreviewStore();
  const supply = (): PreviewFeed | undefined => feed.value;
  preview.supplier = supply;
  onScopeDispose(() => {
    if (preview.supplier === supply) preview.supplier = undefined;
  });
}
