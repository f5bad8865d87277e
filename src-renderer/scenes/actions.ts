import { createScene, duplicateCanvas, findScene, unusedName, type Scene } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { Copy, Plus, Trash2 } from 'lucide-vue-next';
import { computed, ref, type Ref } from 'vue';
import { useActions, type Action } from '../actions/index.ts';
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
  /** Scenes and pictures are ordered apart. */
  const peers = computed(() => work.project.scenes.filter(({ role }) => role === work.scene.role));
  const isLastScreen = computed(() => work.scene.role === 'screen' && peers.value.length === 1);
  const index = computed(() => work.project.scenes.indexOf(work.scene));

  function insert(label: Message, scene: Scene): void {
    work.edit(label, (draft) => draft.scenes.splice(index.value + 1, 0, scene));
    work.selectCanvas(scene.id);
  }

  function remove(): void {
    const at = index.value;
    const neighbour = work.project.scenes[at + 1] ?? work.project.scenes[at - 1];
    const { id } = work.scene;
    work.edit(msg`Delete scene`, (draft) => {
      draft.scenes.splice(at, 1);
      draft.pins = draft.pins.filter(({ pictureId }) => pictureId !== id);
    });
    if (neighbour) work.selectCanvas(neighbour.id);
  }

  function move(from: number, to: number): void {
    if (from === to) return;
    // The selection falls back to the first scene, which is about to change.
    if (index.value === 0) work.selectCanvas(work.scene.id);
    work.edit(msg`Move scene`, ({ scenes }) => scenes.splice(to, 0, ...scenes.splice(from, 1)));
  }

  function shifted(by: number): Pick<Action, 'enabled' | 'run'> {
    const other = (): Scene | undefined => peers.value[peers.value.indexOf(work.scene) + by];
    const run = (): void => move(index.value, work.project.scenes.indexOf(other() ?? work.scene));
    return { enabled: () => other() !== undefined, run };
  }

  function addPicture(): void {
    const picture = createScene(unusedName('Picture', work.project.scenes), work.spec);
    insert(msg`Add picture`, { ...picture, role: 'picture' });
  }

  function switchRole(): void {
    const role = work.scene.role === 'screen' ? 'picture' : 'screen';
    work.editScene(
      role === 'screen' ? msg`Turn into a scene` : msg`Turn into a picture`,
      (draft) => (draft.role = role),
    );
  }

  function rename(id: string, name: string): void {
    work.edit(msg`Rename scene`, (draft) => {
      const scene = findScene(draft, id);
      if (scene) scene.name = name;
    });
  }

  const editing = { menu: 'Scene', group: 'edit' } as const;
  const ordering = { menu: 'Scene', group: 'order' } as const;
  const pictures = { menu: 'Scene', group: 'pictures' } as const;
  useActions([
    {
      ...editing,
      id: 'scene.add',
      label: msg`Add scene`,
      icon: Plus,
      run: () => insert(msg`Add scene`, createScene(unusedName('Scene', work.project.scenes), work.spec)),
    },
    {
      ...editing,
      id: 'scene.duplicate',
      label: msg`Duplicate scene`,
      icon: Copy,
      run: () => insert(msg`Duplicate scene`, duplicateCanvas(work.scene)),
    },
    {
      ...editing,
      id: 'scene.rename',
      label: msg`Rename scene`,
      run: () => (renamingId.value = work.scene.id),
    },
    {
      ...editing,
      id: 'scene.delete',
      label: msg`Delete scene`,
      icon: Trash2,
      enabled: () => !isLastScreen.value && work.project.scenes.length > 1,
      run: remove,
    },
    {
      ...ordering,
      id: 'scene.up',
      label: msg`Move scene up`,
      ...shifted(-1),
    },
    {
      ...ordering,
      id: 'scene.down',
      label: msg`Move scene down`,
      ...shifted(1),
    },
    { ...pictures, id: 'scene.addPicture', label: msg`Add picture`, icon: Plus, run: addPicture },
    {
      ...pictures,
      id: 'scene.switchRole',
      label: () => (work.scene.role === 'screen' ? msg`Turn into a picture` : msg`Turn into a scene`),
      enabled: () => !isLastScreen.value,
      run: switchRole,
    },
  ]);

  return { renamingId, rename, move };
}
