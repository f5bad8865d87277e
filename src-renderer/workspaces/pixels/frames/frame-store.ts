import { composeScene } from '@vfd-studio/design/draw';
import { frameAfter } from '@vfd-studio/design/model';
import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, onWatcherCleanup, ref, watch } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import type { OnionSkin } from '../canvas/paint.ts';

/** Playback and onion skin. Playing selects one frame after another, so the preview and Live follow. */
export const useFrameStore = defineStore('frames', () => {
  const projects = useProjectStore();
  const playing = ref(false);
  const showsOnion = useLocalStorage('vfd-studio.onion-skin.v1', false);

  const onion = computed((): OnionSkin | undefined => {
    if (!showsOnion.value || playing.value) return undefined;
    const { scene, frameIndex, project } = projects;
    const [before, after] = [frameIndex - 1, frameIndex + 1].map((index) =>
      index in scene.frames ? composeScene(scene, index, project.fonts) : undefined,
    );
    return { before, after };
  });

  /** Goes by the clock, so a slow machine skips frames and keeps the pace. */
  function play(): void {
    const { frameIndex: from, scene } = projects;
    const began = performance.now();
    let timer: ReturnType<typeof setTimeout>;
    (function show(): void {
      const { index, leftMs } = frameAfter(scene.frames, from, performance.now() - began);
      projects.selectFrame(index);
      timer = setTimeout(show, Math.ceil(leftMs));
    })();
    onWatcherCleanup(() => clearTimeout(timer));
  }

  watch([playing, () => projects.scene.frames], ([plays, frames]) => {
    if (frames.length === 1) playing.value = false;
    else if (plays) play();
  });
  watch(() => projects.scene.id, stop, { flush: 'sync' });

  function stop(): void {
    playing.value = false;
  }

  function goTo(index: number): void {
    stop();
    projects.selectFrame(Math.min(index, projects.scene.frames.length - 1));
  }

  return { playing, showsOnion, onion, stop, goTo };
});
