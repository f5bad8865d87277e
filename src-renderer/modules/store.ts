import { planModuleChange, type Anchor } from '@vfd-studio/design/edit';
import type { Project } from '@vfd-studio/design/model';
import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { useProjectStore } from '../stores/project.ts';
import { inform } from '../ui/notices.ts';
import { counted } from '../ui/quantities.ts';

/** Trying the open project on another module. Nothing changes until `confirm`. */
export const useModuleChangeStore = defineStore('module-change', () => {
  const work = useProjectStore();
  const isOpen = ref(false);
  const moduleId = ref(work.spec.id);
  const anchor = ref<Anchor>('top-left');
  const plan = computed(() =>
    moduleId.value === work.spec.id
      ? undefined
      : planModuleChange(work.project, moduleId.value, anchor.value),
  );

  function open(): void {
    moduleId.value = work.spec.id;
    isOpen.value = true;
  }

  /** The selected scene alone, as it would be on that module. */
  function sceneOn(spec: ModuleSpec): Project {
    return planModuleChange({ ...work.project, scenes: [work.scene] }, spec.id, anchor.value).result;
  }

  function confirm(): void {
    const change = plan.value;
    isOpen.value = false;
    if (!change) return;
    work.edit(msg`Change module`, change.apply);
    const { length } = change.problems;
    inform(
      msg`The project is now for the ${work.spec.model}`,
      length > 0 ? msg`The status bar lists ${counted(length, 'problem')}.` : msg`Everything fits.`,
    );
  }

  return { isOpen, moduleId, anchor, plan, open, sceneOn, confirm };
});
