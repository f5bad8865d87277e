import {
  applyRecipe,
  checkEdit,
  recordEdit,
  redoEdit,
  startHistory,
  undoEdit,
  type Recipe,
} from '@vfd-studio/design/edit';
import {
  createProject,
  findScene,
  firstScene,
  type Layer,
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

const withoutDots = (layer: Layer | undefined): object | undefined =>
  layer && layer.kind !== 'text' ? { ...layer, cels: layer.cels.length } : layer;

/** The open project, its undo history, and what is selected in it. */
export const useProjectStore = defineStore('project', () => {
  const history = shallowRef(startHistory(createProject(modules[0]?.spec.id ?? '')));
  const saved = shallowRef<Project | undefined>(history.value.project);
  const inGesture = shallowRef<Project>();
  const sceneId = ref<string>();
  const layerId = ref<string>();
  const elementIds = shallowRef<readonly string[]>([]);
  const wantedFrame = ref(0);

  const project = computed(() => inGesture.value ?? history.value.project);
  const module = computed(() => getModule(project.value.module));
  const spec = computed(() => module.value.spec);
  const scene = computed(() => findScene(project.value, sceneId.value) ?? firstScene(project.value));
  /** The top layer, until another is selected. */
  const layer = computed(
    () => scene.value.layers.find(({ id }) => id === layerId.value) ?? scene.value.layers.at(-1),
  );
  /** The selected elements, from back to front. */
  const elements = computed(() => scene.value.elements.filter(({ id }) => elementIds.value.includes(id)));
  const frameIndex = computed(() => Math.min(wantedFrame.value, scene.value.frames.length - 1));
  /** The selected scene and frame, as the module would get them. */
  const compiled = computed(() => compileScene(project.value, scene.value, frameIndex.value));
  const gesturing = computed(() => inGesture.value !== undefined);
  /** For lists and forms, which show no dots: the dots of these layers catch up when a gesture ends. */
  const listed = steady(
    () => ({ layers: scene.value.layers, held: gesturing.value }),
    (last, now) =>
      now.held &&
      last.layers.length === now.layers.length &&
      last.layers.every((one, i) => holdSame(withoutDots(one), withoutDots(now.layers[i]))),
  );
  const listedLayers = computed(() => listed.value.layers);
  const listedLayer = computed(() => listedLayers.value.find(({ id }) => id === layer.value?.id));
  const dirty = computed(() => history.value.project !== saved.value);
  const undoLabel = computed(() => history.value.past.at(-1)?.label);
  const redoLabel = computed(() => history.value.future.at(-1)?.label);

  /** `unsaved` marks work that exists nowhere else. */
  function load(opened: Project, unsaved = false): void {
    history.value = startHistory(opened);
    saved.value = unsaved ? undefined : opened;
    inGesture.value = undefined;
    selectScene(firstScene(opened).id);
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

  function editLayer(label: Words, id: string, recipe: (draft: Layer) => void, mergeKey?: string): void {
    const onLayer = (draft: Scene): void => {
      const found = draft.layers.find((candidate) => candidate.id === id);
      if (found) recipe(found);
    };
    editScene(label, onLayer, mergeKey);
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

  function selectScene(id: string): void {
    sceneId.value = id;
    layerId.value = undefined;
    elementIds.value = [];
    wantedFrame.value = 0;
  }

  function selectLayer(id: string): void {
    layerId.value = id;
  }

  function selectElements(ids: readonly string[]): void {
    elementIds.value = ids;
  }

  function selectFrame(index: number): void {
    wantedFrame.value = Math.max(0, index);
  }

  return {
    project,
    module,
    spec,
    scene,
    layer,
    listedLayers,
    listedLayer,
    elements,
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
    editLayer,
    beginGesture,
    undo,
    redo,
    selectScene,
    selectLayer,
    selectElements,
    selectFrame,
  };
});
