import { compileProject, type Problem } from '@vfd-studio/design';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { useProjectStore } from './project.ts';
import { useWholeProjectStore } from './whole-project.ts';

const identity = ({ code, sceneId, layerId, elementId, cueId }: Problem): string =>
  JSON.stringify([code, sceneId, layerId, elementId, cueId]);

/** The selected scene's problems follow every edit. The rest of the project's follow when the edits pause. */
export const useProblemStore = defineStore('problems', () => {
  const [work, whole] = [useProjectStore(), useWholeProjectStore()];
  const playback = computed(() => work.project.playback);
  const ofProject = computed((): readonly Problem[] => {
    if (playback.value !== 'still') return whole.compiled.problems;
    return whole.project.scenes.length > 1
      ? compileProject({ ...whole.project, playback: 'still' }).problems
      : [];
  });

  const all = computed((): Problem[] => {
    const live = work.compiled.problems;
    const listed = new Set(live.map(identity));
    const lags = whole.project.scenes !== work.project.scenes;
    const mayBeMended = ({ sceneId, elementId, layerId }: Problem): boolean =>
      lags && sceneId === work.scene.id && (elementId ?? layerId) !== undefined;
    return [...live, ...ofProject.value.filter((one) => !listed.has(identity(one)) && !mayBeMended(one))];
  });
  return { all };
});
