import {
  arrayToImage,
  centredCorner,
  clampCrop,
  conversionNotes,
  dotAspect,
  arrayReadings,
  firstPicture,
  layoutOf,
  guessSheet,
  needsNoDecision,
  parseCArrays,
  sampleImage,
  shadeSamples,
  sliceSheet,
  suggestArea,
  suggestShading,
  type ArrayShape,
  type CArray,
  type ConvertOptions,
  type Fit,
  type SheetGrid,
} from '@vfd-studio/design/edit';
import {
  PLAIN_TONE,
  type Dithering,
  type Point,
  type Raster,
  type Rect,
  type Size,
  type SourceImage,
  type Tone,
} from '@vfd-studio/design/raster';
import { Message, VfdError, type ModuleSpec } from '@vfd-studio/protocol';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { Failure } from '../../ui/notices.ts';

/** A decoded picture, C source that is still to be read, or the arrays of one that is too long to edit. */
export type Incoming = { readonly name: string } & (
  { readonly image: SourceImage } | { readonly text: string } | { readonly arrays: readonly CArray[] }
);

interface ArraySession {
  text: string;
  readonly editable: boolean;
  index: number;
  shape: ArrayShape;
  readonly arrays: readonly CArray[];
  readonly chosen: CArray | undefined;
  /** What the chosen array can be, the likeliest first. */
  readonly readings: readonly ArrayShape[];
  readonly image: SourceImage | undefined;
  readonly leftOver: number;
  readonly failure: Failure | undefined;
}

type Editable<T> = { -readonly [Key in keyof T]: T[Key] };

export interface ImportSession {
  readonly name: string;
  readonly spec: ModuleSpec;
  readonly array: ArraySession | undefined;
  readonly picture: SourceImage | undefined;
  readonly sheet: Editable<SheetGrid & { on: boolean }>;
  readonly fitting: Editable<Size & { fit: Fit }>;
  readonly shading: Editable<Tone & { levels: ModuleSpec['levels']; dither: Dithering }>;
  alignToCells: boolean;
  /** Whether scaling makes up for dots that are not square. */
  trueShape: boolean;
  chosenCrop: Rect | undefined;
  readonly crop: Rect;
  readonly source: SourceImage | undefined;
  readonly frameCount: number;
  frame: number;
  readonly options: ConvertOptions;
  readonly dots: Raster | undefined;
  readonly corner: Point;
  readonly notes: readonly Message[];
  readonly failure: Failure | undefined;
  /** Whether there is nothing to ask the user. */
  isSettled(): boolean;
}

/** A refusal is a state of the dialog, which the user mends there. */
export function attempt<T>(work: () => T): { value?: T; failure?: Failure } {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof VfdError) return { failure: error.words };
    throw error;
  }
}

/** The choice of an array, and of its size and layout. */
function useArray(incoming: Incoming): ArraySession {
  const text = ref('text' in incoming ? incoming.text : '');
  const picked = ref<number>();
  const shape = shallowRef<ArrayShape>({ size: { width: 8, height: 8 }, layout: layoutOf('bits') });
  const parsed = computed(() => (text.value.trim() ? attempt(() => parseCArrays(text.value)) : {}));
  const arrays = computed(() => ('arrays' in incoming ? incoming.arrays : (parsed.value.value ?? [])));
  const chosen = computed(() => arrays.value[picked.value ?? -1] ?? firstPicture(arrays.value));
  const index = computed({
    get: () => (chosen.value ? arrays.value.indexOf(chosen.value) : 0),
    set: (value) => (picked.value = value),
  });
  const readings = computed(() => (chosen.value ? arrayReadings(chosen.value) : []));
  const read = computed(() => attempt(() => chosen.value && arrayToImage(chosen.value, shape.value)));
  // Mending a byte keeps the shape that the user chose.
  const identity = (): string => JSON.stringify({ ...chosen.value, bytes: chosen.value?.bytes.length });
  watch(identity, () => (shape.value = readings.value[0] ?? shape.value), { immediate: true });
  return reactive({
    text,
    editable: 'text' in incoming,
    index,
    shape,
    arrays,
    chosen,
    readings,
    image: computed(() => read.value.value?.image),
    leftOver: computed(() => read.value.value?.leftOver ?? 0),
    failure: computed(() => parsed.value.failure ?? read.value.failure),
  });
}

/** Every choice about one picture, and the dots that follow from them. Its watchers need an effect scope. */
export function createImportSession(incoming: Incoming, spec: ModuleSpec, canvas: Size): ImportSession {
  const array = 'image' in incoming ? undefined : useArray(incoming);
  const picture = computed(() => ('image' in incoming ? incoming.image : array?.image));
  const guess = guessSheet(incoming.name, picture.value ?? canvas);
  const suggested = picture.value && suggestShading(picture.value);

  const sheet = reactive({ on: guess.isSheet && picture.value?.frames.length === 1, ...guess.grid });
  const first: Size = sheet.on ? guess.grid : (picture.value ?? canvas);
  const fitting = reactive({ fit: 'shrink' as Fit, ...suggestArea(first, canvas, spec) });
  const shading = reactive({ ...PLAIN_TONE, levels: spec.levels, dither: 'none' as Dithering, ...suggested });
  const alignToCells = ref(true);
  // A picture in the canvas's own proportions was drawn for these dots.
  const trueShape = ref(first.width * canvas.height !== first.height * canvas.width);
  const chosenCrop = shallowRef<Rect>();
  const chosenFrame = ref(0);

  const crop = computed(() => {
    const { width, height } = picture.value ?? canvas;
    return clampCrop(chosenCrop.value ?? { x: 0, y: 0, width, height }, { width, height });
  });
  const sliced = computed(() =>
    attempt(() => (sheet.on && picture.value ? sliceSheet(picture.value, sheet, crop.value) : picture.value)),
  );
  const source = computed(() => sliced.value.value);
  const frameCount = computed(() => source.value?.frames.length ?? 0);
  const frame = computed({
    get: () => Math.max(0, Math.min(chosenFrame.value, frameCount.value - 1)),
    set: (index) => (chosenFrame.value = index),
  });
  const fitted = computed(() => ({
    ...fitting,
    crop: sheet.on ? undefined : crop.value,
    aspect: trueShape.value ? dotAspect(spec) : 1,
  }));
  const options = computed(() => ({ ...fitted.value, ...shading }));
  const samples = computed(() => source.value && sampleImage(source.value, frame.value, fitted.value));
  const dots = computed(
    () => source.value && samples.value && shadeSamples(source.value, samples.value, shading),
  );
  const cell = computed(() => (alignToCells.value ? spec.glass.cell : undefined));

  function isSettled(): boolean {
    const read = array?.chosen;
    const isStated = read?.size && !read.sizeIsGuessed && read.layouts?.length === 1;
    if (array && !(isStated && array.arrays.length === 1)) return false;
    if (array?.leftOver || sheet.on || !picture.value) return false;
    return needsNoDecision(picture.value, canvas, spec.levels);
  }

  return reactive({
    name: incoming.name,
    spec: shallowRef(spec),
    array,
    picture,
    sheet,
    fitting,
    shading,
    alignToCells,
    trueShape,
    chosenCrop,
    crop,
    source,
    frameCount,
    frame,
    options,
    dots,
    corner: computed(() => centredCorner(dots.value ?? canvas, canvas, cell.value)),
    notes: computed(() => (source.value ? conversionNotes(source.value, options.value) : [])),
    failure: computed(() => array?.failure ?? sliced.value.failure),
    isSettled,
  });
}
