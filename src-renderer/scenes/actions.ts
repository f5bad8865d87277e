import { createScene, duplicateScene, findScene, unusedName, type Scene } from '@vfd-studio/design';
import { Copy, Plus, Trash2 } from 'lucide-vue-next';
import { computed, ref, type Ref } from 'vue';
import { useActions } from '../actions/index.ts';
import { useProjectStore } from '../stores/project.ts';

export interface SceneEditing {
  /** The scene whose name is being typed. */
  readonly renamingId: Ref<string | undefined>;
  readonly rename: (id: string, name: string) => void;
  readonly move: (from: number, to: number) => void;
}

export function useSceneActions(): SceneEditing {
  const work = useProjectStore();
  const renamingId = ref<string>();
  const count = computed(() => work.project.scenes.length);
  const index = computed(() => work.project.scenes.indexOf(work.scene));

  function insert(label: string, scene: Scene): void {
    work.edit(label, (draft) => draft.scenes.splice(index.value + 1, 0, scene));
    work.selectScene(scene.id);
  }

  function remove(): void {
    const at = index.value;
    const neighbour = work.project.scenes[at + 1] ?? work.project.scenes[at - 1];
    work.edit('Delete scene', (draft) => draft.scenes.splice(at, 1));
    if (neighbour) work.selectScene(neighbour.id);
  }

  function move(from: number, to: number): void {
    if (from === to) return;
    // The selection falls back to the first scene, which is about to change.
    if (index.value === 0) work.selectScene(work.scene.id);
    work.edit('Move scene', ({ scenes }) => scenes.splice(to, 0, ...scenes.splice(from, 1)));
  }

  function rename(id: string, name: string): void {
    work.edit('Rename scene', (draft) => {
      const scene = findScene(draft, id);
      if (scene) scene.name = name;
    });
  }

  const editing = { menu: 'Scene', group: 'edit' } as const;
  const ordering = { menu: 'Scene', group: 'order' } as const;
  useActions([
    {
      ...editing,
      id: 'scene.add',
      label: 'Add scene',
      icon: Plus,
      run: () => insert('Add scene', createScene(unusedName('Scene', work.project.scenes), work.spec)),
    },
    {
      ...editing,
      id: 'scene.duplicate',
      label: 'Duplicate scene',
      icon: Copy,
      run: () => insert('Duplicate scene', duplicateScene(work.scene)),
    },
    { ...editing, id: 'scene.rename', label: 'Rename scene', run: () => (renamingId.value = work.scene.id) },
    {
      ...editing,
      id: 'scene.delete',
      label: 'Delete scene',
      icon: Trash2,
      enabled: () => count.value > 1,
      run: remove,
    },
    {
      ...ordering,
      id: 'scene.up',
      label: 'Move scene up',
      enabled: () => index.value > 0,
      run: () => move(index.value, index.value - 1),
    },
    {
      ...ordering,
      id: 'scene.down',
      label: 'Move scene down',
      enabled: () => index.value < count.value - 1,
      run: () => move(index.value, index.value + 1),
    },
  ]);

  return { renamingId, rename, move };
}
