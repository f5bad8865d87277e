import {
  applyRecipe,
  checkEdit,
  onCanvas,
  putItemsIn,
  recordEdit,
  redoEdit,
  startHistory,
  undoEdit,
  type Recipe,
} from '@vfd-studio/design/edit';
import {
  asScene,
  createProject,
  findPicture,
  findScene,
  firstScene,
  type Canvas,
  type Item,
  type Project,
  type Scene,
} from '@vfd-studio/design/model';
import { compileScene } from '@vfd-studio/design/output';
import { getModule, modules, type Words } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { showError } from '../ui/notices.ts';
import { holdSame, steady } from '../ui/steady.ts';

/** A drag or a stroke: it shows everywhere while it lasts, and becomes one undo step or none. */
export interface Gesture {
  /** Replaces the gesture's effect: `recipe` starts from the project as it was before the gesture. */
  update(recipe: Recipe): void;
  /** A result that passes a limit is dropped, and the user is told. */
  commit(): void;
  cancel(): void;
}

const withoutDots = (item: Item | undefined): object | undefined =>
  item?.kind === 'drawing' ? { ...item, cels: item.cels.length } : item;

/** The open project, its undo history, and what is selected in it. */
export const useProjectStore = defineStore('project', () => {
  const history = shallowRef(startHistory(createProject(modules[0]?.spec.id ?? '')));
  const saved = shallowRef<Project | undefined>(history.value.project);
  const inGesture = shallowRef<Project>();
  const sceneId = ref<string>();
  const pictureId = ref<string>();
  const itemIds = shallowRef<ReadonlySet<string>>(new Set());
  const wantedFrame = ref(0);

  const project = computed(() => inGesture.value ?? history.value.project);
  const module = computed(() => getModule(project.value.module));
  const spec = computed(() => module.value.spec);
  const scene = computed(() => findScene(project.value, sceneId.value) ?? firstScene(project.value));
  /** What is being edited: an open picture, or else the scene. */
  const canvas = computed((): Canvas => findPicture(project.value, pictureId.value) ?? scene.value);
  /** The selected items, from back to front. */
  const items = computed(() => canvas.value.items.filter(({ id }) => itemIds.value.has(id)));
  /** The selected item, if it is the only one. */
  const item = computed(() => (items.value.length === 1 ? items.value[0] : undefined));
  const frameIndex = computed(() => Math.min(wantedFrame.value, canvas.value.frames.length - 1));
  /** The canvas's selected frame, as the module would get it. */
  const compiled = computed(() => compileScene(project.value, asScene(canvas.value), frameIndex.value));
  const gesturing = computed(() => inGesture.value !== undefined);
  /** For lists and forms, which show no dots: the dots of these items catch up when a gesture ends. */
  const listed = steady(
    () => ({ items: canvas.value.items, held: gesturing.value }),
    (last, now) =>
      now.held &&
      last.items.length === now.items.length &&
      last.items.every((one, i) => holdSame(withoutDots(one), withoutDots(now.items[i]))),
  );
  const listedItems = computed(() => listed.value.items);
  const dirty = computed(() => history.value.project !== saved.value);
  const undoLabel = computed(() => history.value.past.at(-1)?.label);
  const redoLabel = computed(() => history.value.future.at(-1)?.label);

  /** `unsaved` marks work that exists nowhere else. */
  function load(opened: Project, unsaved = false): void {
    history.value = startHistory(opened);
    saved.value = unsaved ? undefined : opened;
    inGesture.value = undefined;
    selectCanvas(firstScene(opened).id);
  }

  /** Takes the project that was written, since editing may have gone on meanwhile. */
  function markSaved(written: Project): void {
    saved.value = written;
  }

  function record(label: Words, edited: Project, mergeKey?: string): void {
    checkEdit(history.value.project, edited);
    history.value = recordEdit(history.value, label, edited, mergeKey);
  }

  /** One undo step. Edits in a row with the same `mergeKey` share one. One that passes a limit throws. */
  function edit(label: Words, recipe: Recipe, mergeKey?: string): void {
    inGesture.value = undefined;
    record(label, applyRecipe(history.value.project, recipe), mergeKey);
  }

  function editScene(label: Words, recipe: (draft: Scene) => void, mergeKey?: string): void {
    const { id } = scene.value;
    const onScene: Recipe = (draft) => {
      const found = findScene(draft, id);
      if (found) recipe(found);
    };
    edit(label, onScene, mergeKey);
  }

  function editCanvas(label: Words, recipe: (draft: Canvas) => void, mergeKey?: string): void {
    edit(label, onCanvas(canvas.value.id, recipe), mergeKey);
  }

  /** Replaces the canvas's items of the same ids, and adds the others in front. */
  function putItems(label: Words, changed: readonly Item[], mergeKey?: string): void {
    editCanvas(label, (draft) => putItemsIn(draft, changed), mergeKey);
  }

  function beginGesture(label: Words): Gesture {
    // An undo or another edit in the middle ends the gesture.
    const start = history.value;
    const update = (recipe: Recipe): void => {
      if (history.value === start) inGesture.value = applyRecipe(start.project, recipe);
    };
    const cancel = (): void => {
      if (history.value === start) inGesture.value = undefined;
    };
    const commit = (): void => {
      const result = history.value === start ? inGesture.value : undefined;
      cancel();
      try {
        if (result) record(label, result);
      } catch (error) {
        showError(error);
      }
    };
    return { update, commit, cancel };
  }

  function undo(): void {
    inGesture.value = undefined;
    history.value = undoEdit(history.value);
  }

  function redo(): void {
    inGesture.value = undefined;
    history.value = redoEdit(history.value);
  }

  /** Opens a scene or a picture. */
  function selectCanvas(id: string): void {
    pictureId.value = findPicture(project.value, id)?.id;
    if (pictureId.value === undefined) sceneId.value = id;
    itemIds.value = new Set();
    wantedFrame.value = 0;
  }

  function selectItems(chosen: readonly Pick<Item, 'id'>[]): void {
    itemIds.value = new Set(chosen.map(({ id }) => id));
  }

  function selectFrame(index: number): void {
    wantedFrame.value = Math.max(0, index);
  }

  return {
    project,
    module,
    spec,
    scene,
    canvas,
    items,
    item,
    listedItems,
    frameIndex,
    compiled,
    gesturing,
    dirty,
    undoLabel,
    redoLabel,
    load,
    markSaved,
    edit,
    editScene,
    editCanvas,
    putItems,
    beginGesture,
    undo,
    redo,
    selectCanvas,
    selectItems,
    selectFrame,
  };
});
