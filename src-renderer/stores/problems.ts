import type { Problem } from '@vfd-studio/design/compile';
import { findCanvas } from '@vfd-studio/design/model';
import { defineStore } from 'pinia';
import { steady } from '../ui/steady.ts';
import { useProjectStore } from './project.ts';
import { useWholeProjectStore } from './whole-project.ts';

const identity = ({ code, sceneId, itemId, cueId }: Problem): string =>
  JSON.stringify([code, sceneId, itemId, cueId]);

/** The selected scene's problems follow every edit. The rest of the project's follow when the edits pause. */
export const useProblemStore = defineStore('problems', () => {
  const [work, whole] = [useProjectStore(), useWholeProjectStore()];

  let last: Problem[] = [];
  const all = steady((): Problem[] => {
    // A stroke must not render every list of problems again at each move.
    if (work.gesturing) return last;
    const live = work.compiled.problems;
    const listed = new Set(live.map(identity));
    const lags =
      !whole.findings.project || findCanvas(whole.findings.project, work.canvas.id) !== work.canvas;
    const mayBeMended = ({ sceneId, itemId }: Problem): boolean =>
      lags && sceneId === work.canvas.id && itemId !== undefined;
    last = [
      ...live,
      ...whole.findings.problems.filter((one) => !listed.has(identity(one)) && !mayBeMended(one)),
    ];
    return last;
  });
  return { all };
});
