import type { Problem } from '@vfd-studio/design/compile';
import { defineStore } from 'pinia';
import { useProjectStore } from './project.ts';
import { steady } from '../ui/steady.ts';
import { useWholeProjectStore } from './whole-project.ts';

const identity = ({ code, sceneId, itemId, itemId, cueId }: Problem): string =>
  JSON.stringify([code, sceneId, itemId, itemId, cueId]);

/** The selected scene's problems follow every edit. The rest of the project's follow when the edits pause. */
export const useProblemStore = defineStore('problems', () => {
  const [work, whole] = [useProjectStore(), useWholeProjectStore()];

  const all = steady((): Problem[] => {
    const live = work.compiled.problems;
    const listed = new Set(live.map(identity));
    const lags = whole.findings.project?.scenes !== work.project.scenes;
    const mayBeMended = ({ sceneId, itemId, itemId }: Problem): boolean =>
      lags && sceneId === work.scene.id && (itemId ?? itemId) !== undefined;
    return [
      ...live,
      ...whole.findings.problems.filter((one) => !listed.has(identity(one)) && !mayBeMended(one)),
    ];
  });
  return { all };
});
