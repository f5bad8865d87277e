import { FILTER_GLASSES } from '@vfd-studio/design/draw';
import type { Point } from '@vfd-studio/design/raster';
import type { ModuleSpec } from '@vfd-studio/protocol';
import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, onScopeDispose, onWatcherCleanup, ref, shallowRef, watch, type Ref } from 'vue';
import { useProjectStore } from '../stores/project.ts';
import { emulate } from './emulate.ts';
import { editedScenePlayer, movesWhileEdited } from './players.ts';
import { Screening, type Showing } from './showing.ts';
import { useVirtualDisplayStore } from './virtual-display.ts';

/** What the preview shows. Supply a new object whenever the emulator was changed. */
export interface PreviewFeed {
  readonly emulator: Showing;
  readonly spec: ModuleSpec;
  /** The supplier moves the emulator's clock; otherwise it follows the real one. */
  readonly paused?: boolean;
  /** The emulator is played dots here, but an upload would have the module draw some of them from its ROM. */
  readonly standIns?: boolean;
  /** Dots to point out. */
  readonly marked?: readonly Point[];
}

export const usePreviewStore = defineStore('preview', () => {
  const projects = useProjectStore();
  const virtual = useVirtualDisplayStore();
  const filter = useLocalStorage('vfd-studio.filter-glass.v1', FILTER_GLASSES[0].id);
  const supplier = shallowRef<() => PreviewFeed | undefined>();
  const clockMs = ref(0);

  function sceneFeed(): PreviewFeed {
    const { module, project, scene, frameIndex, spec } = projects;
    const sent = emulate(module, projects.compiled.steps);
    if (!movesWhileEdited(project, scene)) return { emulator: sent, spec };
    const emulator = new Screening(module, [], editedScenePlayer(project, scene, frameIndex));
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
