import { projectNeedsHost } from '@vfd-studio/design/output';
import { getModule } from '@vfd-studio/protocol';
import { computed, onScopeDispose, watch } from 'vue';
import { devicePlayer, previewPlayer } from '../../playing/players.ts';
import { Screening } from '../../playing/showing.ts';
import type { PreviewFeed } from '../../preview/feed.ts';
import { usePreviewFeed } from '../../preview/store.ts';
import { useVirtualDisplayStore } from '../../preview/virtual-display.ts';
import { useProjectStore } from '../../stores/project.ts';
import { useSendingStore } from '../../stores/sending.ts';
import { useWholeProjectStore } from '../../stores/whole-project.ts';
import { useTimelineStore } from './store.ts';

/** The preview shows the playhead's moment. With Live on, so does the device while the timeline plays. */
export function useTimelinePreview(): void {
  const [work, whole, timeline] = [useProjectStore(), useWholeProjectStore(), useTimelineStore()];
  const [sending, virtual] = [useSendingStore(), useVirtualDisplayStore()];
  whole.settle();

  const start = computed(() => {
    const { project, compiled } = whole;
    const module = getModule(project.module);
    return compiled.macro && !projectNeedsHost(project)
      ? (): Screening => new Screening(module, compiled.steps)
      : (): Screening => new Screening(module, [], previewPlayer(project));
  });

  let last: { start: () => Screening; screening: Screening } | undefined;
  const feed = computed((): PreviewFeed | undefined => {
    if (!timeline.slot && !timeline.playing) return undefined;
    // An emulator's clock cannot go back.
    if (last?.start !== start.value || last.screening.nowMs > timeline.elapsedMs)
      last = { start: start.value, screening: start.value() };
    last.screening.advanceTo(timeline.elapsedMs);
    return { emulator: last.screening, spec: getModule(whole.project.module).spec, paused: true };
  });
  usePreviewFeed(feed);

  watch([() => timeline.playing, () => whole.project], ([playing, project]) => {
    const clock = (): number => timeline.elapsedMs;
    sending.liveShow = playing ? { open: (link) => devicePlayer(project, link), clock } : undefined;
  });
  watch(
    () => timeline.playing,
    (playing) => {
      if (!playing) return;
      whole.settle();
      if (!sending.live) virtual.watching = false;
    },
    { flush: 'sync' },
  );

  // As the first scene's transition begins, the last scene is all that shows.
  if (timeline.elapsedMs === 0 && timeline.slot) timeline.enter(timeline.slot);
  watch(() => work.scene.id, timeline.followSelection, { immediate: true });
  onScopeDispose(() => {
    timeline.playing = false;
    sending.liveShow = undefined;
  });
}
