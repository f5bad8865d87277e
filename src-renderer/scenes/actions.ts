import { onCanvas, switchRole } from '@vfd-studio/design/edit';
import {
  createCanvas,
  createScene,
  duplicateCanvas,
  isScene,
  unusedName,
  type Canvas,
  type Project,
} from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { Copy, Plus, Trash2 } from 'lucide-vue-next';
import { computed, ref, type Ref } from 'vue';
import { useActions, type Action } from '../actions/index.ts';
import { useProjectStore } from '../stores/project.ts';

export type CanvasList = 'scenes' | 'pictures';

export interface SceneEditing {
  /** The scene or picture whose name is being typed. */
  readonly renamingId: Ref<string | undefined>;
  readonly rename: (id: string, name: string) => void;
  readonly move: (list: CanvasList, from: number, to: number) => void;
}

export function useSceneActions(): SceneEditing {
  const work = useProjectStore();
  const renamingId = ref<string>();
  const inScene = computed(() => isScene(work.canvas));
  const listOfOpen = (project: Project): Canvas[] => (inScene.value ? project.scenes : project.pictures);
  const peers = computed(() => listOfOpen(work.project));
  const isLastScene = computed(() => inScene.value && peers.value.length === 1);
  const index = computed(() => peers.value.indexOf(work.canvas));
  const worded = (scene: Message, picture: Message) => (): Message => (inScene.value ? scene : picture);
  const labels = {
    duplicate: worded(msg`Duplicate scene`, msg`Duplicate picture`),
    rename: worded(msg`Rename scene`, msg`Rename picture`),
    delete: worded(msg`Delete scene`, msg`Delete picture`),
    switchRole: worded(msg`Turn into a picture`, msg`Turn into a scene`),
  };

  /** After the selected one, or at the end of the other list. */
  function insert(label: Message, canvas: Canvas): void {
    const at = isScene(canvas) === inScene.value ? index.value + 1 : Infinity;
    work.edit(label, (draft) => {
      const list: Canvas[] = isScene(canvas) ? draft.scenes : draft.pictures;
      list.splice(at, 0, canvas);
    });
    work.selectCanvas(canvas.id);
  }

  function remove(): void {
    const at = index.value;
    const neighbour = peers.value[at + 1] ?? peers.value[at - 1] ?? work.scene;
    const { id } = work.canvas;
    work.edit(labels.delete(), (draft) => {
      listOfOpen(draft).splice(at, 1);
      draft.pins = draft.pins.filter(({ pictureId }) => pictureId !== id);
    });
    work.selectCanvas(neighbour.id);
  }

  function move(list: CanvasList, from: number, to: number): void {
    if (from === to) return;
    // The selection falls back to the first scene, which is about to change.
    if (index.value === 0) work.selectCanvas(work.canvas.id);
    work.edit(list === 'scenes' ? msg`Move scene` : msg`Move picture`, (draft) => {
      const canvases: Canvas[] = draft[list];
      canvases.splice(to, 0, ...canvases.splice(from, 1));
    });
  }

  const shifted = (by: number): Pick<Action, 'enabled' | 'run'> => ({
    enabled: () => peers.value[index.value + by] !== undefined,
    run: () => move(inScene.value ? 'scenes' : 'pictures', index.value, index.value + by),
  });

  function addPicture(): void {
    insert(msg`Add picture`, createCanvas(unusedName('Picture', work.project.pictures), work.spec));
  }

  function turn(): void {
    const { id } = work.canvas;
    work.edit(labels.switchRole(), switchRole(work.project, work.canvas));
    work.selectCanvas(id);
  }

  function rename(id: string, name: string): void {
    work.edit(
      labels.rename(),
      onCanvas(id, (draft) => (draft.name = name)),
    );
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
      label: labels.duplicate,
      icon: Copy,
      run: () => insert(labels.duplicate(), duplicateCanvas(work.canvas)),
    },
    {
      ...editing,
      id: 'scene.rename',
      label: labels.rename,
      run: () => (renamingId.value = work.canvas.id),
    },
    {
      ...editing,
      id: 'scene.delete',
      label: labels.delete,
      icon: Trash2,
      enabled: () => !isLastScene.value,
      run: remove,
    },
    {
      ...ordering,
      id: 'scene.up',
      label: worded(msg`Move scene up`, msg`Move picture up`),
      ...shifted(-1),
    },
    {
      ...ordering,
      id: 'scene.down',
      label: worded(msg`Move scene down`, msg`Move picture down`),
      ...shifted(1),
    },
    { ...pictures, id: 'scene.addPicture', label: msg`Add picture`, icon: Plus, run: addPicture },
    {
      ...pictures,
      id: 'scene.switchRole',
      label: labels.switchRole,
      enabled: () => !isLastScene.value,
      run: turn,
    },
  ]);

  return { renamingId, rename, move };
}
