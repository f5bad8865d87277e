import type { Step } from '@vfd-studio/protocol';
import { computed, ref } from 'vue';
import { Screening } from '../../../playing/showing.ts';
import type { PreviewFeed } from '../../../preview/feed.ts';
import { usePreviewFeed } from '../../../preview/store.ts';
import { useProjectStore } from '../../../stores/project.ts';

/** Puts what the emulator shows after the steps in the preview. The result starts its motion afresh. */
export function useExpectedPicture(steps: () => readonly Step[] | undefined): () => void {
  const work = useProjectStore();
  const starts = ref(0);
  usePreviewFeed(
    computed((): (PreviewFeed & { start: number }) | undefined => {
      const sent = steps();
      return sent && { emulator: new Screening(work.module, sent), spec: work.spec, start: starts.value };
    }),
  );
  return () => void starts.value++;
}
