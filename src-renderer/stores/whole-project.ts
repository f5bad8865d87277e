import { compileProject } from '@vfd-studio/design/output';
import { defineStore } from 'pinia';
import { computed, onWatcherCleanup, shallowRef, watch } from 'vue';
import { useProjectFindings } from './findings/use-project-findings.ts';
import { useDocumentStore } from './document.ts';
import { useProjectStore } from './project.ts';

const PAUSE_MS = 350;

/** The timeline, compiled. That is too slow for every stroke, so it follows the edits when they pause. */
export const useWholeProjectStore = defineStore('whole-project', () => {
  const [work, doc] = [useProjectStore(), useDocumentStore()];
  const settled = shallowRef(work.project);
  const settle = (): void => void (settled.value = work.project);

  watch([() => doc.generation, () => work.project.module, () => work.project.playback], settle);
  watch([() => work.project, () => work.gesturing], () => {
    if (work.gesturing) return;
    const timer = setTimeout(settle, PAUSE_MS);
    onWatcherCleanup(() => clearTimeout(timer));
  });

  /** A project that sends one scene still has a timeline to try out. */
  const project = computed(() =>
    settled.value.playback === 'still' ? { ...settled.value, playback: 'once' as const } : settled.value,
  );
  const compiled = computed(() => compileProject(project.value));
  const findings = useProjectFindings(settled, () => doc.generation);
  /** What Send would take up. */
  const memory = computed(() =>
    settled.value.playback === 'still' ? work.compiled.memory : findings.value.memory,
  );

  return { project, compiled, findings, memory, settle };
});
