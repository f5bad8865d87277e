import { timelineScenes } from '@vfd-studio/design/draw';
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
import { useValuesStore } from '../../stores/values.ts';
import { useWholeProjectStore } from '../../stores/whole-project.ts';
import { useTimelineStore } from './store.ts';

/** The preview shows the playhead's moment. With Live on, so does the device while the timeline plays. */
export function useTimelinePreview(): void {
  const [work, whole, timeline] = [useProjectStore(), useWholeProjectStore(), useTimelineStore()];
  const [sending, virtual] = [useSendingStore(), useVirtualDisplayStore()];
  const values = useValuesStore();
  whole.settle();

  const hasAlerts = computed(() => whole.project.scenes.some(({ alert }) => alert));
  /** Only a playing timeline is broken into, so that each scene can be looked at whatever the values. */
  const heedsAlerts = computed(() => hasAlerts.value && timeline.playing);

  const start = computed(() => {
    const { project, compiled } = whole;
    const module = getModule(project.module);
    if (values.differs || hasAlerts.value) {
      const played = heedsAlerts.value
        ? project
        : { ...project, scenes: timelineScenes(project).map((scene) => ({ ...scene, alert: undefined })) };
      const following = { values: values.followed };
      return (): Screening => new Screening(module, [], previewPlayer(played, following), timeline.playedMs);
    }
    return compiled.macro && !projectNeedsHost(project)
      ? (): Screening => new Screening(module, compiled.steps)
      : (): Screening => new Screening(module, [], previewPlayer(project));
  });

  let last: { start: () => Screening; screening: Screening } | undefined;
  const feed = computed((): PreviewFeed | undefined => {
    if (!timeline.slot && !timeline.playing) return undefined;
    // An emulator's clock cannot go back.
    if (last?.start !== start.value || last.screening.nowMs > timeline.playedMs)
      last = { start: start.value, screening: start.value() };
    // The player reads the values by itself, but a paused one must be asked again.
    void values.fields;
    last.screening.advanceTo(timeline.playedMs);
    return { emulator: last.screening, spec: getModule(whole.project.module).spec, paused: true };
  });
  usePreviewFeed(feed);

  watch(
    [() => timeline.playing, () => whole.project, () => sending.following],
    ([playing, project, follows]) => {
      const clock = (): number => timeline.playedMs;
      const following = follows ?? (hasAlerts.value ? { values: values.followed } : undefined);
      sending.liveShow = playing
        ? { open: (link) => devicePlayer(project, link, following), clock }
        : undefined;
    },
  );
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
