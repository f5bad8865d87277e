import type { Problem } from '@vfd-studio/design/compile';
import { settleElement } from '@vfd-studio/design/draw';
import type { Recipe } from '@vfd-studio/design/edit';
import { findScene, type ElementKind, type LayoutElement } from '@vfd-studio/design/model';
import { needsHost } from '@vfd-studio/design/output';
import { Message } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { useProblemStore } from '../../stores/problems.ts';
import { useProjectStore } from '../../stores/project.ts';

/** Some properties of one kind of element. */
type Changes = Partial<LayoutElement>;

/** The planner's tool, and its edits to the selected scene's elements. */
export const useLayoutStore = defineStore('layout', () => {
  const [work, found] = [useProjectStore(), useProblemStore()];
  const tool = ref<ElementKind | 'select'>('select');
  /** The element whose text is being typed on the canvas. One that `grows` follows the text's size. */
  const typing = shallowRef<{ id: string; grows: boolean }>();
  const renamingId = ref<string>();
  const copied = shallowRef<readonly LayoutElement[]>([]);

  const only = computed(() => (work.elements.length === 1 ? work.elements[0] : undefined));

  const isSelected = (id: string): boolean => work.elements.some((element) => element.id === id);
  const playedByHost = (element: LayoutElement): boolean => needsHost(work.project, work.scene, element);
  const problemsOf = (id: string): Problem[] => found.all.filter(({ elementId }) => elementId === id);

  function severityOf(id: string): Problem['severity'] | undefined {
    const problems = problemsOf(id);
    return (problems.find(({ severity }) => severity === 'error') ?? problems[0])?.severity;
  }

  function select(elements: readonly LayoutElement[]): void {
    work.selectElements(elements.map(({ id }) => id));
  }

  function toggle(element: LayoutElement): void {
    const others = work.elements.filter(({ id }) => id !== element.id);
    select(isSelected(element.id) ? others : [...others, element]);
  }

  /** Replaces the elements of the same ids, and adds the others in front. */
  function putting(elements: readonly LayoutElement[]): Recipe {
    const sceneId = work.scene.id;
    return (draft) => {
      const present = findScene(draft, sceneId)?.elements ?? [];
      for (const element of elements) {
        const found = present.find(({ id }) => id === element.id);
        if (found) Object.assign(found, element);
        else present.push(element);
      }
    };
  }

  function put(label: Message, elements: readonly LayoutElement[], mergeKey?: string): void {
    work.edit(label, putting(elements), mergeKey);
  }

  function change(label: Message, element: LayoutElement, changes: Changes, mergeKey?: string): void {
    put(label, [settleElement(work.project, Object.assign({ ...element }, changes))], mergeKey);
  }

  function startTyping(element: LayoutElement | undefined, grows = false): void {
    if (element && hasText(element)) typing.value = { id: element.id, grows };
  }

  return {
    tool,
    typing,
    renamingId,
    copied,
    only,
    isSelected,
    playedByHost,
    problemsOf,
    severityOf,
    select,
    toggle,
    putting,
    put,
    change,
    startTyping,
  };
});

export function hasText(element: LayoutElement): boolean {
  return element.kind === 'textBox' || (element.kind === 'scroll' && element.source === 'text');
}
