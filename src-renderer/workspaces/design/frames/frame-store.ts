import { drawScene } from '@vfd-studio/design/draw';
import { frameAfter } from '@vfd-studio/design/model';
import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, onWatcherCleanup, ref, watch } from 'vue';
import type { OnionSkin } from '../../../canvas/paint.ts';
import { useProjectStore } from '../../../stores/project.ts';

/** Playback and onion skin. Playing selects one frame after another, so the preview and Live follow. */
export const useFrameStore = defineStore('frames', () => {
  const work = useProjectStore();
  const playing = ref(false);
  const showsOnion = useLocalStorage('vfd-studio.onion-skin.v1', false);

  const onion = computed<OnionSkin | undefined>((last) => {
    if (work.gesturing) return last;
    if (!showsOnion.value || playing.value) return undefined;
    const { canvas, frameIndex, project } = work;
    const [before, after] = [frameIndex - 1, frameIndex + 1].map((index) =>
      index in canvas.frames
        ? drawScene(project, canvas, { frame: index, area: 'canvas', atRest: true })
        : undefined,
    );
    return { before, after };
  });

  /** Goes by the clock, so a slow machine skips frames and keeps the pace. */
  function play(): void {
    const { frameIndex: from, canvas } = work;
    const began = performance.now();
    let timer: ReturnType<typeof setTimeout>;
    (function show(): void {
      const { index, leftMs } = frameAfter(canvas.frames, from, performance.now() - began);
      work.selectFrame(index);
      timer = setTimeout(show, Math.ceil(leftMs));
    })();
    onWatcherCleanup(() => clearTimeout(timer));
  }

  watch([playing, () => work.canvas.frames], ([plays, frames]) => {
    if (frames.length === 1) playing.value = false;
    else if (plays) play();
  });
  watch(() => work.canvas.id, stop, { flush: 'sync' });

  function stop(): void {
    playing.value = false;
  }

  function goTo(index: number): void {
    stop();
    work.selectFrame(Math.min(index, work.canvas.frames.length - 1));
  }

  return { playing, showsOnion, onion, stop, goTo };
});
