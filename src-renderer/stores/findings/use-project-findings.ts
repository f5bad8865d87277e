import type { Project } from '@vfd-studio/design/model';
import { checkProject } from '@vfd-studio/design/output';
import { computed, onScopeDispose, shallowRef, watch, type Ref } from 'vue';
import { received, type Findings, type PostedFindings } from './findings.ts';

/** `project` is the one that was compiled, which may be some edits old. */
type ProjectFindings = Findings & { readonly project?: Project };

const NOTHING: Findings = { problems: [], memory: [] };

/** A lone still scene is compiled with every edit anyway, but only with its samples. */
const isLoneStill = ({ playback, scenes, fields }: Project): boolean =>
  playback === 'still' && scenes.length === 1 && fields.length === 0;

/** The whole project's problems and memory, from a worker so that no stroke waits. `generation` counts the projects opened. */
export function useProjectFindings(
  project: Readonly<Ref<Project>>,
  generation: () => number,
): Readonly<Ref<ProjectFindings>> {
  const latest = shallowRef<ProjectFindings>(NOTHING);
  /** Without a worker that works, the page compiles, and so meets any error itself. */
  const inPage = shallowRef(typeof Worker === 'undefined');
  let worker: Worker | undefined;
  let busy = false;

  function ask(): void {
    const [asked, opened] = [project.value, generation()];
    if (isLoneStill(asked)) latest.value = NOTHING;
    if (busy || inPage.value || isLoneStill(asked)) return;
    busy = true;
    worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = (): void => void (inPage.value = true);
    worker.onmessage = ({ data }: MessageEvent<PostedFindings>): void => {
      busy = false;
      if (opened === generation()) latest.value = { ...received(data, asked), project: asked };
      if (asked !== project.value || opened !== generation()) ask();
    };
    worker.postMessage(asked);
  }

  watch(generation, () => (latest.value = NOTHING), { flush: 'sync' });
  watch([project, generation], ask, { immediate: true });
  onScopeDispose(() => worker?.terminate());

  return computed(() => {
    if (isLoneStill(project.value)) return { ...NOTHING, project: project.value };
    return inPage.value ? { ...checkProject(project.value), project: project.value } : latest.value;
  });
}
